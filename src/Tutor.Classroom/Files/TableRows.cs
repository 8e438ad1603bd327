using Tutor.Formulas;
using Tutor.Formulas.Answers;

namespace Tutor.Classroom.Files;

/// <summary>
/// Collects the rows of one file within its limits. Empty rows and cells cost nothing until something follows them,
/// because a spreadsheet saves every cell that was ever formatted.
/// </summary>
internal sealed class TableRows(int maxRows)
{
    private List<TextRow> rows = [];
    private int rowsBefore;
    private long cellCount;
    private long textLength;

    public int MaxRows => maxRows;

    /// <param name="number">In its sheet, from 1.</param>
    public void Add(int number, IReadOnlyList<string> cells)
    {
        if (cells.All(string.IsNullOrWhiteSpace))
        {
            return;
        }

        if ((long)rowsBefore + number > maxRows || cells.Skip(FileLimits.MaxColumns).Any(cell => cell.Length > 0))
        {
            throw FileLimits.TooManyCells(maxRows);
        }

        Spend(Math.Min(cells.Count, FileLimits.MaxColumns));
        var row = new TextRow(number, [.. cells.Take(FileLimits.MaxColumns).Select(cell => Clean(cell, number))]);
        if (row.Filled.Any())
        {
            rows.Add(row);
        }
    }

    /// <summary>The rows added since the last sheet ended, each with the cells that it was given.</summary>
    public List<TextRow> Take()
    {
        var taken = rows;
        rowsBefore += taken.Count > 0 ? taken[^1].Number : 0;
        rows = [];
        return taken;
    }

    /// <summary>The same, with every row as wide as the widest.</summary>
    public TextTable TakeSheet(string? name)
    {
        var width = rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        Spend(rows.Sum(row => width - row.Cells.Count));
        return new TextTable(
            Take().ConvertAll(row => row with { Cells = [.. Enumerable.Range(0, width).Select(at => row[at])] }),
            name
        );
    }

    private void Spend(int cells)
    {
        var most = (long)maxRows * FileLimits.MeanColumns;
        if ((cellCount += cells) > most)
        {
            throw new BadInputException(
                $"В таблице больше {most} ячеек, считая пустые. Скопируйте нужные столбцы в новый файл.",
                $"The table has more than {most} cells, counting empty ones. "
                    + "Copy the columns that are needed to a new file."
            );
        }
    }

    private string Clean(string cell, int number)
    {
        if (cell.Length > FileLimits.MaxCellLength)
        {
            throw new BadInputException(
                $"Строка {number}: ячейка длиннее {FileLimits.MaxCellLength} знаков.",
                $"Row {number}: a cell is longer than {FileLimits.MaxCellLength} characters."
            );
        }

        // One stored text can be shown in every cell, so the text is counted apart from the file's size.
        textLength += cell.Length;
        return textLength > Math.Max(FileLimits.MaxUnpackedBytes, (long)maxRows * FileLimits.MaxColumns)
                ? throw FileLimits.UnpacksTooLarge()
            : cell.Length == 0 ? ""
            : TypedText.Clean(cell);
    }
}
