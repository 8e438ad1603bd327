using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Rendering.Working;

/// <summary>
/// The asked steps that a student has not answered. The own run fills them in, so whatever rests on them would give
/// them away.
/// </summary>
internal sealed class Gaps(GradedSheet graded)
{
    private readonly HashSet<Step> answered = [.. graded.Marks.Where(mark => mark.IsJudged).Select(mark => mark.Step)];

    // A wrong answer that is not carried, such as a zero, is replaced in the own run by the computed value.
    private readonly HashSet<Step> replaced =
    [
        .. graded
            .Marks.Where(mark => mark.Verdict == Verdict.Wrong && !IsCarriedOn(mark, graded))
            .Select(mark => mark.Step),
    ];

    private readonly Dictionary<Line, List<Step>> known = [];

    public bool IsAnswered(Step step) => answered.Contains(step) && !replaced.Contains(step);

    public bool IsMissing(Step step) => graded.IsAsked(step) && !IsAnswered(step);

    public IReadOnlyList<Step> Under(Line line)
    {
        if (!known.TryGetValue(line, out var steps))
        {
            var formulas = line is Step { Kind: StepKind.Pick } pick
                ? pick.Rules.Select(rule => rule.Condition)
                : [line.Formula];
            known[line] = steps = [
                .. formulas
                    .SelectMany(Inputs)
                    .Where(input => input.Index < line.Index)
                    .Distinct()
                    .SelectMany(input =>
                        input is Step step && graded.IsAsked(step) ? (IsAnswered(step) ? [] : [step])
                        : input is Step own && IsAnswered(own) ? []
                        : Under(input)
                    )
                    .Distinct()
                    .OrderBy(step => step.Index),
            ];
        }

        return steps;
    }

    private static bool IsCarriedOn(Mark mark, GradedSheet graded) =>
        mark.Step.Kind == StepKind.Expression
            ? graded.Own.Frame.TypedCurveOf(mark.Step.Variable) is not null
            : mark.Read?.Code == graded.Own.ValueOf(mark.Step)?.Code;

    private IEnumerable<Line> Inputs(Expr formula)
    {
        var frame = graded.Own.Frame.Copy();
        frame.Reads = [];
        formula.Evaluate(frame);
        return frame.Reads.Select(graded.Own.Sheet.LineAt).OfType<Line>().Where(graded.Own.Reaches);
    }
}
