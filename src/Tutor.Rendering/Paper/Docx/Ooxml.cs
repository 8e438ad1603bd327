using System.Xml;
using System.Xml.Linq;

namespace Tutor.Rendering.Paper.Docx;

/// <summary>Short ways to write the elements of a Word document.</summary>
internal static class Ooxml
{
    public static XNamespace Word { get; } = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static XNamespace Equations { get; } = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    /// <summary>Twentieths of a point in a millimetre.</summary>
    public static int Twips(double millimetres) => (int)Math.Round(millimetres * 1440 / 25.4);

    public static XElement W(string name, params object?[] content) => new(Word + name, content);

    /// <summary>An empty element with attributes of its own namespace.</summary>
    public static XElement Set(string name, params (string Name, object Value)[] attributes) =>
        W(name, attributes.Select(attribute => new XAttribute(Word + attribute.Name, attribute.Value)));

    public static XElement Val(string name, object value) => Set(name, ("val", value));

    public static XElement Run(string text, params object?[] properties) =>
        W("r", W("rPr", properties), Chars(Word + "t", text));

    public static XElement Paragraph(string style, params object?[] content) =>
        W("p", W("pPr", Val("pStyle", style)), content);

    /// <summary>Text with its spaces kept, less the characters that XML cannot hold.</summary>
    public static XElement Chars(XName name, string text) =>
        new(
            name,
            new XAttribute(XNamespace.Xml + "space", "preserve"),
            string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)))
        );
}
