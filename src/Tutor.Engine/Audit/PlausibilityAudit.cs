using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Audit;

/// <summary>A measure of a sound variant that no real structure would have. Numbers are in the unit.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Variant">What draws it on the command line.</param>
/// <param name="Measure">What is measured.</param>
/// <param name="Value">What it comes to.</param>
/// <param name="Unit">Of the value and the range.</param>
/// <param name="From">The least plausible value.</param>
/// <param name="To">The greatest.</param>
public sealed record Oddity(string Task, string Variant, Text Measure, double Value, Unit Unit, double From, double To)
{
    /// <summary>How many times it lies beyond the nearer end of the range.</summary>
    public double Excess => Value > To ? Value / To : From / Math.Max(Value, double.Epsilon);
}

/// <summary>
/// Finds variants that can be solved but make no sense as structures. They are no faults: a manual's rows are set as
/// printed, and a seed keeps its variant.
/// </summary>
internal static class PlausibilityAudit
{
    // Below this the sizes owe nothing to the load; above it the verdict needs no calculation.
    private const double LeastUse = 0.2;
    private const double MostUse = 3;

    private static readonly Text GoverningUse = new(
        "Наибольшее использование в проверках",
        "Greatest utilisation in the checks"
    );

    public static List<Oddity> Check(Variant variant, string arguments)
    {
        var solution = Solution.Of(variant);
        var (task, frame) = (variant.Sheet.Task.Id, solution.Frame.Copy());

        // In a design the other checks only steer the choice.
        var isDesign = solution.Steps.Any(step => step.IsRequired);
        var uses = solution
            .Steps.Where(step => step.IsRequired == isDesign)
            .Select(step => UseOf(step, frame))
            .Where(double.IsFinite);
        Oddity[] measures =
        [
            .. variant.Sheet.Plausible.Select(range => new Oddity(
                task,
                arguments,
                range.Label,
                Numbers.Clean(range.Unit.FromSi(Math.Abs(range.Formula.Evaluate(frame)))),
                range.Unit,
                range.From,
                range.To
            )),
            new(task, arguments, GoverningUse, uses.DefaultIfEmpty(double.NaN).Max(), Unit.One, LeastUse, MostUse),
        ];
        return [.. measures.Where(one => double.IsFinite(one.Value) && (one.Value < one.From || one.Value > one.To))];
    }

    /// <summary>The demand over the limit in a check that is written so; NaN for any other step.</summary>
    private static double UseOf(Step step, Frame frame) =>
        step is { Kind: StepKind.Choice, Formula: Operation { Function.Name: "<=", Operands: [var demand, var limit] } }
            ? Math.Abs(demand.Evaluate(frame) / limit.Evaluate(frame))
            : double.NaN;
}
