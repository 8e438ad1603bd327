using Tutor.Engine.Sheets;

namespace Tutor.Engine.Grading;

/// <summary>Finds the wrong value that has left a later formula undefined, and so cannot be carried.</summary>
internal static class Culprit
{
    public static Step? Among(IEnumerable<Step> causes, OwnRun run) =>
        causes
            .Select(step => (Step: step, Ratio: run.EntryOf(step).Value / run.ComputedOf(step)))
            .Where(one => !IsSlipOfUnits(one.Step, one.Ratio))
            .OrderByDescending(one => Wrongness(one.Ratio))
            .Select(one => one.Step)
            .FirstOrDefault();

    private static bool IsSlipOfUnits(Step step, double ratio)
    {
        var power = Math.Log10(ratio);
        var isPowerOfTen = Math.Round(power) != 0 && Math.Abs(power - Math.Round(power)) < 0.01;
        return step.Kind == StepKind.Quantity && isPowerOfTen;
    }

    /// <summary>A wrong sign is the likeliest to break a formula, then the value that is furthest off.</summary>
    private static double Wrongness(double ratio) => ratio > 0 ? Math.Abs(Math.Log(ratio)) : double.MaxValue;
}
