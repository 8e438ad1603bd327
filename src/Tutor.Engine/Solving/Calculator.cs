using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Solving;

/// <summary>Computes the lines of a sheet from the values before them.</summary>
internal static class Calculator
{
    private const int MaxNestedSearches = 100;

    /// <summary>The exact run with the default picks. It refuses nothing: an undefined value stays undefined.</summary>
    public static Frame Solve(Variant variant)
    {
        var frame = variant.NewFrame();
        foreach (var line in variant.Sheet.LinesInOrder)
        {
            Run(variant.Sheet, line, frame);
        }

        return frame;
    }

    public static void Run(Sheet sheet, Line line, Frame frame, int depth = 0)
    {
        if (line.IsOpen(frame))
        {
            frame.Set(line.Variable, Compute(sheet, line, frame, depth));
        }
        else
        {
            frame.Skip(line.Variable);
        }
    }

    public static double Compute(Sheet sheet, Line line, Frame frame, int depth = 0)
    {
        frame.Spend(line.Formula.Size);
        return
            line is Step { Search: { } search } pick
            && Search(sheet, pick, search, frame, depth + 1) is var found
            && !double.IsNaN(found)
            ? found
            : line.Formula.Evaluate(frame);
    }

    /// <summary>The first rule that the pick's value in the frame breaks.</summary>
    public static Rule? BrokenRule(Step pick, Frame frame)
    {
        for (var at = 0; at < pick.Rules.Count; at++)
        {
            if (!pick.Rules[at].Condition.Holds(frame))
            {
                return pick.Rules[at];
            }
        }

        return null;
    }

    /// <summary>
    /// Tries candidates by running the lines below in place; the caller's own run overwrites them afterwards.
    /// Where none passes, a declared default stands, or else the last admissible candidate, so that the solution goes
    /// on.
    /// </summary>
    private static double Search(Sheet sheet, Step pick, PickSearch search, Frame frame, int depth)
    {
        if (depth > MaxNestedSearches)
        {
            throw new BadInputException(
                $"Переборы вложены слишком глубоко: больше {MaxNestedSearches} уровней.",
                $"The searches are nested too deep: over {MaxNestedSearches} levels."
            );
        }

        var noted = (frame.ClosestTie, frame.RanOffTable);
        var readBefore = frame.Reads?.Count ?? 0;
        var (best, bestScore, lastAdmissible) = (double.NaN, double.PositiveInfinity, double.NaN);
        var cost = pick.Rules.Sum(rule => rule.Condition.Size) + search.Until.Size + (search.Least?.Size ?? 0);
        foreach (var candidate in search.Candidates.All(frame))
        {
            frame.Reads?.RemoveRange(readBefore, frame.Reads.Count - readBefore);
            frame.Spend(cost);
            frame.Set(pick.Variable, candidate);
            if (BrokenRule(pick, frame) is not null)
            {
                continue;
            }

            (lastAdmissible, frame.RanOffTable) = (candidate, false);
            for (var at = pick.Index + 1; at <= search.LastLine; at++)
            {
                Run(sheet, sheet.LinesInOrder[at], frame, depth);
            }

            if (
                search.Until.Holds(frame)
                && !frame.RanOffTable
                && (search.Least?.Evaluate(frame) ?? 0) is var score
                && score < bestScore
            )
            {
                (best, bestScore) = (candidate, score);
                if (search.Least is null)
                {
                    break;
                }
            }
        }

        (frame.ClosestTie, frame.RanOffTable) = noted;
        return double.IsNaN(best) && pick.Formula is Constant { Value: double.NaN } ? lastAdmissible : best;
    }
}
