using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Audit;

/// <summary>Moves each value of an exact solution by 8 %, up and down. The task must then not be solved.</summary>
internal static class OffValueAudit
{
    private const double Off = 0.08;

    public static IEnumerable<ContentFault> Check(GradedSheet exact)
    {
        var terms = new LargestTerm(exact.Own.Sheet, exact.Run.Reference, isAnswered: _ => false);
        foreach (var step in exact.Own.Steps.Where(step => step is { Kind: StepKind.Quantity, IsExact: false }))
        {
            // An author who allows a wide tolerance means it.
            var off = Math.Max(Off, Off / Tolerance.OfDrift * StepJudge.ToleranceOf(exact.Run, step));
            var key = exact.Run.Reference.Values[step.Variable.Slot];
            var isZero = Tolerance.IsZero(key, terms.Of(step.Formula));
            if (!isZero && (Passes(exact, step, key * (1 + off)) || Passes(exact, step, key * (1 - off))))
            {
                var percent = Numbers.Plain(100 * off);
                yield return new ContentFault(
                    step.Place,
                    new Text(
                        $"{step.Id}: с ошибкой в {percent} % в этом значении задача считается решённой.",
                        $"{step.Id}: with this value {percent} % off, the task is still solved."
                    )
                );
            }
        }
    }

    private static bool Passes(GradedSheet exact, Step step, double value)
    {
        // The step's own verdict rules out nearly every value, and is far cheaper than grading the sheet.
        var run = exact.Run;
        if (new StepJudge(run, step, value).Judge([]) is not { Verdict: Verdict.Correct, MisprintedIn: null })
        {
            return false;
        }

        var tolerance = StepJudge.ToleranceOf(run, step);
        if (step.Alternatives.Any(way => Tolerance.Matches(value, way.Evaluate(run.Own), tolerance, step.Unit)))
        {
            return false;
        }

        var answers = exact.Marks.ToDictionary(mark => mark.Step.Id, mark => mark.Typed ?? "");
        answers[step.Id] = SimulatedStudent.Type(exact.Own.Sheet, step, value) ?? "";
        return Grader.Grade(run.Variant, answers, exact.Options).IsSolved;
    }
}
