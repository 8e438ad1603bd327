using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tutor.Formulas;

namespace Tutor.Rendering.Pictures;

/// <summary>Keeps only the drawing of an SVG: no script, no animation, and no address outside the file.</summary>
internal static partial class SafeSvg
{
    private const int MaxDepth = 60;
    private const int MaxElements = 20_000;
    private const double PerInch = 96;
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly XNamespace Links = "http://www.w3.org/1999/xlink";

    private static readonly HashSet<string> Elements =
    [
        .. (
            "svg g a switch defs symbol use path rect circle ellipse line polyline polygon text tspan textPath title "
            + "desc marker pattern clipPath mask linearGradient radialGradient stop style image"
        ).Split(' '),
    ];

    /// <summary>Null where the file is no SVG.</summary>
    public static (string Text, double Width, double Height)? Read(byte[] bytes)
    {
        if (Parse(bytes) is not { } root || root.Name != Svg + "svg")
        {
            return null;
        }

        root.DescendantNodes().Where(node => !IsKept(node)).Remove();
        root.DescendantsAndSelf().Attributes().Where(attribute => !IsKept(attribute)).Remove();
        var box = ((string?)root.Attribute("viewBox") ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var width = Pixels((string?)root.Attribute("width")) ?? Pixels(box.ElementAtOrDefault(2));
        var height = Pixels((string?)root.Attribute("height")) ?? Pixels(box.ElementAtOrDefault(3));
        if (width is null || height is null)
        {
            throw new BadInputException(
                "В файле SVG не указан размер: нужны width и height либо viewBox.",
                "The SVG has no size: it needs a width and a height, or a viewBox."
            );
        }

        // Without a box the drawing would be cut, not scaled.
        root.SetAttributeValue(
            "viewBox",
            box.Length == 4 ? string.Join(' ', box) : FormattableString.Invariant($"0 0 {width} {height}")
        );
        return (root.ToString(SaveOptions.DisableFormatting), width.Value, height.Value);
    }

    private static XElement? Parse(byte[] bytes)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        try
        {
            using var scan = XmlReader.Create(new MemoryStream(bytes), settings);
            for (var count = 0; scan.Read(); count += scan.NodeType == XmlNodeType.Element ? 1 : 0)
            {
                if (scan.Depth > MaxDepth || count > MaxElements)
                {
                    throw new BadInputException(
                        $"В рисунке больше {MaxElements} элементов или {MaxDepth} уровней. Сохраните его как PNG.",
                        $"The picture has over {MaxElements} elements or {MaxDepth} levels. Save it as PNG."
                    );
                }
            }

            using var reader = XmlReader.Create(new MemoryStream(bytes), settings);
            return XElement.Load(reader);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static bool IsKept(XNode node) =>
        node is XElement element
            ? element.Name.Namespace == Svg
                && Elements.Contains(element.Name.LocalName)
                && !(element.Name.LocalName == "style" && OuterAddress().IsMatch(element.Value))
            : node is XText;

    private static bool IsKept(XAttribute attribute)
    {
        var (space, name) = (attribute.Name.Namespace, attribute.Name.LocalName);
        if (attribute.IsNamespaceDeclaration)
        {
            return attribute.Value == Svg.NamespaceName || attribute.Value == Links.NamespaceName;
        }

        return name == "href"
            ? (space == XNamespace.None || space == Links) && InnerAddress().IsMatch(attribute.Value)
            : (space == XNamespace.None || attribute.Name == XNamespace.Xml + "space")
                && !name.StartsWith("on", StringComparison.OrdinalIgnoreCase)
                && !OuterAddress().IsMatch(attribute.Value);
    }

    private static double? Pixels(string? length) =>
        Length().Match(length ?? "") is { Success: true, Groups: var parts }
            ? double.Parse(parts[1].Value, CultureInfo.InvariantCulture)
                * parts[2].Value switch
                {
                    "mm" => PerInch / 25.4,
                    "cm" => PerInch / 2.54,
                    "in" => PerInch,
                    "pt" => PerInch / 72,
                    _ => 1,
                }
            : null;

    [GeneratedRegex(@"\A(?:#|data:image/(?:png|jpeg);base64,)")]
    private static partial Regex InnerAddress();

    // A backslash could spell any of the others in CSS.
    [GeneratedRegex("""url\((?!\s*['"]?#)|@import|image-set|javascript:|\\""", RegexOptions.IgnoreCase)]
    private static partial Regex OuterAddress();

    [GeneratedRegex(@"\A\s*([0-9]{1,9}(?:\.[0-9]+)?)(px|mm|cm|in|pt)?\s*\z")]
    private static partial Regex Length();
}
