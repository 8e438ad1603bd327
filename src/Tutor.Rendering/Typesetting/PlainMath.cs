namespace Tutor.Rendering.Typesetting;

/// <summary>Writes a layout tree on one line of Unicode, bracketed so that it reads as it is typeset.</summary>
public static class PlainMath
{
    public static string Write(MathNode node) =>
        node switch
        {
            MathRow row => string.Concat(row.Items.Select((_, index) => Item(row.Items, index))),
            MathIdentifier symbol => symbol.Name,
            MathNumber number => number.Digits,
            MathOperator sign => sign.Symbol,
            MathText text => string.Concat(text.Words.Select(symbol => char.IsWhiteSpace(symbol) ? ' ' : symbol)),
            MathFraction fraction => $"{Tight(fraction.Numerator)}/{Tight(fraction.Denominator)}",
            MathRoot root => RootSign(root.Index)
                + (root.Radicand is MathScripts ? $"({Write(root.Radicand)})" : Tight(root.Radicand)),
            MathScripts scripts => Tight(scripts.Base)
                + Script(scripts.Subscript, '_', "0123456789", "₀₁₂₃₄₅₆₇₈₉")
                + Script(scripts.Superscript, '^', "0123456789−′″", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻′″"),
            MathFenced fenced => fenced.Open + Write(fenced.Body) + fenced.Close,
            MathOverbar bar => string.Concat(
                Write(bar.Body).Select(symbol => char.IsLetter(symbol) ? $"{symbol}\u0304" : $"{symbol}")
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    private static string Item(IReadOnlyList<MathNode> row, int index)
    {
        var text = Write(row[index]);
        var next = index + 1 < row.Count ? row[index + 1] : null;
        var previous = index > 0 ? row[index - 1] : null;
        return row[index] switch
        {
            MathOperator when TexSymbols.IsUnary(row, index) => text,
            MathOperator when TexSymbols.IsRelation(text) || TexSymbols.IsSign(text) => $" {text} ",
            MathOperator { Symbol: "," or ";" } when next is not (null or MathText) => text + " ",
            MathFraction
                when next is not (null or MathOperator or MathText)
                    || previous is not (null or MathOperator { Symbol: not "/" } or MathText) => $"({text})",
            MathScripts or MathRoot when next is not (null or MathOperator or MathText or MathFenced) => text + " ",
            _ => TexSymbols.IsBareFunction(row, index) ? text + " " : text,
        };
    }

    private static string Tight(MathNode node) =>
        node switch
        {
            MathRow { Items: [var only] } => Tight(only),
            MathRow { Items.Count: > 1 } or MathFraction => $"({Write(node)})",
            _ => Write(node),
        };

    private static string RootSign(MathNode? index) =>
        index switch
        {
            null => "√",
            MathNumber { Digits: "3" } => "∛",
            MathNumber { Digits: "4" } => "∜",
            _ => $"({Write(index)})√",
        };

    private static string Script(MathNode? node, char mark, string plain, string small)
    {
        var text = node is null ? "" : Write(node);
        return text.All(plain.Contains)
                ? string.Concat(text.Select(symbol => small[plain.IndexOf(symbol, StringComparison.Ordinal)]))
            : (mark == '_' ? text.All(char.IsLetterOrDigit) : text.Length == 1) ? mark + text
            : $"{mark}({text})";
    }
}
