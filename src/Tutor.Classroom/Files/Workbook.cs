using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Tutor.Formulas;

namespace Tutor.Classroom.Files;

/// <summary>XLSX and XLS as text cells.</summary>
internal static partial class Workbook
{
    private const int MaxParts = 1000;
    private const int MaxMergedRanges = 500;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<TextTable> Read(byte[] bytes, int maxRows)
    {
        try
        {
            if (bytes[0] == 'P')
            {
                CheckUnpackedSize(bytes);
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<TextTable>();
            var (rowsLeft, textLeft) = (maxRows, (long)FileLimits.MaxUnpackedBytes);
            do
            {
                if (reader.VisibleState is null or "visible")
                {
                    rowsLeft -= reader.RowCount;
                    sheets.Add(
                        rowsLeft >= 0 && reader.FieldCount <= FileLimits.MaxColumns
                            ? ReadSheet(reader, ref textLeft)
                            : throw FileLimits.TooManyCells(maxRows)
                    );
                }
            } while (reader.NextResult());
            return sheets.FindAll(sheet => sheet.Rows.Count > 0);
        }
        catch (Exception problem) when (problem is not BadInputException)
        {
            // On a damaged file the library throws whatever its parser meets, so no list of types would be complete.
            throw new BadInputException(
                "Файл повреждён, защищён паролем или не является книгой Excel. "
                    + "Сохраните таблицу как XLSX без пароля или как CSV.",
                "The file is damaged, protected by a password or not an Excel workbook. "
                    + "Save the table as XLSX with no password, or as CSV."
            );
        }
    }

    private static BadInputException UnpacksTooLarge() =>
        new(
            $"В распакованном виде книга больше {FileLimits.MaxUnpackedBytes / FileLimits.Megabyte} МБ. "
                + "Скопируйте нужный лист в новую книгу.",
            $"The workbook unpacks to more than {FileLimits.MaxUnpackedBytes / FileLimits.Megabyte} MB. "
                + "Copy the sheet to a new workbook."
        );

    // ZipArchive never unpacks an entry past its declared length, so the declared lengths are a true bound.
    private static void CheckUnpackedSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (
            archive.Entries.Count > MaxParts
            || archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > FileLimits.MaxUnpackedBytes
        )
        {
            throw UnpacksTooLarge();
        }
    }

    private static TextTable ReadSheet(IExcelDataReader reader, ref long textLeft)
    {
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn == range.ToColumn)
            .Take(MaxMergedRanges)
            .ToList();
        var rows = new List<TextRow>();
        string[] above = [];
        for (var index = 0; reader.Read(); index++)
        {
            var cells = Enumerable.Range(0, reader.FieldCount).Select(column => Show(reader, column)).ToArray();

            // A cell merged downwards, such as a group's name, belongs to each of its rows.
            foreach (
                var range in merged.Where(range =>
                    range.FromRow < index && index <= range.ToRow && range.FromColumn < cells.Length
                )
            )
            {
                cells[range.FromColumn] = above[range.FromColumn];
            }

            // One shared string can be shown in every cell, so the text is counted apart from the archive's size.
            textLeft -= cells.Sum(cell => (long)cell.Length);
            TableFile.AddRow(rows, index + 1, textLeft >= 0 ? cells : throw UnpacksTooLarge());
            above = cells;
        }

        return new TextTable(rows, reader.Name);
    }

    // A number keeps all its digits whatever is displayed. A date is written so that it cannot pass for a number.
    private static string Show(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number => Show(number, reader.GetNumberFormatString(column) ?? ""),
            int number => Show(number, reader.GetNumberFormatString(column) ?? ""),
            DateTime date => date.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    private static string Show(double number, string format)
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
