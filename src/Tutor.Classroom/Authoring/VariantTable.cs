using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using Tutor.Classroom.Files;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Tables;

namespace Tutor.Classroom.Authoring;

/// <summary>A teacher's spreadsheet of variants, as a table that formulas read.</summary>
/// <param name="Columns">The names of those after the variant's number.</param>
public sealed partial record VariantTable(string Csv, int Rows, IReadOnlyList<string> Columns)
{
    /// <summary>
    /// The first row has the headings; the variants' numbers are in the first column, or else are the rows' places.
    /// </summary>
    public static VariantTable Read(byte[] file)
    {
        if (TableFile.Read(file, TableShelf.MaxRows) is not [{ Rows: [var head, _, ..] all }, ..])
        {
            throw new BadInputException(
                "В таблице нужны строка заголовков и хотя бы один вариант.",
                "The table needs a row of headings and at least one variant."
            );
        }

        var rows = all.Skip(1).ToList();
        var used = Enumerable
            .Range(0, all.Max(row => row.Cells.Count))
            .Where(column => all.Any(row => row[column].Length > 0))
            .ToList();
        if (NumberHeading().IsMatch(head[used[0]]))
        {
            CheckNumbers(rows, used[0]);
            used.RemoveAt(0);
        }

        var columns = used.ConvertAll(column => ReadColumn(head[column], column, rows));
        if (
            columns.Count == 0
            || columns.Select(column => column.Name).Append("variant").Distinct().Count() <= columns.Count
        )
        {
            throw new BadInputException(
                "Нужен хотя бы один столбец данных, и имена столбцов не должны повторяться.",
                "At least one column of data is needed, and no two columns may have one name."
            );
        }

        List<string> numbers = ["variant", .. rows.Select((_, at) => $"{at + 1}")];
        return new VariantTable(
            CsvOf([numbers, .. columns.Select(column => column.Cells)]),
            rows.Count,
            columns.ConvertAll(column => column.Name)
        );
    }

    /// <param name="columns">Each starts with its heading.</param>
    internal static string CsvOf(List<List<string>> columns)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        for (var row = 0; row < columns[0].Count; row++)
        {
            columns.ForEach(column => csv.WriteField(column[row]));
            csv.NextRecord();
        }

        csv.Flush();
        return OwnFiles.Clean(text.ToString());
    }

    private static void CheckNumbers(List<TextRow> rows, int column)
    {
        foreach (
            var (at, row) in rows.Index()
                .Where(one => Column.ReadNumber(one.Item[column].TrimEnd('.')) != one.Index + 1)
        )
        {
            throw new BadInputException(
                $"Строка {row.Number}: ожидается вариант {at + 1}. Варианты идут по порядку, начиная с 1.",
                $"Row {row.Number}: variant {at + 1} is expected. Variants run in order from 1."
            );
        }
    }

    /// <returns>The cells start with the heading.</returns>
    private static (string Name, List<string> Cells) ReadColumn(string heading, int column, List<TextRow> rows)
    {
        if (Heading().Match(heading) is not { Success: true, Groups: var parts })
        {
            throw new BadInputException(
                $"Столбец {column + 1}, «{heading}»: в заголовке нужны имя латинскими буквами и единица, "
                    + "например «F, кН» или «l [m]».",
                $"Column {column + 1}, '{heading}': a heading is a name in Latin letters and a unit, such as "
                    + "'F, kN' or 'l [m]'."
            );
        }

        var (name, unit) = (parts["name"].Value, parts["unit"].Value.Trim());
        var cells = rows.ConvertAll(row => row[column]);
        var numbers = cells.ConvertAll(cell =>
            cell.Replace(',', '.').Replace('−', '-').Replace(" ", "", StringComparison.Ordinal)
        );
        var notNumber = numbers.FindIndex(cell => cell.Length > 0 && double.IsNaN(Column.ReadNumber(cell)));
        if (unit.Length > 0 && notNumber >= 0)
        {
            throw new BadInputException(
                $"Строка {rows[notNumber].Number}, столбец {name}: «{cells[notNumber]}» — не число.",
                $"Row {rows[notNumber].Number}, column {name}: '{cells[notNumber]}' is not a number."
            );
        }

        return (
            name,
            [unit.Length > 0 ? $"{name} [{UnitCode(unit, name)}]" : name, .. notNumber < 0 ? numbers : cells]
        );
    }

    private static string UnitCode(string typed, string column) =>
        Paper.PaperUnit.Read(typed)?.Code
        ?? throw new BadInputException(
            $"Столбец {column}: неизвестная единица «{typed}».",
            $"Column {column}: unknown unit '{typed}'."
        );

    [GeneratedRegex(
        @"^(?:№|#|(?:No|number|variant|вар|номер)\b|вариант|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumberHeading();

    [GeneratedRegex(
        @"^(?<name>[A-Za-z][A-Za-z0-9_]{0,39}) ?(?:\[(?<unit>.{1,40})\]|\((?<unit>.{1,40})\)|,(?<unit>.{1,40}))?$"
    )]
    private static partial Regex Heading();
}
