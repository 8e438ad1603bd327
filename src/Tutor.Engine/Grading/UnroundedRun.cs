using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// The student's solution worked again without its rounding. It keeps all that they decided: picks, choices, counts,
/// branches, and which of a step's right ways they took.
/// </summary>
internal sealed class UnroundedRun
{
    private readonly OwnRun run;
    private readonly List<(Line Line, Expr Way)> recomputed;

    public UnroundedRun(OwnRun run)
    {
        this.run = run;
        var misprinted = run.Marks.Where(mark => mark.MisprintedIn is not null).Select(mark => mark.Step).ToHashSet();
        recomputed =
        [
            .. run
                .Variant.Sheet.Lines.Where(line => run.Own.Reached[line.Variable.Slot] && !line.IsDecision)
                .Where(line => line is not Step step || !(misprinted.Contains(step) || IsReadOffChart(step)))
                .Select(line => (line, WayOf(line))),
        ];
        Frame = With(rounded: null);
    }

    public Frame Frame { get; }

    /// <summary>The same run with the rounding of one step alone put back.</summary>
    public Frame With(Step? rounded)
    {
        var frame = run.Own.Copy();
        foreach (var (line, way) in recomputed)
        {
            var slot = line.Variable.Slot;
            var rounding = line == rounded ? run.Own.Values[slot] - way.Evaluate(run.Own) : 0;
            frame.Values[slot] = way.Evaluate(frame) + rounding;
            if (line != rounded)
            {
                frame.ForgetTypedCurve(line.Variable);
            }
        }

        return frame;
    }

    /// <summary>Where a step is given a wider tolerance than the task, the difference is no matter of digits.</summary>
    private bool IsReadOffChart(Step step) => run.IsAnswered(step) && step.Tolerance > StepJudge.GeneralTolerance(run);

    /// <summary>
    /// The main formula where the value is a rounding of it, and otherwise the way that comes nearest.
    /// </summary>
    private Expr WayOf(Line line)
    {
        var isRoundingOfMain = Distance(line, line.Formula) <= Tolerance.OfThreeDigits * Math.Abs(run.ComputedOf(line));
        return line is Step step && !isRoundingOfMain
            ? step.Alternatives.Prepend(step.Formula).OrderBy(way => Distance(step, way)).First()
            : line.Formula;
    }

    private double Distance(Line line, Expr way) =>
        double.MinNumber(Math.Abs(way.Evaluate(run.Own) - run.Own.Values[line.Variable.Slot]), double.MaxValue);
}
