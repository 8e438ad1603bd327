using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Tutor.Classroom.Files;

/// <summary>The ZIP archive that XLSX, DOCX, ODS and ODT all are.</summary>
internal static class OfficeArchive
{
    private const int MaxParts = 1000;
    private const int MaxDepth = 100;

    /// <summary>Null for a workbook of Excel, which has a reader of its own.</summary>
    public static List<TextTable>? ReadUnlessExcel(byte[] bytes, TableRows rows)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));

        // ZipArchive never unpacks an entry past its declared length, so the declared lengths are a true bound.
        if (
            archive.Entries.Count > MaxParts
            || archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > FileLimits.MaxUnpackedBytes
        )
        {
            throw FileLimits.UnpacksTooLarge();
        }

        return archive.GetEntry("word/document.xml") is { } word ? [WordDocument.Read(Load(word), rows)]
            : archive.GetEntry("content.xml") is { } open ? OpenDocument.Read(Load(open), rows)
            : null;
    }

    /// <summary>The nearest descendants with one of these names, through whatever wraps them.</summary>
    public static IEnumerable<XElement> Nearest(this XElement parent, params string[] names) =>
        parent.Elements().SelectMany(child => names.Contains(child.Name.LocalName) ? [child] : child.Nearest(names));

    // Namespaces differ between versions of one format, and the local names do not.
    public static string? AttributeNamed(this XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static XElement Load(ZipArchiveEntry part)
    {
        // The tree is walked by recursion, so its depth is checked first.
        using (var stream = part.Open())
        using (var scan = XmlReader.Create(stream))
        {
            while (scan.Read())
            {
                if (scan.Depth > MaxDepth)
                {
                    throw new InvalidDataException("The document is nested too deeply.");
                }
            }
        }

        using var again = part.Open();
        using var reader = XmlReader.Create(again);
        return XElement.Load(reader, LoadOptions.PreserveWhitespace);
    }
}
