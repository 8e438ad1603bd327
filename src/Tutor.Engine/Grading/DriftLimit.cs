using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>How far a result may lie from its exact value in a frame, and still be correct.</summary>
internal sealed class DriftLimit(Sheet sheet, Frame exact)
{
    private readonly LargestTerm terms = new(sheet, exact, isAnswered: _ => true);

    /// <param name="tolerance">The step's own, which stands where it is the wider.</param>
    public double Of(Step step, double tolerance)
    {
        var value = Math.Abs(exact.Values[step.Variable.Slot]);
        var ofSize = Math.Max(Tolerance.OfDrift, tolerance) * Math.Max(value, LargestOrdinate(step));

        // A zero check has no size of its own, nor has a deviation in per cent.
        var largestTerm = terms.Of(step.Formula);
        var isResidual = Tolerance.IsZero(value, largestTerm) || step.Unit.Code == "%";
        return isResidual ? Math.Max(ofSize, Math.Max(Tolerance.OfZeroCheck, tolerance) * largestTerm) : ofSize;
    }

    private double LargestOrdinate(Step step) =>
        sheet
            .DiagramOf(step)
            .Select(ordinate => Math.Abs(exact.Values[ordinate.Variable.Slot]))
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Max();
}
