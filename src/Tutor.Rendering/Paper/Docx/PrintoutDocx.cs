using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Working;
using static Tutor.Rendering.Paper.Docx.Ooxml;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>A printout as a Word document on A4, with editable equations and figures.</summary>
public sealed class PrintoutDocx
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    private const double TextWidth = 175;
    private static readonly XNamespace Relations =
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private readonly DocxDrawings drawings = new();
    private readonly DocxPictures pictures;

    private PrintoutDocx(MainDocumentPart main) => pictures = new DocxPictures(main);

    // With nothing to wait for, the task is complete when it is returned.
    public static byte[] Write(Printout printout) =>
        WriteAsync(printout, () => Task.CompletedTask).GetAwaiter().GetResult();

    /// <summary>
    /// As <see cref="Write(Printout)"/>, for a long document: the caller gets a turn after each leaf.
    /// </summary>
    public static async Task<byte[]> WriteAsync(Printout printout, Func<Task> afterLeaf)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            await new PrintoutDocx(main).FillAsync(main, printout, afterLeaf);
        }

        return file.ToArray();
    }

    private static void Save(OpenXmlPart part, XElement root)
    {
        root.Add(DocxDrawings.Prefixes);
        using var stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
    }

    private static XElement Reference(string kind, string type, string id) =>
        W(kind, new XAttribute(Word + "type", type), new XAttribute(Relations + "id", id));

    private static XElement Spaced(double millimetres, string style, string text, bool isBold = false) =>
        W(
            "p",
            W("pPr", Val("pStyle", style), millimetres > 0 ? Set("spacing", ("before", Twips(millimetres))) : null),
            Run(text, isBold ? W("b") : null)
        );

    private static IEnumerable<XElement> Cover(TitlePage page) =>
        [
            .. page.Head.Select(line => Spaced(0, "Cover", line)),
            .. page.Subject.Select((line, at) => Spaced(at == 0 ? 70 : 0, "Cover", line, isBold: at == 0)),
            .. page.Signatures.Select((line, at) => Spaced(at == 0 ? 50 : 0, "Signature", line)),
        ];

    private static void AddSettings(MainDocumentPart main, Printout printout)
    {
        Save(main.AddNewPart<StyleDefinitionsPart>(), DocxStyles.All(printout.Language));

        // Without this setting Word opens the file as one of 2007's, which had no such shapes.
        Save(
            main.AddNewPart<DocumentSettingsPart>(),
            W(
                "settings",
                W(
                    "compat",
                    Set(
                        "compatSetting",
                        ("name", "compatibilityMode"),
                        ("uri", "http://schemas.microsoft.com/office/word"),
                        ("val", 15)
                    )
                )
            )
        );
    }

    /// <summary>Leaf by leaf, since the tree of a whole group's sheets would take hundreds of megabytes.</summary>
    private async Task FillAsync(MainDocumentPart main, Printout printout, Func<Task> afterLeaf)
    {
        AddSettings(main, printout);
        using var stream = main.GetStream(FileMode.Create);
        using var xml = XmlWriter.Create(stream);
        xml.WriteStartElement("w", "document", Word.NamespaceName);
        foreach (var prefix in DocxDrawings.Prefixes)
        {
            xml.WriteAttributeString("xmlns", prefix.Name.LocalName, null, prefix.Value);
        }

        xml.WriteStartElement("body", Word.NamespaceName);
        List<XElement> cover = printout.TitlePage is { } page ? [.. Cover(page)] : [];
        cover.ForEach(line => line.WriteTo(xml));
        foreach (var (at, leaf) in printout.Leaves.Index())
        {
            BlocksOf(leaf, startsNewPage: at > 0 || cover.Count > 0).ForEach(block => block.WriteTo(xml));
            await afterLeaf();
        }

        Section(main, printout).WriteTo(xml);
        xml.WriteEndDocument();
    }

    private List<XElement> BlocksOf(Leaf leaf, bool startsNewPage)
    {
        List<XElement> blocks =
        [
            .. DocxProse.Blocks(Prose.OfWords(leaf.Caption), "Lead"),
            .. DocxProse.Filled(leaf.Title, "Heading1"),
            .. leaf.Passages.SelectMany(Write),
        ];
        blocks[0].Element(Word + "pPr")?.Add(startsNewPage ? W("pageBreakBefore") : null);
        return blocks;
    }

    private XElement Section(MainDocumentPart main, Printout printout) =>
        W(
            "sectPr",
            printout.TitlePage is null ? null : Framing(main, printout.TitlePage.Foot).ToList(),
            Set("pgSz", ("w", Twips(210)), ("h", Twips(297))),
            Set(
                "pgMar",
                ("top", Twips(15)),
                ("right", Twips(10)),
                ("bottom", Twips(16)),
                ("left", Twips(25)),
                ("header", Twips(6)),
                ("footer", Twips(8)),
                ("gutter", 0)
            ),
            printout.TitlePage is null ? null : W("titlePg")
        );

    /// <summary>
    /// The frame lies in the header, so that every page has it. The footer holds the title page's last line, and then
    /// page numbers.
    /// </summary>
    private IEnumerable<XElement> Framing(MainDocumentPart main, string foot)
    {
        var number = Paragraph("Label", W("fldSimple", new XAttribute(Word + "instr", "PAGE"), Run("2")));
        foreach (
            var (type, line) in ((string, XElement)[])[("default", number), ("first", Paragraph("Cover", Run(foot)))]
        )
        {
            var (header, footer) = (main.AddNewPart<HeaderPart>(), main.AddNewPart<FooterPart>());
            Save(header, W("hdr", Paragraph("Label", drawings.Frame(new(20, 5), new(185, 287)))));
            Save(footer, W("ftr", line));
            yield return Reference("headerReference", type, main.GetIdOfPart(header));
            yield return Reference("footerReference", type, main.GetIdOfPart(footer));
        }
    }

    private IEnumerable<XElement> Write(Passage passage) =>
        passage switch
        {
            Passage.Heading heading => DocxProse.Blocks(heading.Title, heading.IsMinor ? "Heading3" : "Heading2"),
            Passage.Calculation step =>
            [
                .. DocxProse.Blocks(step.Label, "Lead"),
                .. DocxProse.Filled(step.Working, "Formula"),
            ],
            Passage.Pictures pictures => Pictures(pictures.Figures),
            Passage.Remark remark => DocxProse.Blocks(remark.Words),
            Passage.Givens givens =>
            [
                DocxProse.Table(
                    givens.Data.Select(datum =>
                        ((Prose[])[datum.Label, datum.Symbol, datum.Value]).Select(cell =>
                            DocxProse.Blocks(cell, "Cell")
                        )
                    ),
                    100,
                    20,
                    55
                ),
                .. Pictures(givens.Figures).DefaultIfEmpty(Paragraph("Cell")),
            ],
            _ => throw new ArgumentOutOfRangeException(nameof(passage)),
        };

    /// <summary>Figures that fit side by side share a line, and their captions the next.</summary>
    private IEnumerable<XElement> Pictures(IReadOnlyList<Figure> figures)
    {
        var rows = new List<List<Figure>>();
        foreach (var figure in figures)
        {
            rows.AddRange(
                rows.Count == 0 || rows[^1].Append(figure).Sum(one => DocxDrawings.MillimetresOf(one).X) > TextWidth - 8
                    ?
                    [
                        [],
                    ]
                    : []
            );
            rows[^1].Add(figure);
        }

        return rows.SelectMany(row =>
            DocxProse
                .Blocks(new Prose(string.Join(". ", row.Select(figure => figure.Caption))), "Caption")
                .Prepend(
                    Paragraph(
                        "Picture",
                        row.SelectMany(figure =>
                                (XElement[])
                                    [
                                        figure.Picture is null
                                            ? drawings.Draw(figure, row.Max(one => DocxDrawings.MillimetresOf(one).Y))
                                            : drawings.Show(figure, pictures),
                                        Run("  "),
                                    ]
                            )
                            .ToList()
                    )
                )
        );
    }
}
