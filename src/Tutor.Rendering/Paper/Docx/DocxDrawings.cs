using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Figures;
using static Tutor.Rendering.Paper.Docx.Ooxml;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>
/// Redraws our own SVG as a group of Word's shapes and text boxes, which can be edited and need no bitmap.
/// </summary>
internal sealed partial class DocxDrawings
{
    // English metric units: a figure's pixel is 0.8 pt, so that its labels are about 11 pt.
    private const double PerPixel = 10_160;
    private const double PerMillimetre = 36_000;
    private const double WidestFigure = 170 * PerMillimetre;
    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Wp = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Wps = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
    private static readonly XNamespace Wpg = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    private int lastId;
    private double scale;

    public static IEnumerable<XAttribute> Prefixes =>
        new (string Prefix, XNamespace Space)[]
        {
            ("w", Word),
            ("m", Equations),
            ("a", A),
            ("wp", Wp),
            ("wps", Wps),
            ("wpg", Wpg),
        }.Select(one => new XAttribute(XNamespace.Xmlns + one.Prefix, one.Space));

    public static Vector MillimetresOf(Figure figure)
    {
        var box = ViewBox(XElement.Parse(figure.Svg));
        return box.Size * (box.Scale / PerMillimetre);
    }

    /// <summary>A run that holds the figure, at the foot of an unseen box of this height in millimetres.</summary>
    /// <remarks>LibreOffice misplaces the labels of a figure that is lower than its line.</remarks>
    public XElement Draw(Figure figure, double height)
    {
        var svg = XElement.Parse(figure.Svg);
        (var corner, var pixels, scale) = ViewBox(svg);
        var size = new Vector(pixels.X * scale, height * PerMillimetre);
        var group = new XElement(
            Wpg + "wgp",
            new XElement(Wpg + "cNvGrpSpPr"),
            new XElement(
                Wpg + "grpSpPr",
                new XElement(
                    A + "xfrm",
                    Point(A + "off", default),
                    Size(A + "ext", size),
                    Point(A + "chOff", default),
                    Size(A + "chExt", size)
                )
            ),
            Shape(default, size, 0, Unseen()),
            Shapes(svg, new Vector(0, (size.Y / scale) - pixels.Y) - corner).ToList()
        );
        return Inline(figure, size, Graphic(Wpg, group));
    }

    /// <summary>A run that holds the figure's uploaded picture.</summary>
    public XElement Show(Figure figure, DocxPictures pictures)
    {
        var size = MillimetresOf(figure) * PerMillimetre;
        return Inline(figure, size, Graphic(DocxPictures.Pic, pictures.Write(figure.Picture!, size)));
    }

    /// <summary>A run that holds a rectangle placed on the page, in millimetres.</summary>
    public XElement Frame(Vector corner, Vector size) =>
        W(
            "r",
            W(
                "drawing",
                new XElement(
                    Wp + "anchor",
                    ((string[])["simplePos", "relativeHeight", "locked", "layoutInCell"]).Select(name => new XAttribute(
                        name,
                        0
                    )),
                    new XAttribute("behindDoc", 1),
                    new XAttribute("allowOverlap", 1),
                    Point(Wp + "simplePos", default),
                    new XElement(
                        Wp + "positionH",
                        new XAttribute("relativeFrom", "page"),
                        new XElement(Wp + "posOffset", Whole(corner.X * PerMillimetre))
                    ),
                    new XElement(
                        Wp + "positionV",
                        new XAttribute("relativeFrom", "page"),
                        new XElement(Wp + "posOffset", Whole(corner.Y * PerMillimetre))
                    ),
                    Size(Wp + "extent", size * PerMillimetre),
                    new XElement(Wp + "wrapNone"),
                    Named(""),
                    Graphic(
                        Wps,
                        Shape(
                            default,
                            size * PerMillimetre,
                            0,
                            [
                                Preset("rect"),
                                Fill(null),
                                new XElement(A + "ln", new XAttribute("w", 12_700), Fill("#000")),
                            ]
                        )
                    )
                )
            )
        );

    private static (Vector Corner, Vector Size, double Scale) ViewBox(XElement svg)
    {
        var box = Numbers((string?)svg.Attribute("viewBox"));
        return (new Vector(box[0], box[1]), new Vector(box[2], box[3]), Math.Min(PerPixel, WidestFigure / box[2]));
    }

    private static XElement[] Unseen() => [Preset("rect"), Fill(null), new XElement(A + "ln", Fill(null))];

    private static long Whole(double value) => (long)Math.Round(value);

    private static double[] Numbers(string? text) =>
        [.. Number().Matches(text ?? "").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    private static XElement Point(XName name, Vector at) =>
        new(name, new XAttribute("x", Whole(at.X)), new XAttribute("y", Whole(at.Y)));

    private static XElement Size(XName name, Vector size) =>
        new(name, new XAttribute("cx", Whole(size.X)), new XAttribute("cy", Whole(size.Y)));

    private static XElement Graphic(XNamespace kind, XElement content) =>
        new(A + "graphic", new XElement(A + "graphicData", new XAttribute("uri", kind), content));

    private static XElement Preset(string name) =>
        new(A + "prstGeom", new XAttribute("prst", name), new XElement(A + "avLst"));

    private static string Hex(string colour) =>
        (
            colour.Length == 4 ? string.Concat(colour[1..].Select(digit => $"{digit}{digit}")) : colour[1..]
        ).ToUpperInvariant();

    private static XElement Fill(string? colour) =>
        colour is ['#', ..]
            ? new(A + "solidFill", new XElement(A + "srgbClr", new XAttribute("val", Hex(colour))))
            : new(A + "noFill");

    private static XElement Shape(Vector corner, Vector size, double turn, XElement[] look, XElement? text = null) =>
        new(
            Wps + "wsp",
            new XElement(Wps + "cNvSpPr"),
            new XElement(
                Wps + "spPr",
                new XElement(
                    A + "xfrm",
                    new XAttribute("rot", Whole((turn + 360) % 360 * 60_000)),
                    Point(A + "off", corner),
                    Size(A + "ext", size)
                ),
                look
            ),
            text is null ? null : new XElement(Wps + "txbx", W("txbxContent", text)),
            new XElement(
                Wps + "bodyPr",
                ((string[])["lIns", "tIns", "rIns", "bIns"]).Select(inset => new XAttribute(inset, 0)),
                new XAttribute("anchor", "ctr"),
                new XElement(A + "noAutofit")
            )
        );

    private XElement Inline(Figure figure, Vector size, XElement graphic) =>
        W(
            "r",
            W(
                "drawing",
                new XElement(Wp + "inline", Size(Wp + "extent", size), Named(new Prose(figure.Caption).Plain), graphic)
            )
        );

    private XElement Named(string description) =>
        new(
            Wp + "docPr",
            new XAttribute("id", ++lastId),
            new XAttribute("name", $"Figure {lastId}"),
            new XAttribute("descr", description)
        );

    private IEnumerable<XElement> Shapes(XElement parent, Vector shift) =>
        parent
            .Elements()
            .SelectMany(element =>
            {
                var moves = Numbers((string?)element.Attribute("transform"));
                var at = moves is [var x, var y, ..] ? shift + new Vector(x, y) : shift;
                return element.Name.LocalName switch
                {
                    "g" => Shapes(element, at),
                    "path" => [Path(element, at)],
                    "circle" => [Circle(element, at)],
                    "text" => [Label(element, at, moves.ElementAtOrDefault(2))],
                    _ => [],
                };
            });

    private XElement Circle(XElement circle, Vector shift)
    {
        var radius = new Vector(1, 1) * (double)circle.Attribute("r")!;
        var centre = new Vector((double)circle.Attribute("cx")!, (double)circle.Attribute("cy")!) + shift;
        return Shape((centre - radius) * scale, radius * (2 * scale), 0, [Preset("ellipse"), .. Paint(circle)]);
    }

    private XElement Path(XElement path, Vector shift)
    {
        var lines = path.Attribute("d")!
            .Value.Split('M', StringSplitOptions.RemoveEmptyEntries)
            .Select(line =>
                (
                    Points: Numbers(line)
                        .Chunk(2)
                        .Select(pair => (new Vector(pair[0], pair[1]) + shift) * scale)
                        .ToList(),
                    IsClosed: line.EndsWith('Z')
                )
            )
            .ToList();
        var box = Box.Around(lines.SelectMany(line => line.Points));
        var (corner, size) = (
            new Vector(box.Left, box.Bottom),
            new Vector(Math.Max(box.Width, 1), Math.Max(box.Height, 1))
        );
        var outline = new XElement(
            A + "path",
            new XAttribute("w", Whole(size.X)),
            new XAttribute("h", Whole(size.Y)),
            lines.SelectMany(line =>
                line.Points.Select(
                        (point, at) => new XElement(A + (at == 0 ? "moveTo" : "lnTo"), Point(A + "pt", point - corner))
                    )
                    .Concat(line.IsClosed ? [new XElement(A + "close")] : [])
            )
        );
        return Shape(
            corner,
            size,
            0,
            [new XElement(A + "custGeom", new XElement(A + "pathLst", outline)), .. Paint(path)]
        );
    }

    private XElement[] Paint(XElement element)
    {
        var dashes = Numbers((string?)element.Attribute("stroke-dasharray")).Length;
        return
        [
            Fill((string?)element.Attribute("fill")),
            new XElement(
                A + "ln",
                new XAttribute("w", Whole(((double?)element.Attribute("stroke-width") ?? 0) * scale)),
                Fill((string?)element.Attribute("stroke")),
                dashes == 0
                    ? null
                    : new XElement(A + "prstDash", new XAttribute("val", dashes > 2 ? "lgDashDot" : "dash")),
                new XElement(A + "round")
            ),
        ];
    }

    /// <summary>
    /// The box is roomier than its text, so that no editor wraps it. Upright boxes with turned text are the more
    /// portable.
    /// </summary>
    private XElement Label(XElement text, Vector centre, double turn)
    {
        var drop = 0.0;
        var runs = text.Elements()
            .Select(span =>
            {
                drop += (double?)span.Attribute("dy") ?? 0;
                return Run(
                    span.Value,
                    span.Attribute("font-style") is null ? null : W("i"),
                    Val("color", Hex(text.Attribute("fill")!.Value)),
                    Val("sz", Whole(LabelText.FontSize * scale / 6350)),
                    Math.Abs(drop) < 1 ? null : Val("vertAlign", drop > 0 ? "subscript" : "superscript")
                );
            })
            .ToList();
        var size = new Vector((text.Value.Length * 10) + 12, 22) * scale;
        var isUpwards = Math.Abs(turn + 90) < 1;
        size = isUpwards ? new Vector(size.Y, size.X) : size;
        var shape = Shape(
            (centre * scale) - (size * 0.5),
            size,
            isUpwards ? 0 : turn,
            Unseen(),
            Paragraph("Label", runs)
        );
        shape.Element(Wps + "bodyPr")!.SetAttributeValue("vert", isUpwards ? "vert270" : null);
        return shape;
    }

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();
}
