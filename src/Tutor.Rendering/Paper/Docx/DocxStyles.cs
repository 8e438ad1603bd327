using System.Xml.Linq;
using Tutor.Formulas;
using static Tutor.Rendering.Paper.Docx.Ooxml;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>The named styles, by which a reader can restyle a whole document.</summary>
internal static class DocxStyles
{
    private const string Face = "Times New Roman";

    public static XElement All(Language language) =>
        W(
            "styles",
            W(
                "docDefaults",
                W(
                    "rPrDefault",
                    W("rPr", Fonts(), Val("sz", 24), Val("lang", language == Language.Ru ? "ru-RU" : "en-GB"))
                )
            ),
            Style("Normal", [Spacing(0, 100)]),
            Style("Heading1", [W("keepNext"), Spacing(60, 160), Val("outlineLvl", 0)], W("b"), Val("sz", 32)),
            Style("Heading2", [W("keepNext"), Spacing(240, 80), Val("outlineLvl", 1)], W("b"), Val("sz", 26)),
            Style("Heading3", [W("keepNext"), Spacing(160, 60), Val("outlineLvl", 2)], W("b"), W("i")),
            Style("Lead", [W("keepNext"), Spacing(80, 40)]),
            Style("Formula", [Spacing(40, 80), Set("ind", ("left", 400))]),
            Style("Item", [Spacing(0, 40), Set("ind", ("left", 400), ("hanging", 400))]),
            Style("Cell", [Spacing(10, 10)], Val("sz", 22)),
            Style("Label", [Spacing(0, 0), Val("jc", "center")]),
            Style("Picture", [W("keepNext"), Spacing(120, 40), Val("jc", "center")]),
            Style("Caption", [Spacing(0, 160), Val("jc", "center")], Val("sz", 22)),
            Style("Cover", [Spacing(0, 120), Val("jc", "center")], Val("sz", 28)),
            Style("Signature", [Spacing(0, 80), Set("ind", ("left", Twips(100)))], Val("sz", 28)),
            W(
                "style",
                new XAttribute(Word + "type", "table"),
                new XAttribute(Word + "styleId", "Ruled"),
                Val("name", "Ruled"),
                W(
                    "tblPr",
                    W(
                        "tblBorders",
                        ((string[])["top", "bottom", "insideH"]).Select(edge =>
                            Set(edge, ("val", "single"), ("sz", edge == "insideH" ? 2 : 8))
                        )
                    ),
                    W("tblCellMar", ((string[])["left", "right"]).Select(side => Set(side, ("w", 80), ("type", "dxa"))))
                )
            )
        );

    // Named in every style, or LibreOffice sets headings in a face of its own.
    private static XElement Fonts() => Set("rFonts", ("ascii", Face), ("hAnsi", Face), ("cs", Face));

    private static XElement Spacing(int before, int after) => Set("spacing", ("before", before), ("after", after));

    private static XElement Style(string id, XElement[] paragraph, params XElement[] run) =>
        W(
            "style",
            new XAttribute(Word + "type", "paragraph"),
            id == "Normal" ? new XAttribute(Word + "default", 1) : null,
            new XAttribute(Word + "styleId", id),
            Val("name", id.Replace("Heading", "heading ", StringComparison.Ordinal)),
            W("pPr", paragraph),
            W("rPr", Fonts(), run)
        );
}
