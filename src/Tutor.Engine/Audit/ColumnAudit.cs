using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Audit;

/// <summary>Finds the columns of a table of variants that nothing reads, so that students would not get them.</summary>
public static class ColumnAudit
{
    private static readonly string[] KeyNames = ["variant", "digit", "letter"];

    /// <param name="paths">The files that belong to this task alone. A shared table has other tasks' columns.</param>
    public static IEnumerable<ContentFault> Check(Sheet sheet, IEnumerable<string> paths)
    {
        var shelf = sheet.Content.Tables;
        var sources = sheet.Givens.Select(given => given.Source).OfType<TableSource>().ToList();
        var cells = sheet
            .Givens.SelectMany(given => (Expr?[])[given.Numbered, given.Default, .. given.Drawn?.Formulas ?? []])
            .Concat(sheet.Lines.Select(line => line.Formula))
            .SelectMany(formula => formula?.SelfAndDescendants() ?? [])
            .OfType<CellLookUp>()
            .ToList();
        var tables = paths
            .Where(path => path.EndsWith(".csv", StringComparison.Ordinal))
            .Select(path => shelf.Find(Path.GetFileNameWithoutExtension(path)))
            .OfType<Table>()
            .Where(table => KeyNames.Contains(table.Key.Name) || sources.Exists(source => source.Table == table));
        return
        [
            .. tables.SelectMany(
                table => table.Columns.Skip(1).Where(column => !IsRead(table, column)),
                (table, column) =>
                    new ContentFault(
                        new Place(shelf.PathOf(table)),
                        new Text(
                            $"Столбец «{column.Name}» ни к чему не относится: студенты его значений не получат.",
                            $"Nothing uses the column '{column.Name}': the students would not get its values."
                        )
                    )
            ),
        ];

        bool IsRead(Table table, Column column) =>
            sources.Exists(source => source.Column == column)
            || cells.Exists(cell =>
                cell.Row.Sort.Tables.Contains(table)
                && (cell.Column.Sort.Kind != SortKind.Option || cell.Column.Sort.Options.Contains(column.Name))
            );
    }
}
