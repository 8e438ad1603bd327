using System.Text.RegularExpressions;
using Tutor.Formulas.Expressions;

namespace Tutor.Formulas.Writing;

/// <summary>
/// The letters that a typed formula may use. Subscripts may be run in, as in <c>RA</c>, and letters may stand side by
/// side, as in <c>qa</c>, so the longest known spelling is taken.
/// </summary>
public sealed partial class Spellings
{
    private const string Cyrillic = "АВЕКМНОРСТХаеорсух₀₁₂₃₄₅₆₇₈₉ϕϵµ∆";
    private const string Latin = "ABEKMHOPCTXaeopcyx0123456789φεμΔ";

    private static readonly Dictionary<string, string> Greek = (
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ "
        + "rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Delta Δ Sigma Σ Omega Ω Phi Φ Theta Θ ell l"
    )
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    private readonly List<(string Key, Written.Symbol Symbol)> known = [];

    private bool TakesAny { get; init; }

    /// <summary>Any letter with its subscript, standing for nothing.</summary>
    public static Spellings Any { get; } = new() { TakesAny = true };

    /// <summary>Whether <c>x</c> is a letter here, and so no times sign.</summary>
    internal bool HasX => known.Exists(one => one.Key == "x");

    public static Written.Symbol SymbolOf(Variable variable) =>
        new(variable.Symbol is { En.Length: > 0 } symbol ? PlainOf(symbol.En) : variable.Id, variable);

    /// <summary>Of two variables with one spelling, the one that was added first keeps it.</summary>
    public void Add(Variable variable, string spelling)
    {
        var key = KeyOf(PlainOf(spelling));
        if (key.Length > 0 && char.IsLetter(key[0]))
        {
            known.Add((key, SymbolOf(variable)));
        }
    }

    /// <summary>Adds each variable by its symbol in both languages, and then by its id.</summary>
    public void AddAll(IReadOnlyList<Variable> variables)
    {
        foreach (var variable in variables)
        {
            Add(variable, variable.Symbol?.En ?? "");
            Add(variable, variable.Symbol?.Ru ?? "");
        }

        foreach (var variable in variables)
        {
            Add(variable, variable.Id);
        }
    }

    internal static string KeyOf(string name) => string.Concat(name.Where(sign => !IsFiller(sign)).Select(Fold));

    internal (Written.Symbol Symbol, int End)? Match(string text, int start)
    {
        if (TakesAny)
        {
            var name = AnyName().Match(text, start);
            return name.Success ? (new Written.Symbol(name.Value, null), start + name.Length) : null;
        }

        (Written.Symbol Symbol, int End)? best = null;
        foreach (var (key, symbol) in known)
        {
            if (EndOf(key, text, start) is { } end && end > (best?.End ?? 0))
            {
                best = (symbol, end);
            }
        }

        return best;
    }

    private static string PlainOf(string tex) =>
        Command()
            .Replace(tex, command => Greek.GetValueOrDefault(command.Groups[1].Value, ""))
            .Replace("{", "")
            .Replace("}", "")
            .Replace(" ", "");

    private static bool IsFiller(char sign) => sign is '_' or ',' or ' ' or '(' or ')' or '[' or ']';

    private static char Fold(char sign) =>
        Cyrillic.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var at ? Latin[at] : sign;

    /// <summary>After an underscore, the case of a subscript is forgiven; before one, it tells Fa from F_A.</summary>
    private static int? EndOf(string key, string text, int start)
    {
        var (at, isSubscript, isBraced) = (start, false, false);
        foreach (var wanted in key)
        {
            while (at > start && at < text.Length && (text[at] == '_' || (isSubscript && text[at] is '(' or ',')))
            {
                (isSubscript, isBraced) = (true, isBraced || text[at] == '(');
                at++;
            }

            var typed = at < text.Length ? Fold(text[at++]) : '\0';
            if (typed != wanted && !(isSubscript && char.ToLowerInvariant(typed) == char.ToLowerInvariant(wanted)))
            {
                return null;
            }
        }

        at += isBraced && at < text.Length && text[at] == ')' ? 1 : 0;
        var subscriptGoesOn = at < text.Length && text[at] == '_';
        return subscriptGoesOn ? null : at;
    }

    [GeneratedRegex(@"\\([A-Za-z]+|.)")]
    private static partial Regex Command();

    [GeneratedRegex(@"\G[\p{L}∆∑]'*(?:_\([\p{L}0-9, ]+\)|_[\p{L}0-9]+|[0-9₀-₉]+|(?<=[^а-я])[а-я]+)?'*")]
    private static partial Regex AnyName();
}
