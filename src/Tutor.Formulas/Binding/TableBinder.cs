using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;
using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Binding;

/// <summary>Binds table look-ups, checking that the rows and columns they name exist.</summary>
internal sealed class TableBinder(Binder binder)
{
    public Expr Bind(CallNode call)
    {
        var arguments = call.Arguments.Select(binder.Bind).ToList();
        return (call.Name, arguments) switch
        {
            ("row", [var table, var key]) => FindRow(RowMatch.Exact, table, key, call.Offset),
            ("row_below", [var table, var key]) => FindRow(RowMatch.Below, table, key, call.Offset),
            ("row_above", [var table, var key]) => FindRow(RowMatch.Above, table, key, call.Offset),
            ("cell", [var row, var column]) => Cell(row, column, call.Offset),
            ("interpolate", [var table, var key, var column]) => new Interpolation(
                binder.Vocabulary,
                table,
                NumericKey(table, key, call.Offset),
                column,
                CellSort(table.Sort.Tables, column, call.Offset)
            ),
            ("cell", _) => throw Binder.WrongCount(call, "cell(row, column)"),
            ("interpolate", _) => throw Binder.WrongCount(call, "interpolate(table, key, column)"),
            _ => throw Binder.WrongCount(call, $"{call.Name}(table, key)"),
        };
    }

    public CellLookUp Cell(Expr row, Expr column, int offset) =>
        new(
            binder.Vocabulary,
            row,
            column,
            CellSort(Typing.ExpectKind(row, SortKind.Row, offset).Sort.Tables, column, offset)
        );

    private static Expr NumericKey(Expr table, Expr key, int offset)
    {
        foreach (var one in Typing.ExpectKind(table, SortKind.Table, offset).Sort.Tables)
        {
            Typing.Expect(
                key,
                one.Key.IsNumeric ? Sort.Number(one.Key.Unit.Dimension) : new Sort(SortKind.Option),
                offset
            );
        }

        return Typing.ExpectKind(key, SortKind.Number, offset);
    }

    private RowLookUp FindRow(RowMatch match, Expr table, Expr key, int offset)
    {
        if (match != RowMatch.Exact || key.Sort.Kind != SortKind.Option)
        {
            return new RowLookUp(binder.Vocabulary, match, table, NumericKey(table, key, offset));
        }

        var tables = Typing.ExpectKind(table, SortKind.Table, offset).Sort.Tables;
        return key.Sort.Options.Any(option => tables.Any(one => one.FindRow(option) >= 0))
            ? new RowLookUp(binder.Vocabulary, match, table, key)
            : throw new FormulaException(
                offset,
                $"В таблице {tables[0].Name} нет строки «{key.Sort.Options[0]}».",
                $"The table {tables[0].Name} has no row '{key.Sort.Options[0]}'."
            );
    }

    private Sort CellSort(IReadOnlyList<Table> tables, Expr column, int offset)
    {
        var columns =
            column.Sort.Kind == SortKind.Option
                ? [.. column.Sort.Options.SelectMany(name => Named(tables, name, offset))]
                : tables.SelectMany(table => Numbered(table, column, offset)).ToList();
        if (columns.Count > 0 && columns.All(one => one.IsNumeric && one.Unit.Dimension == columns[0].Unit.Dimension))
        {
            return Sort.Number(columns[0].Unit.Dimension);
        }

        if (columns.Count == 0 || columns.All(one => one.IsNumeric) || column.Sort.Kind != SortKind.Option)
        {
            throw new FormulaException(
                offset,
                "Столбцы таблицы не найдены или различны по размерности.",
                "The table's columns are missing or differ in dimension."
            );
        }

        var texts = Sort.OneOf(columns.SelectMany(one => one.Cells));
        foreach (var text in texts.Options)
        {
            binder.Vocabulary.Add(text);
        }

        return texts;
    }

    private static IEnumerable<Column> Numbered(Table table, Expr column, int offset)
    {
        Typing.Expect(column, Sort.Number(table.Across.Dimension), offset);
        return table.Columns.Skip(1).Where(one => !double.IsNaN(one.Heading));
    }

    private static List<Column> Named(IReadOnlyList<Table> tables, string name, int offset)
    {
        var found = tables.Select(table => table.FindColumn(name)).OfType<Column>().ToList();
        var known = string.Join(", ", tables[0].Columns.Select(one => one.Name));
        return found.Count > 0
            ? found
            : throw new FormulaException(
                offset,
                $"В таблице {tables[0].Name} нет столбца «{name}». Есть: {known}.",
                $"The table {tables[0].Name} has no column '{name}'. It has: {known}."
            );
    }
}
