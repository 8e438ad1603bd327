using System.Text;
using ClosedXML.Excel;

namespace Tutor.Classroom.Tests.Files;

internal static class SampleFiles
{
    public static byte[] Text(string text, int codePage = 65001, bool withMark = false)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        return [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    public static byte[] Book(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return saved.ToArray();
    }

    public static IXLWorksheet Sheet(this XLWorkbook book, string name, params object[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }

    /// <summary>Seeded copies of a file, cut short or with a few bytes replaced.</summary>
    public static IEnumerable<byte[]> Damaged(byte[] file, int count)
    {
        var random = new Random(1);
        for (var run = 0; run < count; run++)
        {
            var copy = file[..(run % 4 == 0 ? random.Next(1, file.Length) : file.Length)];
            for (var change = random.Next(6); change > 0; change--)
            {
                copy[random.Next(copy.Length)] =
                    run % 2 == 0 ? (byte)random.Next(256) : "\",;\t\n\r {}[]\\@01"u8[random.Next(15)];
            }

            yield return copy;
        }
    }
}
