using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Slips in reading a table: the wrong row or column, and no interpolation.</summary>
internal static class TableSlips
{
    // Inside a formula a cell is one of many things that can go wrong.
    private const double InFormula = 0.4;

    public static void Suggest(Working working)
    {
        foreach (var (part, _) in working.Parts)
        {
            if (part.Cell is { } cell)
            {
                // A cell that stands in several places is read once.
                var first = working.Parts.Find(other => ProfileSlips.IsSameCell(other.Term, part)).Term;
                if (ReferenceEquals(first, part))
                {
                    OfCell(working, part, cell);
                }
            }
            else if (
                part is Term.Interpolated { Source: { } source } interpolated
                && source.Locate(working.Frame) is var (_, rows, columns)
            )
            {
                OfInterpolation(working, interpolated, rows, columns);
            }
        }
    }

    public static double Interpolate(Table table, ColumnChoice columns, double key, Frame frame) =>
        double.IsFinite(key)
        && Bracket.Around(key, table.RowCount, row => columns.Has(row) ? table.Key[row] : double.NaN)
            is { IsOutside: false } rows
            ? rows.Blend(columns.Read(rows.Low, frame), columns.Read(rows.High, frame))
            : double.NaN;

    private static void OfCell(Working working, Term part, CellLookUp cell)
    {
        var (vocabulary, frame) = (working.Sheet.Vocabulary, working.Frame);
        var (table, row) = vocabulary.RowOf(cell.Row.Evaluate(frame));
        var columns = ColumnChoice.Of(vocabulary, table, cell.Column.Sort, cell.Column.Evaluate(frame), frame);
        foreach (var near in ((int[])[-2, -1, 1, 2]).Where(shift => row + shift >= 0 && row + shift < table.RowCount))
        {
            var value = Number(columns.Read(row + near, frame), part.Dimension);
            working.Changes(
                one => ProfileSlips.IsSameCell(one, part) ? value : null,
                (Math.Abs(near) == 1 ? 5 : 0.8) * (ReferenceEquals(part, working.Root) ? 1 : InFormula),
                SlipKind.TableRow,
                SymbolIn(part)
            );
        }

        OfColumns(working, part, table, columns, other => other[row]);
    }

    private static void OfInterpolation(Working working, Term.Interpolated part, Bracket rows, ColumnChoice columns)
    {
        var (table, frame) = (part.Table, working.Frame);
        var (low, high) = (columns.Read(rows.Low, frame), columns.Read(rows.High, frame));
        if (rows.Share > 0)
        {
            working.Sets(part, low, 14, SlipKind.NoInterpolation);
            working.Sets(part, high, 14, SlipKind.NoInterpolation);
            working.Sets(part, rows.Blend(high, low), 3, SlipKind.InterpolationReversed);
            working.Sets(part, low - ((high - low) * rows.Share), 3, SlipKind.PlusMinus);
        }

        foreach (
            var shift in ((int[])[-1, 1]).Where(shift => rows.Low + shift >= 0 && rows.High + shift < table.RowCount)
        )
        {
            working.Sets(
                part,
                rows.Blend(columns.Read(rows.Low + shift, frame), columns.Read(rows.High + shift, frame)),
                2,
                SlipKind.TableRow
            );
        }

        OfColumns(working, part, table, columns, other => rows.Blend(other[rows.Low], other[rows.High]));
    }

    /// <summary>A number from a column of another unit is copied as it is printed.</summary>
    private static void OfColumns(
        Working working,
        Term part,
        Table table,
        ColumnChoice columns,
        Func<Column, double> read
    )
    {
        if (columns is not { Low: { } low, High: { } high })
        {
            return;
        }

        var own = table.Columns.Index().First(one => one.Item == low).Index;
        var alike = table.Columns.Skip(1).Count(other => other.Unit.Code == low.Unit.Code) - 1;
        foreach (var (at, other) in table.Columns.Index().Skip(1).Where(one => one.Item.IsNumeric))
        {
            var isAlike = other.Unit.Code == low.Unit.Code;
            var isEnd = columns.Between.Share > 0 && (other == low || other == high);
            var weight = isEnd
                ? 8
                : (Math.Abs(at - own) == 1 ? 2.5 : 0.5)
                    + (isAlike ? 4.0 / Math.Max(alike, 1) : 0)
                    + (IsTwin(other.Name, low.Name) ? 2 : 0);
            var value = Number(low.Unit.ToSi(other.Unit.FromSi(read(other))), part.Dimension);
            var isNamed = ProfileSlips.NameOf(part) is not null;
            working.Changes(
                one => ProfileSlips.IsSameCell(one, part) ? value : null,
                weight * (isAlike || ReferenceEquals(part, working.Root) ? 1 : InFormula),
                isEnd ? SlipKind.NoInterpolation : SlipKind.NamedColumn,
                SymbolIn(part),
                isNamed ? working.Sheet.CellSymbols.Of(table, other) : null
            );
        }
    }

    /// <summary>The same property about the other axis, as <c>Ix</c> and <c>Iy</c> are.</summary>
    public static bool IsTwin(string one, string other) =>
        one is [var letter, 'x' or 'y'] && other is [var same, 'x' or 'y'] && letter == same;
}
