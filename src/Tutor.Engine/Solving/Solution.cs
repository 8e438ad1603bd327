using Tutor.Engine.Algebra;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Solving;

/// <summary>One run through a sheet: the exact solution, or a student's own.</summary>
public sealed class Solution
{
    internal Solution(Variant variant, Frame frame) => (Variant, Frame) = (variant, frame);

    public Variant Variant { get; }

    public Sheet Sheet => Variant.Sheet;

    /// <summary>The steps that this run reaches, in order.</summary>
    public IEnumerable<Step> Steps => Sheet.Steps.Where(Reaches);

    /// <summary>Shared by readers, so whatever evaluates formulas takes a copy.</summary>
    internal Frame Frame { get; }

    /// <summary>The exact solution with the default picks. Data that leave a step undefined are bad input.</summary>
    public static Solution Of(Variant variant)
    {
        var frame = Calculator.Solve(variant);
        foreach (var line in variant.Sheet.LinesInOrder)
        {
            if (
                line is Step step
                && frame.Reached[step.Variable.Slot]
                && !double.IsFinite(frame.Values[step.Variable.Slot])
            )
            {
                throw new BadInputException(
                    $"При этих данных шаг {step.Id} ({step.Label.Ru}) не определён.",
                    $"With these data the step {step.Id} ({step.Label.En}) has no value."
                );
            }
        }

        Rule.Enforce(variant.Sheet.SolvedRequirements, frame);
        return new Solution(variant, frame);
    }

    public bool Reaches(Line line) => Frame.Reached[line.Variable.Slot];

    /// <summary>Null where the line is not reached, or is undefined.</summary>
    public Value? ValueOf(Line line) =>
        line is Step { Form: not null } step && Reaches(step)
            ? new ExpressionKey(Sheet, step, Frame).Collected(step.Formula)
            : Value.Of(
                Frame.Values[line.Variable.Slot],
                line.Variable.Sort,
                line.Variable.Unit,
                (line as Step)?.Options ?? [],
                Sheet.Vocabulary
            );

    /// <summary>The step's formula as this run works it, with its cases settled and its helpers written out.</summary>
    public Term WorkingOf(Step step) => new TermBuilder(Sheet, Frame.Copy()).Build(step.Formula);
}
