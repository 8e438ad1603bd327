using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Diagnosis;

/// <summary>Names the slip behind a wrong answer.</summary>
internal static class Diagnoser
{
    public static Slip? Diagnose(OwnRun run, Step step)
    {
        var (value, frame) = (run.EntryOf(step).Value, run.Own.Copy());
        return step.Mistakes.FirstOrDefault(mistake => mistake.When?.Holds(frame) != false && Fits(mistake.Formula.Evaluate(frame))) is { } found
            ? Slip.Authored(found)
            : null;

        bool Fits(double wrong) => step.Kind == StepKind.Quantity ? Tolerance.Matches(value, wrong, 0.01, step.Unit) : Function.AreEqual(value, wrong);
    }
}
