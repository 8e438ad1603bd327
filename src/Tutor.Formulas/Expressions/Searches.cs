using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Expressions;

/// <summary>
/// The row that passes a filter with the least or greatest score, or that score itself; on a tie, the first.
/// </summary>
public sealed class RowSearch(
    Vocabulary vocabulary,
    Variable row,
    Expr table,
    Expr score,
    Expr filter,
    bool isGreatest,
    bool givesRow
) : Expr(givesRow ? row.Sort : score.Sort, table, score, filter)
{
    private readonly Expr[] conditions = [.. ConditionsOf(filter)];

    public override double Evaluate(Frame frame)
    {
        var (bestRow, bestScore) = (double.NaN, double.NaN);
        if (table.Evaluate(frame) is not (>= 0 and var tableValue))
        {
            return double.NaN;
        }

        // The rows that are passed over are no part of the solution, so what they touch is not noted.
        var noted = (frame.ClosestTie, frame.RanOffTable, frame.NotesTies);
        var rows = vocabulary.TableOf(tableValue);
        var (first, count) = (vocabulary.ValueOf(new Row(rows, 0)), rows.RowCount);
        frame.Spend(count * Size);
        frame.NotesTies = false;
        for (var index = 0; index < count; index++)
        {
            frame.Values[row.Slot] = first + index;
            if (
                Passes(frame)
                && score.Evaluate(frame) is var value
                && !double.IsNaN(value)
                && (double.IsNaN(bestScore) || (isGreatest ? value > bestScore : value < bestScore))
            )
            {
                (bestRow, bestScore) = (first + index, value);
            }
        }

        (frame.ClosestTie, frame.RanOffTable, frame.NotesTies) = noted;
        return givesRow ? bestRow : bestScore;
    }

    private static IEnumerable<Expr> ConditionsOf(Expr filter) =>
        filter is Operation { Second: { } second } both && both.Function == Function.And
            ? ConditionsOf(both.First).Concat(ConditionsOf(second))
            : [filter];

    /// <summary>
    /// The first condition that fails settles it, unless all that the filter reads is being recorded.
    /// </summary>
    private bool Passes(Frame frame)
    {
        if (frame.Reads is not null)
        {
            return filter.Holds(frame);
        }

        foreach (var condition in conditions)
        {
            if (!condition.Holds(frame))
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>The first place in a range where a formula changes sign.</summary>
public sealed class RootSearch(Variable unknown, Expr body, Expr start, Expr end) : Expr(unknown.Sort, body, start, end)
{
    private const int Intervals = 32;
    private const int Halvings = 50;

    public override double Evaluate(Frame frame)
    {
        var noted = (frame.ClosestTie, frame.RanOffTable);
        frame.Spend((Intervals + Halvings) * Size);
        var root = Scan(frame, start.Evaluate(frame), end.Evaluate(frame));
        (frame.ClosestTie, frame.RanOffTable) = noted;
        return root;
    }

    private double Scan(Frame frame, double from, double to)
    {
        var (low, atLow) = (from, At(frame, from));
        for (var interval = 1; interval <= Intervals && atLow != 0; interval++)
        {
            var high = from + ((to - from) * interval / Intervals);
            var atHigh = At(frame, high);
            if (atLow * atHigh < 0)
            {
                for (var halving = 0; halving < Halvings; halving++)
                {
                    var middle = (low + high) / 2;
                    (low, high) = At(frame, middle) * atLow > 0 ? (middle, high) : (low, middle);
                }

                return high;
            }

            (low, atLow) = (high, atHigh);
        }

        return atLow == 0 ? low : double.NaN;
    }

    private double At(Frame frame, double x)
    {
        frame.Values[unknown.Slot] = x;
        return body.Evaluate(frame);
    }
}
