using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Tutor.Formulas;

namespace Tutor.Classroom.Files;

/// <summary>Office files as text cells. XLSX and XLS are read here.</summary>
internal static partial class Workbook
{
    /// <summary>Formatted empty cells are passed over one by one, so their number is bounded too.</summary>
    private const long MaxCellsPassed = 30_000_000;
    private const int MaxMergedRanges = 500;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<TextTable> Read(byte[] bytes, int maxRows)
    {
        try
        {
            var rows = new TableRows(maxRows);
            var sheets = (bytes[0] == 'P' ? OfficeArchive.ReadUnlessExcel(bytes, rows) : null)
                ?? ReadExcel(bytes, rows);
            return sheets.FindAll(sheet => sheet.Rows.Count > 0);
        }
        catch (Exception problem) when (problem is not BadInputException)
        {
            // On a damaged file the library throws whatever its parser meets, so no list of types would be complete.
            throw new BadInputException(
                "Файл повреждён, защищён паролем или сохранён в формате, который не читается (например, DOC). "
                    + "Сохраните его без пароля как XLSX, DOCX или CSV.",
                "The file is damaged, protected by a password or in a format that is not read, such as DOC. "
                    + "Save it with no password as XLSX, DOCX or CSV."
            );
        }
    }

    private static List<TextTable> ReadExcel(byte[] bytes, TableRows rows)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var sheets = new List<TextTable>();
        var passed = 0L;
        do
        {
            if (reader.VisibleState is null or "visible")
            {
                passed += (long)reader.RowCount * Math.Max(reader.FieldCount, 10);
                sheets.Add(
                    passed <= MaxCellsPassed ? ReadSheet(reader, rows) : throw FileLimits.TooManyCells(rows.MaxRows)
                );
            }
        } while (reader.NextResult());
        return sheets;
    }

    private static TextTable ReadSheet(IExcelDataReader reader, TableRows rows)
    {
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn == range.ToColumn)
            .Take(MaxMergedRanges)
            .ToList();
        var (cells, above) = (new string[reader.FieldCount], new string[reader.FieldCount]);
        for (var index = 0; reader.Read(); index++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = Show(reader, column);
            }

            // A cell merged downwards, such as a group's name, belongs to each of its rows.
            foreach (var range in index <= rows.MaxRows ? merged : [])
            {
                if (range.FromRow < index && index <= range.ToRow && range.FromColumn < cells.Length)
                {
                    cells[range.FromColumn] = above[range.FromColumn];
                }
            }

            rows.Add(index + 1, cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)]);
            (cells, above) = (above, cells);
        }

        return rows.TakeSheet(reader.Name);
    }

    // A number keeps all its digits whatever is displayed. A date is written so that it cannot pass for a number.
    private static string Show(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number => Show(number, reader.GetNumberFormatString(column) ?? ""),
            int number => Show(number, reader.GetNumberFormatString(column) ?? ""),
            DateTime date => Show(date),
            bool flag => flag ? "true" : "false",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    public static string Show(DateTime date) => date.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture);

    public static string Show(double number, string format)
    {
        var positive = format.Split(';')[0];
        return positive.EndsWith('%') && !positive.EndsWith("\\%", StringComparison.Ordinal)
            ? (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%"
            : number.ToString(
                double.IsInteger(number) && PaddedDigits().IsMatch(positive) ? positive : "G15",
                CultureInfo.InvariantCulture
            );
    }

    [GeneratedRegex(@"^0[-0\\/]{1,30}$")]
    private static partial Regex PaddedDigits();
}
