using System.IO.Compression;
using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Files;

public class TableFileTests
{
    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1251, false)]
    [InlineData(866, false)]
    [InlineData(10007, false)]
    [InlineData(20866, false)]
    public void DecodesEachEncoding(int codePage, bool withMark)
    {
        const string text = "ФИО;Группа\r\nЯковлева Алёна Игоревна;ПГС-21\r\n";

        Assert.Equal(text, TextFile.Decode(SampleFiles.Text(text, codePage, withMark)));
    }

    [Theory]
    [InlineData("a;4,5\r\n\r\n;\r\nb;007", "1:a|4,5 4:b|007")]
    [InlineData("a\t4,5\rb\t1;2", "1:a|4,5 2:b|1;2")]
    [InlineData("a, \"4,5\"\nb,\"1;2\"", "1:a|4,5 2:b|1;2")]
    [InlineData("sep=|\na|=\"007\"", "1:a|007")]
    [InlineData("a,\"x\ny\"\nb,\u200B2", "1:a|x\ny 2:b|2")]
    [InlineData("a;8°15'36\"\nb;2", "1:a|8°15'36\" 2:b|2")]
    public void SplitsTextIntoNumberedRows(string text, string rows) =>
        Assert.Equal(
            rows,
            string.Join(' ', TableFile.Parse(text).Rows.Select(row => $"{row.Number}:{string.Join('|', row.Cells)}"))
        );

    [Fact]
    public void WorkbookCellsKeepZerosDigitsAndPerCent()
    {
        var file = SampleFiles.Book(book =>
        {
            var sheet = book.Sheet("a", [4512, 1.23456, 0.07, new DateTime(2026, 5, 1), 123456789012]);
            sheet.Cell(1, 1).Style.NumberFormat.Format = "000000";
            sheet.Cell(1, 2).Style.NumberFormat.Format = "0.0";
            sheet.Cell(1, 3).Style.NumberFormat.Format = "0%";
            book.Sheet("hidden", ["x"]).Hide();
        });

        Assert.Equal(
            ["004512", "1.23456", "7%", "01.05.2026", "123456789012"],
            Assert.Single(TableFile.Read(file)).Rows[0].Cells
        );
    }

    [Fact]
    public void RefusesWhatIsOverALimit()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var part = archive.CreateEntry("xl/sharedStrings.xml").Open())
        {
            part.Write(new byte[FileLimits.MaxUnpackedBytes + 1]);
        }

        AssertRefused(packed.ToArray(), "unpacks to more than 20 MB");
        AssertRefused(new byte[FileLimits.MaxBytes + 1], "larger than 5 MB");
        AssertRefused(SampleFiles.Text(string.Concat(Enumerable.Repeat("a\n", FileLimits.MaxRows + 1))), "10000 rows");
        AssertRefused(SampleFiles.Book(book => book.AddWorksheet().Cell(1_000_000, 1).Value = 1), "10000 rows");
    }

    [Fact]
    public void NamesWhatIsWrongWithAFile()
    {
        AssertRefused(SampleFiles.Text("a;1\n\"b;2\nc;3"), "Row 2: a quotation mark");
        AssertRefused(SampleFiles.Text("<html><table>"), "web page");
        AssertRefused([.. SampleFiles.Text("Иванов\nПетров"), 0xFF], "Line 2");
        AssertRefused([.. "PK"u8, 3, 4, 5], "damaged");
    }

    private static void AssertRefused(byte[] file, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => TableFile.Read(file)).Message,
            StringComparison.Ordinal
        );
}
