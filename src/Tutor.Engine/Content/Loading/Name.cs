using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Engine.Content.Loading;

/// <summary>
/// An id taken apart: <c>phi[2]</c> is the word <c>phi</c> with the index 2. The point of a scheme in <c>R_y[A]</c> is
/// part of the word.
/// </summary>
internal sealed partial record Name(string Word, IReadOnlyList<int> Indices)
{
    private static readonly HashSet<string> Reserved =
    [
        "pi",
        "yes",
        "no",
        "and",
        "or",
        "not",
        "for",
        "in",
        "if",
        "all",
        "last",
        "it",
        "number",
    ];

    private static readonly HashSet<string> Greek =
    [
        .. (
            "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi "
            + "omega Delta Sigma Omega Phi Theta"
        ).Split(' '),
    ];

    public static Name Parse(string id, Place place) =>
        Shape().Match(id) is { Success: true } match && !Reserved.Contains(match.Groups[1].Value)
            ? new Name(
                match.Groups[1].Value,
                [.. match.Groups[2].Captures.Select(index => int.Parse(index.Value, CultureInfo.InvariantCulture))]
            )
            : throw new ContentException(
                place,
                $"«{id}» не годится для имени: нужны латинские буквы, цифры и _, и не служебное слово.",
                $"'{id}' cannot be a name: use Latin letters, digits and _, and no reserved word."
            );

    /// <summary>Adds to a TeX symbol's subscript: <c>I_x</c> and <c>2</c> give <c>I_{x,2}</c>.</summary>
    public static Text Subscripted(Text symbol, Text addition) =>
        new(Subscripted(symbol.Ru, addition.Ru), Subscripted(symbol.En, addition.En));

    /// <summary>The symbol of a name that declares none: <c>sigma_max</c> is σ with the subscript max.</summary>
    public Text DefaultSymbol()
    {
        var parts = Word.Split(['_', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part =>
                part switch
                {
                    "phi" or "epsilon" => $"\\var{part}",
                    _ => Greek.Contains(part) ? $"\\{part}" : part,
                }
            )
            .ToList();
        var subscript = string.Join(
            ',',
            parts.Skip(1).Concat(Indices.Select(index => index.ToString(CultureInfo.InvariantCulture)))
        );
        var symbol = subscript.Length == 0 ? parts[0] : $"{parts[0]}_{{{subscript}}}";
        return new Text(symbol, symbol);
    }

    public override string ToString() => Indices.Count == 0 ? Word : $"{Word}[{string.Join(',', Indices)}]";

    private static string Subscripted(string symbol, string addition) =>
        Subscript().Match(symbol) is { Success: true } match
            ? symbol[..match.Index]
                + $"_{{{match.Groups[1].Value},{addition}}}"
                + symbol[(match.Index + match.Length)..]
            : $"{symbol}_{{{addition}}}";

    [GeneratedRegex(
        @"^([A-Za-z][A-Za-z0-9_]{0,39}(?:\[[A-Za-z][A-Za-z0-9]{0,3}\])?)(?:\[([0-9]{1,3})(?:, ?(?<2>[0-9]{1,3}))*\])?\z"
    )]
    private static partial Regex Shape();

    [GeneratedRegex(@"_(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(?<1>\\[A-Za-z]+|<\w+>|[^{\\<]))", RegexOptions.RightToLeft)]
    private static partial Regex Subscript();
}
