using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>How far from its key the rounding of its terms can put a small difference of large terms.</summary>
internal static class RoundingBand
{
    public static bool Holds(OwnRun run, Step step, Expr formula, Frame frame, double key, double value)
    {
        var largestTerm = new LargestTerm(run.Variant.Sheet, frame, run.IsAnswered).Of(formula);
        var isWithinWidest = Tolerance.IsWithin(value, key, Tolerance.OfLargestTerm * largestTerm);
        return isWithinWidest
            && (
                Tolerance.IsZero(key, largestTerm)
                || Tolerance.IsWithin(value, key, Explained(run, step, key, largestTerm))
            );
    }

    private static double Explained(OwnRun run, Step step, double key, double largestTerm)
    {
        var inputs = run.StepsUnder(step, stopsAt: _ => true).FindAll(input => input.IsRounded);
        var explained = inputs.Sum(input => ShareOf(run, input)) * largestTerm;

        // Round inputs do not show how many digits the terms had on paper, so three are allowed for.
        var showsNoPrecision =
            explained == 0 && inputs.TrueForAll(input => run.EntryOf(input).Digits <= Precision.UsualDigits);
        return showsNoPrecision ? Tolerance.OfDrift * Math.Abs(key) : explained;
    }

    /// <summary>A unit in the last place of an input, as a share of it.</summary>
    private static double ShareOf(OwnRun run, Step input)
    {
        if (!run.IsAnswered(input))
        {
            return run.ComputedOf(input) == 0 ? 0 : Tolerance.OfLargestTerm;
        }

        var entry = run.EntryOf(input);
        var isExact = entry.Value == 0 || Function.AreEqual(entry.Value, run.Reference.Values[input.Variable.Slot]);
        var written = Math.Abs(input.Unit.FromSi(entry.Value));
        return isExact ? 0 : Math.Pow(10, Numbers.Order(written) + 1 - entry.Digits) / written;
    }
}
