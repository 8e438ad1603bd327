using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>How far a result may lie from its exact value in a frame, and still be correct.</summary>
internal sealed class DriftLimit(Sheet sheet, Frame exact)
{
    // What binary arithmetic leaves of a zero, in a step's own unit.
    private const double Noise = 1e-10;

    private readonly LargestTerm terms = new(sheet, exact, isAnswered: _ => true);

    /// <param name="tolerance">The step's own, which stands where it is the wider.</param>
    public double Of(Step step, double tolerance)
    {
        var value = Math.Abs(exact.Values[step.Variable.Slot]);
        var ofSize = Math.Max(Tolerance.OfDrift, tolerance) * Math.Max(value, LargestOf(sheet.DiagramOf(step)));

        // A zero check has no size of its own, nor has a deviation in per cent.
        var largestTerm = terms.Of(step.Formula);
        var isResidual = Tolerance.IsZero(value, largestTerm) || step.Unit.Code == "%";
        var size = isResidual ? Math.Max(ofSize, Math.Max(Tolerance.OfZeroCheck, tolerance) * largestTerm) : ofSize;

        // A value that only repeats an earlier zero has no terms either.
        var alike = sheet.Steps.Where(other => other.Variable.Sort.Fits(step.Variable.Sort));
        return step.Unit.FromSi(size) < Noise ? Tolerance.OfZeroCheck * LargestOf(alike) : size;
    }

    private double LargestOf(IEnumerable<Step> steps) =>
        steps.Select(step => Math.Abs(exact.Values[step.Variable.Slot])).Where(double.IsFinite).DefaultIfEmpty().Max();
}
