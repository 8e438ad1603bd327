using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>
/// Collects the messages about one list, each under its row and, in a workbook of several, its sheet.
/// </summary>
internal sealed class RosterLog
{
    public List<RosterMessage> Messages { get; } = [];

    /// <summary>The key of the row being read, under which its messages are kept for the preview.</summary>
    public string? RowKey { get; set; }

    public string? Sheet { get; set; }

    public Text Place(int row) =>
        Sheet is null
            ? new Text($"Строка {row}", $"Row {row}")
            : new Text($"Строка {row} листа «{Sheet}»", $"Row {row} of sheet “{Sheet}”");

    public void Block(int row, string ru, string en) => Add(row, ru, en, blocksImport: true);

    public void Remark(int row, string ru, string en) => Add(row, ru, en, blocksImport: false);

    private void Add(int row, string ru, string en, bool blocksImport) =>
        Messages.Add(
            new RosterMessage(row, new Text($"{Place(row).Ru}: {ru}", $"{Place(row).En}: {en}"), blocksImport)
            {
                RowKey = RowKey,
            }
        );
}
