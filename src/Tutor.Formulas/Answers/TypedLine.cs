using System.Text.RegularExpressions;
using Tutor.Formulas.Writing;

namespace Tutor.Formulas.Answers;

/// <summary>
/// An answer written as on paper: a chain such as <c>M = ql²/8 = 120·16²/8 = 3840 кН·м</c>, perhaps with equations
/// before it and a comparison or a remark after it.
/// </summary>
public sealed partial class TypedLine
{
    private TypedLine(IReadOnlyList<IReadOnlyList<string>> statements, string ending) =>
        (Statements, Ending) = (statements, ending);

    /// <summary>The links of each statement, with their signs unified.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Statements { get; }

    /// <summary>The comparison or the remark that follows the result, if any.</summary>
    public string Ending { get; }

    /// <summary>The last link, which gets the verdict.</summary>
    public string Result => Statements[^1][^1];

    /// <summary>What the last statement calls its result, if anything.</summary>
    public string? Name => Statements[^1] is [var name, _, ..] && BareName().IsMatch(name) ? name : null;

    /// <summary>The first link that is arithmetic on numbers alone. It may be the result itself.</summary>
    public Written? Substitution =>
        Statements
            .Where((links, at) => at == Statements.Count - 1 || links[^1] != "0")
            .SelectMany(links => links)
            .Select(NumbersOf)
            .FirstOrDefault(link => link is not null && !IsOneNumber(link));

    /// <summary>Null where the text is too long, or gives several results.</summary>
    public static TypedLine? Split(string typed, bool isAngle = false)
    {
        if (typed.Length > AnswerReader.MaxLength)
        {
            return null;
        }

        var whole = Closing().Replace(TypedSigns.Unify(TypedText.Clean(typed), isAngle, keepsX: true), "").Trim();
        var text = Range().Replace(whole, "");
        var statements = StatementBreak().Split(text).Select(statement => statement.Trim()).ToList();
        var last = WithoutRemark(WithoutComparison(statements[^1]));
        var ending = statements[^1][last.Length..] + whole[text.Length..];
        statements[^1] = Comparison().Replace(last, "=");
        var line = new TypedLine([.. statements.Select(LinksOf)], ending.Trim());
        return line.Result.Length > 0 && line.HasOneResult(text) ? line : null;
    }

    /// <summary>A link as a formula in the given letters, and what follows it, such as a unit.</summary>
    private static (Written? Formula, string After) Read(string link, Spellings letters)
    {
        var reader = new WrittenReader(letters.HasX ? link : TypedSigns.WithCrossAsTimes(link), letters);
        return (reader.Read(), reader.Rest);
    }

    /// <summary>A link in whatever letters it has, and its unit; no formula where some of it cannot be read.</summary>
    /// <param name="link">One of <see cref="Statements"/>.</param>
    /// <param name="keepsX">Whether an x after a number is a letter, and no times sign.</param>
    public static (Written? Formula, string Unit) ReadAny(string link, bool keepsX)
    {
        var text = keepsX || link.Contains('X', StringComparison.Ordinal) ? link : TypedSigns.WithCrossAsTimes(link);
        var unit = UnitStart().Matches(text).FirstOrDefault(start => IsUnit(text[start.Index..]))?.Index ?? text.Length;
        return (new WrittenReader(text[..unit].TrimEnd(',', ' '), Spellings.Any).ReadWhole(), text[unit..].Trim());

        static bool IsUnit(string words) => NumbersOf($"1 {words}") is Written.Number;
    }

    /// <summary>
    /// A link that has only numbers, with or without their units. A capital X is a letter, as in 5X0.
    /// </summary>
    public static Written? NumbersOf(string link) =>
        link.Contains('X', StringComparison.Ordinal)
            ? null
            : new WrittenReader(TypedSigns.WithCrossAsTimes(link)) { SkipsUnits = true }.ReadWhole();

    /// <summary>A number, perhaps with a sign, a power of ten, or the sign of degrees or per cent.</summary>
    public static bool IsOneNumber(Written link) =>
        link switch
        {
            Written.Applied { Function.Name: "neg" or "°" or "%" } marked => IsOneNumber(marked.First),
            Written.Applied
            {
                Function.Name: "*",
                Second: Written.Applied { Function.Name: "^", First: Written.Number { Value: 10 } }
            } scaled => IsOneNumber(scaled.First),
            _ => link is Written.Number,
        };

    /// <summary>Each two links of a statement that read in the given letters, as the first less the second.</summary>
    public static IEnumerable<Written.Applied> Equations(IReadOnlyList<string> links, Spellings letters) =>
        from pair in links.Zip(links.Skip(1))
        let left = Read(pair.First, letters)
        let right = Read(pair.Second, letters)
        where left is ({ }, "") && right is ({ }, "")
        select Written.Apply("-", left.Formula!, right.Formula!);

    private static IReadOnlyList<string> LinksOf(string statement) =>
        [
            .. statement
                .Split('=', '≈')
                .Select(link => link.Trim())
                .SkipWhile(link => link.Length == 0)
                .DefaultIfEmpty(""),
        ];

    /// <summary>
    /// In <c>d ≥ ∛134150 = 51,2</c> the sign is one of equality; in <c>159,6 &lt; 180</c> the answer ends at it.
    /// </summary>
    private static string WithoutComparison(string statement)
    {
        if (Comparison().Match(statement) is not { Success: true } sign)
        {
            return statement;
        }

        var (before, after) = (statement[..sign.Index], statement[(sign.Index + sign.Length)..]);
        var opensChain =
            BareName().IsMatch(before.Trim())
            && LinksOf(after).SkipLast(1).Any(link => NumbersOf(link) is { } numbers && !IsOneNumber(numbers));
        var isRange = Comparison().IsMatch(after) && !before.Contains('=', StringComparison.Ordinal);
        return opensChain ? statement
            : isRange ? ""
            : before.TrimEnd(' ', '(', ',');
    }

    /// <summary>Words that name a unit or a multiple are no remark: dropping them would change the value.</summary>
    private static string WithoutRemark(string statement)
    {
        var remark = Remark().Match(statement);
        var words = remark.Groups["word"].Captures.Select(word => word.Value).ToList();
        var changesValue = words.Exists(word =>
            Multiple().IsMatch(word) || (word.Length > 1 && word != "min" && UnitSpellings.Meanings(word).Any())
        );
        var hasWord = words.Exists(word => word.Length > 3 || word.ToLowerInvariant() is "max" or "ok" or "up" or "ок");
        return hasWord && !changesValue ? statement[..remark.Index].TrimEnd() : statement;
    }

    /// <summary>Statements before the last must lead to it, as an equation in its letter does.</summary>
    private bool HasOneResult(string text)
    {
        var earlier = Statements.SkipLast(1).ToList();
        var areWorking = earlier.TrueForAll(links =>
            links.Count > 1 && (links[0] is ['Σ' or '∑', ..] || links.Any(link => Operation().IsMatch(link)))
        );
        var leadToResult = Name is { } name
            ? earlier.Exists(links =>
                links[^1] == "0"
                || links.Any(link =>
                    Spellings.KeyOf(link).Contains(Spellings.KeyOf(name), StringComparison.OrdinalIgnoreCase)
                )
            )
            : Arrow().IsMatch(text);
        return earlier.Count == 0 || (areWorking && leadToResult);
    }

    // After a whole number, a comma may be the start of its decimals.
    [GeneratedRegex(@"(?<![.,;])(?:[;!.]|(?<!(?:^|[-= ])[0-9]+),)$")]
    private static partial Regex Closing();

    // The range of a variable: «, 0 ≤ z ≤ 4 м».
    [GeneratedRegex(
        @"(?:[,;] | \(|,? при |,? for )[^<≤=(),;]+(?:,[0-9]+[^<≤=(),;]*)?(?:<=?|≤) ?\p{L}[_0-9₀-₉]* ?[<≤][^<≤]*$"
    )]
    private static partial Regex Range();

    [GeneratedRegex(
        @"[;,]? ?(?:=>|->|[⇒→⟹]|\b(?:откуда|отсюда|hence|whence|so)\b)|;(?![^()]*\))|(?<== ?0) ?:|, (?=\p{L}[\p{L}_0-9]* ?=)"
    )]
    private static partial Regex StatementBreak();

    [GeneratedRegex(@"(?<=\S) (?=\p{L})|(?<=[0-9)])(?=\p{IsCyrillic})")]
    private static partial Regex UnitStart();

    [GeneratedRegex("=>|->|[⇒→⟹]")]
    private static partial Regex Arrow();

    [GeneratedRegex("<=|>=|[<>≤≥⩽⩾]")]
    private static partial Regex Comparison();

    [GeneratedRegex(
        @"(?<=\S)(?: ?\((?:(?<word>(?>\p{L}+))[-,. ]*)+\)|(?: -|,) (?:(?<word>(?>\p{L}{2,}))[-,. ]*)+|(?<=\S) (?<word>(?:сжат|растя|compress|tens)\p{L}*))$"
    )]
    private static partial Regex Remark();

    [GeneratedRegex(
        "^(?:тыс|млн|миллион|кило|мега|минус|thousand|million|kilo|mega|minus|negative|отрицат)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Multiple();

    [GeneratedRegex(@"^[(|]?[\p{L}∆∑][\p{L}0-9₀-₉_,'()| ]*$")]
    private static partial Regex BareName();

    [GeneratedRegex(@"[*/+√∛^]|.-|[0-9] ?\p{L}_?[A-Z]")]
    private static partial Regex Operation();
}
