using System.Collections.Concurrent;
using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Expressions;

public enum RowMatch
{
    Exact,

    /// <summary>The last row whose key is at or below the value.</summary>
    Below,

    /// <summary>The row after that one.</summary>
    Above,
}

/// <summary>A row found by its key. Off the table's end, the end row stands in and the frame notes it.</summary>
public sealed class RowLookUp(Vocabulary vocabulary, RowMatch match, Expr table, Expr key)
    : Expr(table.Sort with { Kind = SortKind.Row }, table, key)
{
    // Matching a name in either alphabet is slow, and a sheet has few options.
    private readonly ConcurrentDictionary<(Table, string), int> named = [];

    public override double Evaluate(Frame frame)
    {
        var (tableValue, keyValue) = (table.Evaluate(frame), key.Evaluate(frame));
        if (double.IsNaN(tableValue + keyValue))
        {
            return double.NaN;
        }

        var rows = vocabulary.TableOf(tableValue);
        return key.Sort.Kind == SortKind.Option ? ByName(rows, keyValue) : ByNumber(rows, keyValue, frame);
    }

    private double ByName(Table rows, double option) =>
        vocabulary.ValueOf(
            new Row(rows, named.GetOrAdd((rows, vocabulary.OptionOf(option)), name => name.Item1.FindRow(name.Item2)))
        );

    private double ByNumber(Table rows, double keyValue, Frame frame)
    {
        var span = Bracket.Around(keyValue, rows.RowCount, row => rows.Key[row]);
        frame.RanOffTable |= span.IsOutside;
        return vocabulary.ValueOf(
            new Row(
                rows,
                match switch
                {
                    RowMatch.Exact => span.Low >= 0 && Function.AreEqual(rows.Key[span.Low], keyValue) ? span.Low : -1,
                    RowMatch.Below => span.Low,
                    _ => span.High,
                }
            )
        );
    }
}

/// <summary>
/// A cell of a row. The column is named by an option, or by the number in its name, between which it interpolates.
/// </summary>
public sealed class CellLookUp(Vocabulary vocabulary, Expr row, Expr column, Sort sort) : Expr(sort, row, column)
{
    private readonly bool isFixedColumn =
        column is Constant { Sort.Kind: SortKind.Option } && sort.Kind == SortKind.Number;

    // Searches read one column of one table row after row, so it is not looked for by name each time.
    private Tuple<Table, Column>? last;

    public Expr Row => row;

    public Expr Column => column;

    public override double Evaluate(Frame frame)
    {
        var rowValue = row.Evaluate(frame);
        return
            last is { Item1: var table, Item2: var cells }
            && rowValue >= 0
            && vocabulary.RowOf(rowValue) is var at
            && at.Table == table
            ? cells.Read(at.Index, frame)
            : Find(rowValue, column.Evaluate(frame), frame);
    }

    private double Find(double rowValue, double columnValue, Frame frame)
    {
        if (double.IsNaN(rowValue + columnValue))
        {
            return double.NaN;
        }

        var (table, index) = vocabulary.RowOf(rowValue);
        var columns = ColumnChoice.Of(vocabulary, table, column.Sort, columnValue, frame);
        if (isFixedColumn && columns.Low is { } cells)
        {
            last = Tuple.Create(table, cells);
        }

        return Sort.Kind == SortKind.Number ? columns.Read(index, frame)
            : columns.Low is { } texts ? vocabulary.ValueOf(texts.Cells[index])
            : double.NaN;
    }
}

/// <summary>A value interpolated linearly between rows, and between columns where a number names the column.</summary>
public sealed class Interpolation(Vocabulary vocabulary, Expr table, Expr key, Expr column, Sort sort)
    : Expr(sort, table, key, column)
{
    public Expr Key => key;

    public Expr Column => column;

    public override double Evaluate(Frame frame) =>
        Locate(frame) is var (_, rows, columns)
            ? rows.Blend(columns.Read(rows.Low, frame), columns.Read(rows.High, frame))
            : double.NaN;

    public (Table Table, Bracket Rows, ColumnChoice Columns)? Locate(Frame frame)
    {
        var (tableValue, keyValue, columnValue) = (table.Evaluate(frame), key.Evaluate(frame), column.Evaluate(frame));
        if (double.IsNaN(tableValue + keyValue + columnValue))
        {
            return null;
        }

        var found = vocabulary.TableOf(tableValue);
        var columns = ColumnChoice.Of(vocabulary, found, column.Sort, columnValue, frame);
        var rows = Bracket.Around(keyValue, found.RowCount, row => columns.Has(row) ? found.Key[row] : double.NaN);
        frame.RanOffTable |= rows.IsOutside;
        return rows.Low < 0 ? null : (found, rows, columns);
    }
}

/// <summary>Whether a row belongs to a table.</summary>
public sealed class RowOfTable(Vocabulary vocabulary, Expr row, Expr table) : Expr(Sort.Truth, row, table)
{
    public Expr Table => table;

    public override double Evaluate(Frame frame) =>
        row.Evaluate(frame) is >= 0 and var found
        && table.Evaluate(frame) is >= 0 and var wanted
        && vocabulary.RowOf(found).Table == vocabulary.TableOf(wanted)
            ? 1
            : 0;
}
