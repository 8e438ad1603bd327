using System.Xml.Linq;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Typesetting;
using static Tutor.Rendering.Paper.Docx.Ooxml;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>Writes Markdown as Word's paragraphs, tables and equations.</summary>
internal static class DocxProse
{
    // The characters of a formula that fit a line of the page.
    private const int LineWidth = 78;

    public static IEnumerable<XElement> Blocks(Prose prose, string style = "Normal") =>
        Blocks(SafeMarkdown.Parse(prose.Markdown), style);

    /// <summary>For a cell or a heading, which needs a paragraph even when it is empty.</summary>
    public static IEnumerable<XElement> Filled(Prose prose, string style) =>
        Blocks(prose, style).DefaultIfEmpty(Paragraph(style));

    public static XElement Table(IEnumerable<IEnumerable<IEnumerable<XElement>>> rows, params double[] millimetres) =>
        W(
            "tbl",
            W("tblPr", Val("tblStyle", "Ruled"), Set("tblW", ("w", Twips(millimetres.Sum())), ("type", "dxa"))),
            W("tblGrid", millimetres.Select(width => Set("gridCol", ("w", Twips(width))))),
            rows.Select(row =>
                W(
                    "tr",
                    W("trPr", W("cantSplit")),
                    row.Zip(millimetres, (cell, width) =>
                        W(
                            "tc",
                            W("tcPr", Set("tcW", ("w", Twips(width)), ("type", "dxa"))),
                            cell.DefaultIfEmpty(Paragraph("Cell"))
                        )
                    )
                )
            )
        );

    private static IEnumerable<XElement> Blocks(Block block, string style) =>
        block switch
        {
            MathBlock math => Displayed(math.Lines.ToString()),
            ParagraphBlock { Inline.FirstChild: MathInline { DelimiterCount: 2, NextSibling: null } math } => Displayed(
                math.Content.ToString()
            ),
            Table table when table.Cast<TableRow>().Max(row => row.Count) is var columns =>
            [
                Table(
                    table.Cast<TableRow>().Select(row => row.Select(cell => Blocks(cell, "Cell"))),
                    [.. Enumerable.Repeat(170.0 / columns, columns)]
                ),
                Paragraph("Cell"),
            ],
            ListBlock list => list.SelectMany(
                (item, at) => Marked([.. Blocks(item, "Item")], list.IsOrdered ? $"{at + 1}." : "–")
            ),
            ContainerBlock blocks => blocks.SelectMany(inner => Blocks(inner, style)),
            LeafBlock { Inline: { } inline } =>
            [
                Paragraph(block is HeadingBlock ? "Heading3" : style, Runs(inline, false, false)),
            ],
            CodeBlock code => code.Lines.ToString().Split('\n').Select(line => Paragraph(style, Run(line))),
            _ => [],
        };

    private static List<XElement> Marked(List<XElement> paragraphs, string mark)
    {
        paragraphs.FirstOrDefault()?.Element(Word + "pPr")?.AddAfterSelf(Run(mark), W("r", W("tab")));
        return paragraphs;
    }

    /// <summary>
    /// A long formula goes on several lines, each an equation; the sign at a break is repeated, as in print.
    /// </summary>
    private static IEnumerable<XElement> Displayed(string tex)
    {
        var lines = new List<List<MathNode>> { new() };
        foreach (var piece in LineBreaks.Split(Tex.Parse(tex), LineWidth))
        {
            if (lines[^1].Count > 0 && lines[^1].Sum(LineBreaks.Width) + LineBreaks.Width(piece) > LineWidth)
            {
                lines[^1].AddRange(piece.Items[0] is MathOperator sign ? [sign, new MathText("\u200B")] : []);
                lines.Add([new MathText("\u200B")]);
            }

            lines[^1].AddRange(piece.Items);
        }

        return lines.Select(line =>
            Paragraph(
                "Formula",
                new XElement(
                    Equations + "oMathPara",
                    new XElement(
                        Equations + "oMathParaPr",
                        new XElement(Equations + "jc", new XAttribute(Equations + "val", "left"))
                    ),
                    Omml.Write(new MathRow(line))
                )
            )
        );
    }

    private static IEnumerable<XElement> Runs(Inline inline, bool isBold, bool isItalic) =>
        inline switch
        {
            MathInline math => [Omml.Write(Tex.Parse(math.Content.ToString()))],
            LineBreakInline { IsHard: true } => [W("r", W("br"))],
            EmphasisInline stressed => stressed.SelectMany(inner =>
                Runs(inner, isBold || stressed.DelimiterCount > 1, isItalic || stressed.DelimiterCount == 1)
            ),
            ContainerInline inlines and not DelimiterInline => inlines.SelectMany(inner =>
                Runs(inner, isBold, isItalic)
            ),
            _ => [Run(PlainMarkdown.Write(inline), isBold ? W("b") : null, isItalic ? W("i") : null)],
        };
}
