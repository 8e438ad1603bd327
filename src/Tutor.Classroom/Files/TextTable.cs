namespace Tutor.Classroom.Files;

/// <summary>A text file or one sheet of a workbook, without its empty rows.</summary>
/// <param name="Sheet">The sheet's name; null for text.</param>
/// <param name="Delimiter">What separated the cells; null for a workbook.</param>
public sealed record TextTable(IReadOnlyList<TextRow> Rows, string? Sheet = null, char? Delimiter = null);

/// <param name="Number">As a spreadsheet shows it, from 1.</param>
public sealed record TextRow(int Number, IReadOnlyList<string> Cells)
{
    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    /// <summary>Empty for a column that the row does not have.</summary>
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : "";
}
