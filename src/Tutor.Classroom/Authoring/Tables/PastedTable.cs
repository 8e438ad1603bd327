using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Files;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Tables;

/// <summary>What chooses a student's row.</summary>
public enum TableKey
{
    /// <summary>Whatever the first column shows.</summary>
    Auto,
    Number,
    Digit,
    Letter,
}

internal sealed record PastedColumn(string Heading, IReadOnlyList<string> Cells);

/// <summary>A manual's table of variants, as it comes from a spreadsheet or a word processor.</summary>
internal sealed partial record PastedTable(
    TableKey Key,
    IReadOnlyList<string> Keys,
    IReadOnlyList<PastedColumn> Columns
)
{
    public const int MaxRows = 1000;
    public const int MaxColumns = 60;

    /// <summary>An uploaded file as the text that pasting it would give.</summary>
    public static string TextOf(byte[] file) =>
        TableFile.Read(file, TableShelf.MaxRows) is [var first, ..]
            ? string.Join('\n', first.Rows.Select(row => string.Join('\t', row.Cells.Select(Quoted)).TrimEnd('\t')))
            : "";

    /// <param name="runsAcross">Whether each variant is a column.</param>
    public static PastedTable Read(string text, bool runsAcross, TableKey key)
    {
        var columns = ColumnsOf(text, runsAcross);
        var first = columns[0];
        var isKeyed = KeyHeading().IsMatch(first.Heading) || key is TableKey.Digit or TableKey.Letter;
        if (columns.Count == (isKeyed ? 1 : 0) || columns.Count > MaxColumns || first.Cells.Count > MaxRows)
        {
            throw new BadInputException(
                $"В таблице нужны столбцы с данными: до {MaxColumns} столбцов и до {MaxRows} вариантов.",
                $"The table needs columns of data: at most {MaxColumns} columns and {MaxRows} variants."
            );
        }

        List<string> numbers = [.. Enumerable.Range(1, first.Cells.Count).Select(number => $"{number}")];
        var keys = isKeyed ? [.. first.Cells.Select(cell => cell.TrimEnd('.'))] : numbers;
        key = key == TableKey.Auto ? Guess(first.Heading, keys) : key;
        if (key != TableKey.Number)
        {
            // Some manuals number the row of the digit 0 as the tenth.
            keys = keys.ConvertAll(cell => cell == "10" ? "0" : cell);
            CipherKeys.RowsOf(keys, areLetters: key == TableKey.Letter);
        }
        else if (
            numbers.Zip(keys).FirstOrDefault(pair => PaperNumber.Read(pair.First) != PaperNumber.Read(pair.Second)) is
            ({ } expected, var found)
        )
        {
            throw new BadInputException(
                $"На месте варианта {expected} стоит «{found}». Варианты идут по порядку, начиная с 1.",
                $"'{found}' stands in the place of variant {expected}. Variants run in order from 1."
            );
        }

        return new PastedTable(key, keys, columns[(isKeyed ? 1 : 0)..]);
    }

    private static TableKey Guess(string heading, List<string> keys)
    {
        if (keys.TrueForAll(cell => cell.Any(char.IsLetter)))
        {
            return TableKey.Letter;
        }

        var hasZero = keys.Count <= 10 && keys.Exists(cell => cell != "10" && CipherKeys.Of(cell).Contains('0'));
        return hasZero || (keys.Count <= 10 && DigitHeading().IsMatch(heading)) ? TableKey.Digit : TableKey.Number;
    }

    private static List<PastedColumn> ColumnsOf(string text, bool runsAcross)
    {
        var read = TableFile.Parse(text, TableShelf.MaxRows).Rows;
        var width = read.Select(row => row.Cells.Count).DefaultIfEmpty(0).Max();
        var lines = Enumerable.Range(0, width).Select(column => read.Select(row => row[column]).ToList());
        var columns = (
            runsAcross ? read.Select(row => Enumerable.Range(0, width).Select(at => row[at]).ToList()) : lines
        )
            .Where(cells => cells.Exists(cell => cell.Length > 0))
            .ToList();
        var rows = Enumerable
            .Range(0, columns.FirstOrDefault()?.Count ?? 0)
            .Where(row => columns.Exists(cells => cells[row].Length > 0))
            .ToList();
        var hasUnits =
            rows.Count > 2
            && columns[0][rows[1]] is "" or "-" or "–" or "—"
            && columns.TrueForAll(cells => cells[rows[1]] != "1" && PaperUnit.Read(cells[rows[1]]) is not null);
        return rows.Count < 2
            ? throw new BadInputException(
                "В таблице нужны строка заголовков и хотя бы один вариант.",
                "The table needs a row of headings and at least one variant."
            )
            : columns.ConvertAll(cells => new PastedColumn(
                hasUnits && cells[rows[1]].Any(sign => sign is not ('-' or '–' or '—'))
                    ? $"{cells[rows[0]]}, {cells[rows[1]]}"
                    : cells[rows[0]],
                [.. rows.Skip(hasUnits ? 2 : 1).Select(row => cells[row] is "-" or "–" or "—" ? "" : cells[row])]
            ));
    }

    private static string Quoted(string cell) =>
        cell.Contains('"', StringComparison.Ordinal)
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;

    [GeneratedRegex(
        @"\A(?:[№#]|No\.?|number|номер|№ ?п/?п|)\z|вар(?:\b|иант)|цифр|шифр|букв|строк|variant|digit|letter|cipher|\brow\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex KeyHeading();

    [GeneratedRegex("цифр|шифр|digit|cipher", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DigitHeading();
}
