using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Insights.Forecast;

/// <summary>A table with the columns student, item, skill and correct, in any order.</summary>
public static class OutcomeLog
{
    public const int MaxRows = 500_000;
    public const int MaxBytes = 30 << 20;

    private static readonly string[] Titles = ["student", "item", "skill", "correct"];

    public static IReadOnlyList<Outcome> Read(byte[] file)
    {
        var rows = TableFile.Read(file, MaxRows, MaxBytes) is [var first, ..] ? first.Rows : [];
        var header = rows.FirstOrDefault(row => Titles.Any(title => ColumnOf(title, row) >= 0));
        var columns = Array.ConvertAll(Titles, title =>
            header is not null && ColumnOf(title, header) is var column and >= 0
                ? column
                : throw new BadInputException(
                    $"Нет столбца «{title}». Нужны столбцы {string.Join(", ", Titles)}.",
                    $"The column “{title}” is missing. The log needs {string.Join(", ", Titles)}."
                )
        );
        return [.. rows.Where(row => row.Number > header?.Number).Select(row => ReadRow(row, columns))];
    }

    private static int ColumnOf(string title, TextRow row) =>
        row.Cells.ToList().FindIndex(cell => cell.Equals(title, StringComparison.OrdinalIgnoreCase));

    private static Outcome ReadRow(TextRow row, int[] columns)
    {
        var cells = Array.ConvertAll(columns, column => row[column]);
        if (Array.IndexOf(cells, "") is var empty and >= 0)
        {
            throw new BadInputException(
                $"Строка {row.Number}: не заполнен столбец «{Titles[empty]}».",
                $"Row {row.Number}: “{Titles[empty]}” is empty."
            );
        }

        return new Outcome(
            cells[0],
            cells[1],
            cells[2],
            cells[3].ToLowerInvariant() switch
            {
                "1" or "1.0" or "1,0" or "true" or "истина" => true,
                "0" or "0.0" or "0,0" or "false" or "ложь" => false,
                _ => throw new BadInputException(
                    $"Строка {row.Number}: в столбце «correct» должно быть 1 или 0, а не «{cells[3]}».",
                    $"Row {row.Number}: “correct” must be 1 or 0, not “{cells[3]}”."
                ),
            }
        );
    }
}
