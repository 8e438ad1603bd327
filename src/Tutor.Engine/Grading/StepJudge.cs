using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Gives the verdict on one readable answer, <paramref name="value"/>, from the two runs as they stand at its step.
/// </summary>
internal sealed class StepJudge(OwnRun run, Step step, double value)
{
    public static double ToleranceOf(OwnRun run, Step step) =>
        step.IsExact ? 0 : step.Tolerance ?? GeneralTolerance(run);

    public static double GeneralTolerance(OwnRun run) =>
        run.Options.Tolerance ?? run.Variant.Sheet.Tolerance ?? run.Options.DefaultTolerance;

    /// <param name="causes">The wrong steps that the step's own value rests on.</param>
    public Mark Judge(Step[] causes)
    {
        if (step.Kind == StepKind.Pick)
        {
            return JudgePick();
        }

        if (Matches(run.Reference.Values[step.Variable.Slot], step.Formula, run.Reference))
        {
            return new Mark(step, Verdict.Correct);
        }

        var hasOtherWays = step.Alternatives.Count > 0;
        if (hasOtherWays && step.IsOpen(run.Reference) && OtherWaysThatMatch(run.Reference).Any())
        {
            return new Mark(step, Verdict.Correct);
        }

        var fewest = Matches(run.ComputedOf(step), step.Formula, run.Own) ? causes : null;
        foreach (var way in hasOtherWays ? OtherWaysThatMatch(run.Own) : [])
        {
            var ofWay = run.CausesOf(step, way);
            fewest = fewest?.Length <= ofWay.Length ? fewest : ofWay;
        }

        if (fewest is not null)
        {
            return Following(fewest);
        }

        return
            run.Own.MisprintingManuals?.Order(StringComparer.Ordinal).FirstOrDefault(MatchesAsPrintedIn) is { } manual
            ? Following(causes) with
            {
                MisprintedIn = manual,
            }
            : new Mark(step, Verdict.Wrong);
    }

    private IEnumerable<Expr> OtherWaysThatMatch(Frame frame) =>
        step.Alternatives.Where(other => Matches(other.Evaluate(frame), other, frame));

    private Mark Following(Step[] causes) =>
        new(step, causes.Length == 0 ? Verdict.Correct : Verdict.Carried) { Cause = causes };

    private Mark JudgePick()
    {
        run.Own.Set(step.Variable, value);
        run.Reference.Set(step.Variable, value);
        if (step.IsOpen(run.Reference) && Calculator.BrokenRule(step, run.Reference) is null)
        {
            return new Mark(step, Verdict.Correct);
        }

        if (Calculator.BrokenRule(step, run.Own) is not { } broken)
        {
            return Following([
                .. step
                    .Rules.SelectMany(rule => run.CausesOf(step, rule.Condition))
                    .Distinct()
                    .OrderBy(cause => cause.Index),
            ]);
        }

        var typical = step.Mistakes.FirstOrDefault(mistake =>
            mistake.When?.Holds(run.Own) != false && Function.AreEqual(mistake.Formula.Evaluate(run.Own), value)
        );
        return new Mark(step, Verdict.Wrong)
        {
            Slip = typical is null ? Slip.Inadmissible(broken) : Slip.Authored(typical) with { BrokenRule = broken },
        };
    }

    private bool MatchesAsPrintedIn(string manual)
    {
        var frame = run.Own.Copy();
        frame.AsPrintedIn = manual;
        return Matches(run.ReplayOf(0, step).In(frame), step.Formula, frame);
    }

    private bool Matches(double key, Expr formula, Frame frame)
    {
        if (step.Kind == StepKind.Choice || step.IsExact)
        {
            return Function.AreEqual(value, key);
        }

        return Tolerance.Matches(value, key, ToleranceOf(run, step), step.Unit)
            || (double.IsFinite(key) && RoundingBand.Holds(run, step, formula, frame, key, value));
    }
}
