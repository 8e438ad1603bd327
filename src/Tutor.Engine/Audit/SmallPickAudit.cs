using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Audit;

/// <summary>
/// Takes each pick one size smaller, and works on exactly. The task may then be solved only if that size does suffice:
/// a required check has tried it, or it is within the tolerance of what the sheet computes for it.
/// </summary>
internal sealed class SmallPickAudit(GradedSheet exact)
{
    private const double StepWithoutSeries = 0.025;

    private Frame Frame => exact.Run.Own;

    private double Tolerance => StepJudge.GeneralTolerance(exact.Run);

    public IEnumerable<ContentFault> Check()
    {
        foreach (var pick in exact.Own.Steps.Where(step => step.Kind == StepKind.Pick))
        {
            if (SizeBelow(pick) is not { } smaller)
            {
                continue;
            }

            // What the pick's own rules settle needs no grading.
            var frame = Frame.Copy();
            frame.Set(pick.Variable, smaller);
            if (Calculator.BrokenRule(pick, frame) is not null || MissedDemand(pick, frame) is not { } demand)
            {
                continue;
            }

            var student = SimulatedStudent.Exact with { Picks = new Dictionary<Step, double> { [pick] = smaller } };
            var graded = Grader.Grade(exact.Own.Variant, student.Solve(exact.Own.Variant), exact.Options);
            if (graded.IsSolved && !IsTried(pick, graded))
            {
                var size = SimulatedStudent.Type(exact.Own.Sheet, pick, smaller);
                yield return new ContentFault(
                    pick.Place,
                    new Text(
                        $"{pick.Id}: выбор «{size}» меньше, чем требует {demand.Id}, но задача считается решённой.",
                        $"{pick.Id}: the pick '{size}' is below what {demand.Id} demands, yet the task is solved."
                    )
                );
            }
        }
    }

    private static bool IsTried(Step pick, GradedSheet graded) =>
        graded.Own.Steps.Any(check => check.IsRequired && graded.PicksUnder(check).Contains(pick));

    /// <summary>A step that a rule sizes the pick by, and that the default meets but the smaller size misses.</summary>
    private Step? MissedDemand(Step pick, Frame smaller) =>
        pick
            .Rules.Where(rule => !rule.IsLoose)
            .SelectMany(rule => rule.Condition.SelfAndDescendants())
            .OfType<Operation>()
            .Where(comparison => comparison.Function.IsOrdering)
            .Select(comparison =>
                comparison.Function.Name[0] == '>'
                    ? (Size: comparison.Operands[0], Bound: comparison.Operands[1])
                    : (Size: comparison.Operands[1], Bound: comparison.Operands[0])
            )
            .Where(sides => StepsIn(sides.Size).Contains(pick))
            .SelectMany(sides =>
                StepsIn(sides.Bound)
                    .Where(demand => demand.Kind == StepKind.Quantity && demand.Variable.Sort.Fits(sides.Size.Sort))
                    .Where(demand => sides.Size.Evaluate(Frame) >= ValueOf(demand, Frame))
                    .Where(demand => sides.Size.Evaluate(smaller) < (1 - Tolerance) * ValueOf(demand, smaller))
            )
            .FirstOrDefault();

    private IEnumerable<Step> StepsIn(Expr formula) =>
        formula
            .SelfAndDescendants()
            .OfType<Reference>()
            .Select(read => exact.Own.Sheet.LineOf(read.Variable))
            .OfType<Step>();

    private static double ValueOf(Step step, Frame frame) => frame.Values[step.Variable.Slot];

    private double? SizeBelow(Step pick)
    {
        var value = ValueOf(pick, Frame);
        if (pick.Variable.Sort.Kind == SortKind.Row)
        {
            var vocabulary = exact.Own.Sheet.Vocabulary;
            var row = vocabulary.RowOf(value);
            return row.Index > 0 ? vocabulary.ValueOf(new Row(row.Table, row.Index - 1)) : null;
        }

        if (pick.Variable.Sort.Kind != SortKind.Number)
        {
            return null;
        }

        var series = pick.Search?.Candidates.All(Frame.Copy()) ?? SeriesOfDefault(pick.Formula, value);
        return series
            .Where(size => size > 0 && size < value && !Function.AreEqual(size, value))
            .DefaultIfEmpty(value * (1 - StepWithoutSeries))
            .Max();
    }

    /// <summary>The size below, for each rounding that the default has.</summary>
    private IEnumerable<double> SeriesOfDefault(Expr formula, double value) =>
        formula
            .SelfAndDescendants()
            .Select(node =>
                node switch
                {
                    Operation { Function.Name: "round_up" or "round_to" or "round_down" } rounding => value
                        - rounding.Operands[1].Evaluate(Frame),
                    Operation { Function.Name: "ceil" } => value - 1,
                    _ => 0,
                }
            );
}
