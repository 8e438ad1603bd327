using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads a given's <c>column</c> or <c>cipher</c>.</summary>
/// <param name="variantTable">The variants file's <c>variant_table</c>.</param>
internal sealed class TableSourceLoader(TableShelf tables, YamlValue? variantTable)
{
    public static Table TableOf(TableShelf tables, YamlValue name) =>
        tables.Find(name.Scalar)
        ?? throw name.Fault($"Нет таблицы «{name.Scalar}».", $"There is no table '{name.Scalar}'.");

    /// <param name="rows">The table that the given is a row of, which may depend on earlier givens.</param>
    /// <param name="index">Stands for <c>&lt;j&gt;</c> in the column's name.</param>
    public TableSource? Load(YamlValue item, Variable variable, Expr? rows, Scope scope, int? index)
    {
        var (cipher, column) = (item["cipher"], item["column"]);
        if (cipher is null)
        {
            return column is null
                ? null
                : Read(
                    variantTable
                        ?? throw column.Fault(
                            "Назовите таблицу вариантов в начале файла: variant_table.",
                            "Name the table of variants at the top of the file: variant_table."
                        ),
                    column
                );
        }

        var (digit, letter) = (cipher.Allow("table", "column", "digit", "letter")["digit"], cipher["letter"]);
        if (column is not null || (digit is null) == (letter is null))
        {
            throw cipher.Fault(
                "Строку выбирает что-то одно: digit, letter или номер варианта.",
                "One thing chooses the row: a digit, a letter or the variant's number."
            );
        }

        var source = Read(cipher.Require("table"), cipher.Require("column"));
        var place = new CipherPlace(letter is not null, (int)(digit ?? letter)!.Number(1, CipherPlace.Furthest));
        try
        {
            return source with { Place = place, RowsByKey = CipherKeys.RowsOf(source.Table.Key.Cells, place.IsLetter) };
        }
        catch (BadInputException problem)
        {
            throw new ContentException([new ContentFault(new Place(tables.PathOf(source.Table)), problem.Reason)]);
        }

        TableSource Read(YamlValue tableName, YamlValue columnName)
        {
            var table = TableOf(tables, tableName);
            var name = columnName.Scalar.Replace("<j>", $"{index}", StringComparison.Ordinal);
            var found = table.FindColumn(name)
                ?? throw columnName.Fault(
                    $"В таблице {table.Name} нет столбца «{name}».",
                    $"The table {table.Name} has no column '{name}'."
                );
            var values = found.Cells.Select(cell => ValueOf(cell, found, variable, rows, scope, columnName));
            return new TableSource(table, found, [.. values]);
        }
    }

    /// <summary>A column without a unit is in the given's. An empty cell suits a given that is absent there.</summary>
    private static Expr ValueOf(string cell, Column column, Variable variable, Expr? rows, Scope scope, YamlValue field)
    {
        var (sort, vocabulary) = (variable.Sort, scope.Library.Vocabulary);
        if (cell.Length == 0)
        {
            return new Constant(double.NaN, sort);
        }

        if (variable.Unit is { } own)
        {
            var unit = column.Unit == Unit.One ? own : column.Unit;
            if (unit.Dimension != own.Dimension)
            {
                throw field.Fault(
                    $"Единица столбца, {unit.Show(Language.Ru)}, не подходит этой величине.",
                    $"The column's unit, {unit.Show(Language.En)}, does not suit this given."
                );
            }

            return Column.ReadNumber(cell) is var number && double.IsFinite(number)
                ? new Constant(unit.ToSi(number), sort) { Unit = unit }
                : throw field.Fault($"«{cell}» — не число.", $"'{cell}' is not a number.");
        }

        if (sort.Options.Contains(cell))
        {
            return new Constant(vocabulary.Add(cell), sort);
        }

        return rows is not null && sort.Tables.Any(table => table.FindRow(cell) >= 0)
            ? new RowLookUp(vocabulary, RowMatch.Exact, rows, new Constant(vocabulary.Add(cell), Sort.OneOf([cell])))
            : throw field.Fault(
                $"У этой величины не бывает значения «{cell}».",
                $"This given cannot have the value '{cell}'."
            );
    }
}
