using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Pictures;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>Puts uploaded pictures in a Word document, each once however many pages show it.</summary>
internal sealed class DocxPictures(MainDocumentPart main)
{
    private const string SvgExtension = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";

    // Word wants a bitmap beside an SVG, though it has drawn the SVG itself since 2016. This is one white pixel.
    private const string BlankPng =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Svg = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";
    private static readonly XName Embed = XName.Get(
        "embed",
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    );

    private readonly Dictionary<string, string> parts = [];

    public static XNamespace Pic { get; } = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    /// <param name="size">In English metric units.</param>
    public XElement Write(Picture picture, Vector size) =>
        new(
            Pic + "pic",
            new XElement(
                Pic + "nvPicPr",
                new XElement(Pic + "cNvPr", new XAttribute("id", 0), new XAttribute("name", "Picture")),
                new XElement(Pic + "cNvPicPr")
            ),
            new XElement(Pic + "blipFill", Blip(picture), new XElement(A + "stretch", new XElement(A + "fillRect"))),
            new XElement(
                Pic + "spPr",
                new XElement(
                    A + "xfrm",
                    new XElement(A + "ext", new XAttribute("cx", (long)size.X), new XAttribute("cy", (long)size.Y))
                ),
                new XElement(A + "prstGeom", new XAttribute("prst", "rect"))
            )
        );

    private XElement Blip(Picture picture) =>
        picture.Extension != "svg"
            ? new XElement(A + "blip", PartOf(picture))
            : new XElement(
                A + "blip",
                PartOf(Picture.Read(Convert.FromBase64String(BlankPng))),
                new XElement(
                    A + "extLst",
                    new XElement(
                        A + "ext",
                        new XAttribute("uri", SvgExtension),
                        new XElement(Svg + "svgBlip", new XAttribute(XNamespace.Xmlns + "asvg", Svg), PartOf(picture))
                    )
                )
            );

    private XAttribute PartOf(Picture picture)
    {
        var text = picture.FileText;
        if (!parts.TryGetValue(text, out var id))
        {
            var part = main.AddImagePart(picture.MediaType);
            part.FeedData(new MemoryStream(picture.Bytes));
            parts[text] = id = main.GetIdOfPart(part);
        }

        return new XAttribute(Embed, id);
    }
}
