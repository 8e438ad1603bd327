namespace Tutor.Rendering.Typesetting;

/// <summary>Writes a layout tree as MathML Core.</summary>
public static class MathMl
{
    /// <summary>
    /// A whole <c>math</c> element; or, for <paramref name="display"/> on lines of its own, a <c>span</c> of several
    /// that wrap.
    /// </summary>
    public static string Write(MathNode node, bool display = false)
    {
        if (!display)
        {
            return $"<math>{Element(node)}</math>";
        }

        // An empty operand keeps the sign that starts a piece a binary one. What may scroll must be reachable by
        // keyboard.
        var pieces = LineBreaks.Split(node);
        return $"<span class=\"formula\"{(pieces.Exists(piece => LineBreaks.Width(piece) > LineBreaks.Narrow - 8) ? " tabindex=\"0\"" : "")}>"
            + string.Concat(
                pieces.Select(
                    (piece, at) =>
                        "<math "
                        + $"displaystyle=\"true\">{Element(at == 0 ? piece : new MathRow([new MathIdentifier(""), .. piece.Items]))}</math>"
                )
            )
            + "</span>";
    }

    private static string Element(MathNode node) =>
        node switch
        {
            MathRow row => $"<mrow>{string.Concat(row.Items.Select((_, index) => Item(row.Items, index)))}</mrow>",
            MathIdentifier { Upright: true, Name.Length: 1 } symbol => Leaf(
                "mi",
                symbol.Name,
                " mathvariant=\"normal\""
            ),
            MathIdentifier { Upright: false, Name.Length: > 1 } symbol =>
                $"<mrow>{string.Concat(symbol.Name.EnumerateRunes().Select(letter => Leaf("mi", letter.ToString())))}</mrow>",
            MathIdentifier symbol => Leaf("mi", symbol.Name),
            MathNumber number => Leaf("mn", number.Digits),
            MathOperator { Symbol: "(" or ")" or "[" or "]" or "|" or "/" or "⌈" or "⌉" or "⌊" or "⌋" } plain => Leaf(
                "mo",
                plain.Symbol,
                " stretchy=\"false\" lspace=\"0\" rspace=\"0\""
            ),
            MathOperator sign => Leaf("mo", sign.Symbol),
            MathText text => Leaf("mtext", text.Words.Replace(' ', '\u00A0')),
            MathFraction fraction => $"<mfrac>{Element(fraction.Numerator)}{Element(fraction.Denominator)}</mfrac>",
            MathRoot { Index: { } index } root => $"<mroot>{Element(root.Radicand)}{Element(index)}</mroot>",
            MathRoot root => $"<msqrt>{Element(root.Radicand)}</msqrt>",
            MathScripts scripts => Scripts(scripts),
            MathFenced fenced =>
                $"<mrow>{Fence(fenced.Open, "prefix", fenced)}{Element(fenced.Body)}{Fence(fenced.Close, "postfix", fenced)}</mrow>",
            MathOverbar bar => $"<mover accent=\"true\">{Element(bar.Body)}<mo>‾</mo></mover>",
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    private static string Item(IReadOnlyList<MathNode> row, int index) =>
        TexSymbols.IsUnary(row, index) ? Leaf("mo", ((MathOperator)row[index]).Symbol, " form=\"prefix\"")
        : TexSymbols.IsBareFunction(row, index) ? Element(row[index]) + "<mspace width=\"0.17em\"></mspace>"
        : Element(row[index]);

    private static string Scripts(MathScripts scripts)
    {
        var hasLimits = scripts.Base is MathOperator { Symbol: "∑" or "∏" };
        var body = Element(scripts.Base);
        var (tag, parts) = (scripts.Subscript, scripts.Superscript) switch
        {
            ({ } below, { } above) => (hasLimits ? "munderover" : "msubsup", Element(below) + Element(above)),
            ({ } below, null) => (hasLimits ? "munder" : "msub", Element(below)),
            (null, { } above) => (hasLimits ? "mover" : "msup", Element(above)),
            _ => ("mrow", ""),
        };
        return $"<{tag}>{body}{parts}</{tag}>";
    }

    private static string Fence(string symbol, string form, MathFenced fenced) =>
        symbol.Length == 0
            ? ""
            : Leaf("mo", symbol, $" form=\"{form}\" stretchy=\"{(IsTall(fenced) ? "true" : "false")}\"");

    // A stretched bracket is set with wide margins, so only tall contents get one.
    private static bool IsTall(MathNode node) =>
        node switch
        {
            MathRow row => row.Items.Any(IsTall),
            MathFenced fenced => IsTall(fenced.Body),
            MathScripts scripts => IsTall(scripts.Base),
            _ => node is MathFraction or MathRoot or MathOperator { Symbol: "∑" or "∫" },
        };

    private static string Leaf(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{Xml.Escape(text)}</{tag}>";
}
