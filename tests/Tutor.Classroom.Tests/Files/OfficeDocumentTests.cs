using System.IO.Compression;
using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Files;

public class OfficeDocumentTests
{
    [Fact]
    public void AnOdsKeepsZerosDigitsAndMergedCellsAndSkipsWhatIsEmptyOrHidden()
    {
        const string Content = """
            <d><style name="off"><table-properties display="false"/></style><body><spreadsheet>
            <table name="a">
              <table-row>
                <table-cell number-rows-spanned="2"><p>A-1</p></table-cell>
                <table-cell value-type="float" value="4512"><annotation><p>note</p></annotation><p>004512</p></table-cell>
                <table-cell number-columns-repeated="2" value-type="float" value="1.23456"><p>1,2</p></table-cell>
                <table-cell number-columns-repeated="16000"/>
              </table-row>
              <table-row><covered-table-cell/><table-cell/><table-cell><p>Li<s/><span>Ann</span></p></table-cell></table-row>
              <table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="16384"/></table-row>
            </table>
            <table name="b" style-name="off"><table-row><table-cell><p>x</p></table-cell></table-row></table>
            </spreadsheet></body></d>
            """;

        Assert.Equal(["A-1|004512|1.23456|1.23456", "A-1||Li Ann|"], Rows(Packed("content.xml", Content)));
    }

    [Fact]
    public void ADocxGivesItsLinesAndTablesInOrderWithoutDeletedText()
    {
        const string Content = """
            <document><body>
            <p><r><t>Group A</t></r><r><noBreakHyphen/><t>1</t></r><del><r><delText>0</delText></r></del></p>
            <tbl>
              <tr><tc><tcPr><gridSpan val="2"/></tcPr><p><r><t>Name</t></r></p></tc><tc><p><r><t>Book</t></r></p></tc></tr>
              <tr><tc><p><r><t>Li</t></r></p></tc><tc><p/></tc><tc><tcPr><vMerge/></tcPr><p/></tc></tr>
            </tbl>
            </body></document>
            """;

        Assert.Equal(["Group A-1", "Name||Book", "Li||Book"], Rows(Packed("word/document.xml", Content)));
    }

    [Theory]
    [InlineData("""<table-row number-rows-repeated="2000000000"><table-cell><p>x</p></table-cell></table-row>""")]
    [InlineData("""<table-row><table-cell number-columns-repeated="2000000000"><p>x</p></table-cell></table-row>""")]
    public void RepeatsCountTowardsTheLimits(string row) =>
        Assert.Contains(
            "10000 rows or 500 columns",
            Refusal(Packed("content.xml", $"<d><body><spreadsheet><table>{row}</table></spreadsheet></body></d>")),
            StringComparison.Ordinal
        );

    [Fact]
    public void DeepNestingAndEntitiesAreRefused()
    {
        var deep = string.Concat(Enumerable.Repeat("<a>", 50_000).Concat(Enumerable.Repeat("</a>", 50_000)));

        Assert.Contains("damaged", Refusal(Packed("word/document.xml", deep)), StringComparison.Ordinal);
        Assert.Contains(
            "damaged",
            Refusal(Packed("word/document.xml", """<!DOCTYPE d [<!ENTITY e "x">]><d>&e;</d>""")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void AWideAndNearlyEmptyTableIsRefusedButEmptyRowsAtItsEndAreNot()
    {
        var wide = string.Concat(Enumerable.Repeat("a" + new string(';', 499) + "\n", 10_000));
        var padded = "a;b\n" + string.Concat(Enumerable.Repeat(";\n", 20_000));

        Assert.Contains("more than 500000 cells", Refusal(SampleFiles.Text(wide)), StringComparison.Ordinal);
        Assert.Equal(["a|b"], Rows(SampleFiles.Text(padded)));
    }

    private static IEnumerable<string> Rows(byte[] file) =>
        Assert.Single(TableFile.Read(file)).Rows.Select(row => string.Join('|', row.Cells));

    private static string Refusal(byte[] file) => Assert.Throws<BadInputException>(() => TableFile.Read(file)).Message;

    private static byte[] Packed(string part, string xml)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var writer = new StreamWriter(archive.CreateEntry(part).Open()))
        {
            writer.Write(xml);
        }

        return packed.ToArray();
    }
}
