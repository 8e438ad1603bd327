using System.Xml.Linq;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>Writes a layout tree as an equation that Word's editor opens.</summary>
internal static class Omml
{
    public static XElement Write(MathNode node) => M("oMath", Items(node));

    private static XElement M(string name, params object?[] content) => new(Ooxml.Equations + name, content);

    private static XElement Val(string name, string value) => M(name, new XAttribute(Ooxml.Equations + "val", value));

    private static IEnumerable<XElement> Items(MathNode node) =>
        node switch
        {
            MathRow row => row.Items.SelectMany(
                (item, at) =>
                    TexSymbols.IsBareFunction(row.Items, at) ? Items(item).Append(Words("\u2009")) : Items(item)
            ),
            MathIdentifier { Upright: false } symbol => [Run(symbol.Name)],
            MathIdentifier symbol => [Words(symbol.Name)],

            // As a sign, a decimal comma would be followed by a space.
            MathNumber number =>
            [
                number.Digits.Contains(',', StringComparison.Ordinal) ? Words(number.Digits) : Run(number.Digits),
            ],
            MathOperator { Symbol: "[" or "]" or "(" or ")" or "|" } bracket => [Words(bracket.Symbol)],
            MathOperator sign => [Run(sign.Symbol)],
            MathText text => [Words(text.Words)],
            MathFraction fraction => [M("f", Centred("num", fraction.Numerator), Centred("den", fraction.Denominator))],
            MathRoot { Index: { } index } root => [M("rad", Part("deg", index), Part("e", root.Radicand))],
            MathRoot root => [M("rad", M("radPr", Val("degHide", "1")), M("deg"), Part("e", root.Radicand))],
            MathScripts { Subscript: { } below, Superscript: { } above } both =>
            [
                M("sSubSup", Part("e", both.Base), Part("sub", below), Part("sup", above)),
            ],
            MathScripts { Subscript: { } below } lowered => [M("sSub", Part("e", lowered.Base), Part("sub", below))],
            MathScripts { Superscript: { } above } raised => [M("sSup", Part("e", raised.Base), Part("sup", above))],
            MathScripts plain => Items(plain.Base),
            MathFenced fenced =>
            [
                M("d", M("dPr", Val("begChr", fenced.Open), Val("endChr", fenced.Close)), Part("e", fenced.Body)),
            ],
            MathOverbar bar => [M("bar", M("barPr", Val("pos", "top")), Part("e", bar.Body))],
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    // An empty part would be shown as a box to fill in.
    private static XElement Part(string name, MathNode node) => M(name, Items(node).DefaultIfEmpty(Words("\u200B")));

    // LibreOffice sets a part that starts with plain text to the left.
    private static XElement Centred(string name, MathNode node) =>
        M(
            name,
            Items(node).FirstOrDefault()?.Element(Ooxml.Equations + "rPr") is null ? null : Run("\u200B"),
            Part(name, node).Elements()
        );

    private static XElement Run(string text) =>
        M(
            "r",
            Ooxml.W("rPr", Ooxml.Set("rFonts", ("ascii", "Cambria Math"), ("hAnsi", "Cambria Math"))),
            Ooxml.Chars(Ooxml.Equations + "t", text)
        );

    private static XElement Words(string text) => M("r", M("rPr", M("nor")), Ooxml.Chars(Ooxml.Equations + "t", text));
}
