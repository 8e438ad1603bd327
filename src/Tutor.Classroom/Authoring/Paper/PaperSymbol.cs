using System.Text.RegularExpressions;
using Tutor.Rendering.Pictures;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>A symbol as it is written on paper: <c>F1</c>, <c>σ_max</c>, <c>Rср</c>, <c>[τ]</c>, <c>Δl</c>.</summary>
/// <param name="Id">A name for it in the sheet language.</param>
/// <param name="Spellings">The ways to write it in a formula, the usual one first.</param>
internal sealed partial record PaperSymbol(string Id, string Tex, IReadOnlyList<string> Spellings)
{
    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private const string Twins = "АВЕКМНОРСТХаеорсухϕϵ∆µ′’";
    private const string Folded = "ABEKMHOPCTXaeopcyxφεΔμ''";

    private static readonly string[] Latin =
        "a b v g d e e zh z i j k l m n o p r s t u f kh ts ch sh sch _ y _ e yu ya".Split(' ');

    private static readonly Dictionary<string, string> GreekByName = (
        "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ rho ρ sigma σ "
        + "tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ Omega Ω"
    )
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Null where the text is no symbol.</summary>
    public static PaperSymbol? Read(string typed)
    {
        var text = string.Concat(
            typed.Trim().Select(sign => sign is >= '₀' and <= '₉' ? (char)(sign - '₀' + '0') : sign)
        );
        text = Word().Replace(text, word => GreekByName.GetValueOrDefault(word.Value, word.Value));
        if (text.ToUpperInvariant() is "СХЕМА" or "SCHEME")
        {
            return new PaperSymbol(
                TaskPictures.SchemeGiven,
                $@"\text{{{text}}}",
                [KeyOf("схема"), KeyOf(text), "scheme"]
            );
        }

        var parts = Shape().Match(text.Replace('∆', 'Δ').Replace('ϕ', 'φ').Replace('µ', 'μ').Replace('ϵ', 'ε')).Groups;
        var (isAllowable, head) = (parts["open"].Success, parts["head"].Value);
        if (head is "" or "π" || parts["close"].Captures.Count != (isAllowable ? 1 : 0))
        {
            return null;
        }

        var (sub, primes) = (parts["sub"].Value.Replace('_', ','), new string('\'', parts["prime"].Captures.Count));
        var letters = parts["word"].Success ? $@"\text{{{head}}}" : head;
        var id = ((string[])[head, .. sub.Split(','), isAllowable ? "adm" : "", primes.Replace('\'', 'p')])
            .Select(InLatin)
            .Where(part => part.Length > 0);
        return new PaperSymbol(
            string.Join('_', id) is [_, ..] name && char.IsAsciiLetter(name[0])
                ? name[..Math.Min(name.Length, 30)]
                : "x",
            (isAllowable ? $"[{letters}]" : letters) + (sub.Length > 0 ? $"_{{{sub}}}" : "") + primes,
            isAllowable
                ? [KeyOf($"[{head}]{sub}{primes}"), KeyOf($"[{head}{sub}]{primes}")]
                : [KeyOf(head + sub + primes), KeyOf(head + primes + sub)]
        );
    }

    /// <summary>What tells a symbol from others, whether it is typed or in TeX.</summary>
    public static string KeyOf(string symbol) =>
        string.Concat(
            Command()
                .Replace(symbol, command =>
                    GreekByName.GetValueOrDefault(command.Groups[1].Value, command.Groups[2].Value)
                )
                .Where(sign => !"_{}, \\".Contains(sign, StringComparison.Ordinal))
                .Select(Fold)
        );

    /// <summary>Letters that look alike are one letter, whichever keyboard they were typed on.</summary>
    public static char Fold(char sign) =>
        Twins.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var at ? Folded[at] : sign;

    /// <summary>With the names of Greek letters, as they are typed on a keyboard that has none.</summary>
    public static string SpeltOut(string key) =>
        string.Concat(
            key.Select(sign => GreekByName.FirstOrDefault(greek => greek.Value[0] == sign).Key ?? sign.ToString())
        );

    /// <summary>Latin letters and digits alone.</summary>
    public static string InLatin(string text) =>
        string.Concat(text.Select(InLatin).SelectMany(letters => letters).Where(char.IsAsciiLetterOrDigit));

    private static string InLatin(char sign)
    {
        var at = Cyrillic.IndexOf(char.ToLowerInvariant(sign), StringComparison.Ordinal);
        if (at >= 0)
        {
            return char.IsUpper(sign) ? Latin[at].ToUpperInvariant() : Latin[at];
        }

        return SpeltOut(sign.ToString());
    }

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    // The second group is a command that prints its own name, or a bar, which is typed as a word.
    [GeneratedRegex(@"\\(?:(?<2>max|min|bar)|(?:var)?(?<1>[A-Za-z]+))")]
    private static partial Regex Command();

    // The head is a whole word, a run of capitals such as EI, or one letter; what follows is the subscript.
    [GeneratedRegex(
        """
            \A(?<open>\[)?
            (?<head>(?<word>\p{L}[а-яё]{4,19}|[а-яё]{4}|[A-Za-z](?!m(?:ax|in)|req|adm)[a-z]{3,19})
                |[A-Z]{2,3}(?![a-z])|[ΔΣ]?[A-Za-z\p{IsGreek}\p{IsCyrillic}])
            (?<close>\])?(?<prime>['′’]){0,2}
            _?\{?(?<sub>[\p{L}0-9]{1,12}(?:[,_][\p{L}0-9]{1,8}){0,2})?\}?
            (?<close>\])?(?<prime>['′’]){0,2}\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Shape();
}
