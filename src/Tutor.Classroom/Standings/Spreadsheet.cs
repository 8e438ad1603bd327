using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;

namespace Tutor.Classroom.Standings;

internal readonly record struct Cell(string? Text, double? Number)
{
    /// <summary>For a workbook alone.</summary>
    public DateTime? Day { get; init; }

    public static Cell Of(string? text) => new(text, null);

    public static Cell Of(double? number) => new(null, number);
}

/// <summary>Writes a table under one row of headings so that its text stays text.</summary>
internal sealed partial class Spreadsheet(List<Cell[]> rows)
{
    /// <summary>UTF-8 with a byte-order mark and Windows line ends, as Excel expects and Moodle accepts.</summary>
    public byte[] ToCsv(char separator)
    {
        using var bytes = new MemoryStream();
        var style = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            NewLine = "\r\n",
            ShouldQuote = cell => cell.Field?.AsSpan().IndexOfAny(";,\"\t") >= 0,
        };
        using (
            var csv = new CsvWriter(
                new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)),
                style
            )
        )
        {
            foreach (var row in rows)
            {
                Array.ForEach(row, cell =>
                    csv.WriteField(
                        cell.Text is { } text
                            ? KeepAsText(text)
                            : cell.Number?.ToString(CultureInfo.InvariantCulture) ?? ""
                    )
                );
                csv.NextRecord();
            }
        }

        return bytes.ToArray();
    }

    public byte[] ToXlsx()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Tutor");
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                var target = sheet.Cell(row + 1, column + 1);
                target.Value =
                    cell.Text is { } text ? text
                    : cell.Number is { } number ? number
                    : cell.Day is { } day ? day
                    : Blank.Value;
                if (cell.Day is not null)
                {
                    target.Style.DateFormat.Format = "dd.MM.yyyy";
                }

                if (cell.Text is not null)
                {
                    target.Style.NumberFormat.Format = "@";
                }
            }
        }

        // Widths are counted, not measured, because a server may have no fonts.
        foreach (var column in Enumerable.Range(0, rows[0].Length))
        {
            sheet.Column(column + 1).Width = Math.Clamp(
                rows.Skip(1).Select(row => row[column].Text?.Length ?? 0).DefaultIfEmpty().Max() + 2,
                column == 0 ? 5 : 18,
                50
            );
        }

        sheet.Row(1).Style.Font.SetBold().Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.SheetView.Freeze(1, 2);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    // An apostrophe stops a formula. A closing tab stops Excel from making a number or a date of 007 or 21-1, and
    // Moodle trims it.
    private static string KeepAsText(string text) =>
        text is ['=' or '+' or '-' or '@', ..] ? "'" + text
        : Numeric().IsMatch(text) ? text + "\t"
        : text;

    [GeneratedRegex("^[0-9][0-9 .,:/eEеЕ-]*$")]
    private static partial Regex Numeric();
}
