namespace Tutor.Rendering.Typesetting;

/// <summary>Browsers do not break a formula, so a displayed one is cut into pieces that wrap like words.</summary>
internal static class LineBreaks
{
    /// <summary>About as many characters as a phone shows in a line.</summary>
    public const int Narrow = 34;

    // About a printed line. A fraction or a root that is wider is rewritten with brackets, which can be broken.
    private const int Wide = 72;

    public static List<MathRow> Split(MathNode formula, int width = Narrow) =>
        [.. Cut([.. Opened(formula, width)], level: 0).Select(piece => new MathRow(piece))];

    /// <summary>An estimate, in characters.</summary>
    public static double Width(MathNode? node) =>
        node switch
        {
            MathRow row => row.Items.Sum(Width),
            MathIdentifier symbol => symbol.Name.Length * 1.2,
            MathNumber number => number.Digits.Length,
            MathOperator sign => TexSymbols.IsSign(sign.Symbol) || TexSymbols.IsRelation(sign.Symbol) ? 2.4 : 1.3,
            MathText text => text.Words.Length,
            MathFraction fraction => Math.Max(Width(fraction.Numerator), Width(fraction.Denominator)) + 0.5,
            MathRoot root => Width(root.Radicand) + 2.5,
            MathScripts scripts => Width(scripts.Base)
                + (0.75 * Math.Max(Width(scripts.Subscript), Width(scripts.Superscript))),
            MathFenced fenced => Width(fenced.Body) + 2,
            MathOverbar bar => Width(bar.Body),
            _ => 0,
        };

    private static IEnumerable<MathNode> Opened(MathNode node, int width) =>
        node switch
        {
            MathRow row => row.Items.SelectMany(item =>
                item is MathRow && Width(item) <= width ? [item] : Opened(item, width)
            ),
            MathFenced fenced when Width(fenced) > width =>
            [
                new MathOperator(fenced.Open),
                .. Opened(fenced.Body, width),
                new MathOperator(fenced.Close),
            ],
            _ when Width(node) <= Wide => [node],
            MathFraction fraction =>
            [
                .. Bracketed(fraction.Numerator, width),
                new MathOperator("/"),
                .. Bracketed(fraction.Denominator, width),
            ],
            MathRoot root => Raised(
                Bracketed(root.Radicand, width),
                new MathRow([new MathNumber("1"), new MathOperator("/"), root.Index ?? new MathNumber("2")])
            ),
            MathScripts { Base: MathFenced fenced, Subscript: null, Superscript: { } power } => Raised(
                [.. Opened(fenced, width)],
                power
            ),
            _ => [node],
        };

    // Square brackets round a short product would read as an allowable value.
    private static List<MathNode> Bracketed(MathNode node, int width) =>
        node is MathNumber or MathIdentifier or MathScripts ? [.. Opened(node, width)]
        : Width(node) <= Narrow ? [new MathFenced("(", node, ")")]
        : [new MathOperator("["), .. Opened(node, width), new MathOperator("]")];

    private static List<MathNode> Raised(List<MathNode> items, MathNode power) =>
        [.. items[..^1], new MathScripts(items[^1], null, power)];

    /// <summary>Cuts at every relation, and then, while a piece is too wide, at signs and at products.</summary>
    private static IEnumerable<List<MathNode>> Cut(List<MathNode> items, int level)
    {
        if (level > 2 || (level > 0 && items.Sum(Width) <= Narrow))
        {
            return [items];
        }

        var pieces = new List<List<MathNode>> { new() };
        for (var at = 0; at < items.Count; at++)
        {
            if (pieces[^1].Count > 0 && Breaks(items, at, level))
            {
                pieces.Add([]);
            }

            pieces[^1].Add(items[at]);
        }

        return pieces.SelectMany(piece => Cut(piece, level + 1));
    }

    private static bool Breaks(List<MathNode> items, int at, int level) =>
        (level, items[at]) switch
        {
            (0, MathOperator sign) => TexSymbols.IsRelation(sign.Symbol),
            (0, MathText text) => text.Words.StartsWith('\u2003'),
            (1, MathOperator sign) => TexSymbols.IsSign(sign.Symbol) && !TexSymbols.IsUnary(items, at),
            (1, MathText text) => text.Words.StartsWith("  ", StringComparison.Ordinal)
                || items[at - 1] is MathOperator { Symbol: ";" },
            (2, MathOperator sign) => sign.Symbol is "·" or "/",
            (2, MathText text) => text.Words == "\u2009",
            _ => false,
        };
}
