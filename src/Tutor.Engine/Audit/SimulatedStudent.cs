using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Audit;

/// <summary>
/// Works a variant as a person does: rounds each result, goes on from what is written, and picks by their own values.
/// </summary>
public sealed record SimulatedStudent
{
    public static SimulatedStudent Exact { get; } = new() { Digits = 12 };

    /// <summary>The significant digits that each result is rounded to.</summary>
    public int Digits { get; init; } = 3;

    /// <summary>The steps at which more are kept, as <see cref="Grading.Precision"/> advises.</summary>
    public IReadOnlyDictionary<Step, int>? MoreDigits { get; init; }

    /// <summary>Picks that are made in place of the defaults, in SI.</summary>
    internal IReadOnlyDictionary<Step, double>? Picks { get; init; }

    /// <summary>Whether only key steps are typed in. The others are still worked, and rounded, on paper.</summary>
    public bool TypesKeyStepsOnly { get; init; }

    /// <summary>A typical mistake of the rubric, made wherever it can be.</summary>
    public Mistake? Mistake { get; init; }

    /// <summary>Turns the result of a quantity, in the step's unit, into what is written down.</summary>
    public Func<Step, double, double>? Slip { get; init; }

    /// <summary>The answers as typed, by step id. A step that a slip has left undefined stays blank.</summary>
    public Dictionary<string, string> Solve(Variant variant)
    {
        var (sheet, frame, answers) = (variant.Sheet, variant.NewFrame(), new Dictionary<string, string>());
        foreach (var line in sheet.Lines)
        {
            Calculator.Run(sheet, line, frame);
            if (line is Step step && frame.Reached[step.Variable.Slot])
            {
                frame.Set(step.Variable, Work(step, frame));
                if (
                    (step.IsKey || (!TypesKeyStepsOnly && step.Scope != StepScope.LeftOut))
                    && Type(sheet, step, frame) is { } typed
                )
                {
                    answers[step.Id] = typed;
                }
            }
        }

        return answers;
    }

    internal static string? Type(Sheet sheet, Step step, double value) =>
        Value.Of(value, step.Variable.Sort, step.Variable.Unit, step.Options, sheet.Vocabulary) switch
        {
            Value.Quantity quantity => Numbers.Plain(quantity.Number),
            var other => other?.Code,
        };

    private string? Type(Sheet sheet, Step step, Frame frame) =>
        step.Kind == StepKind.Expression
            ? new Algebra.ExpressionKey(sheet, step, frame)
                .Collected(MadeAt(step, frame)?.Formula ?? step.Formula)
                ?.Code
            : Type(sheet, step, frame.Values[step.Variable.Slot]);

    private Mistake? MadeAt(Step step, Frame frame) =>
        Mistake is null
            ? null
            : step.Mistakes.FirstOrDefault(own => own.Place == Mistake.Place && own.When?.Holds(frame) != false);

    private double Work(Step step, Frame frame)
    {
        var value = MadeAt(step, frame)?.Formula.Evaluate(frame) ?? frame.Values[step.Variable.Slot];
        if (step.Kind != StepKind.Quantity)
        {
            return Picks?.GetValueOrDefault(step, value) ?? value;
        }

        var written = Slip?.Invoke(step, step.Unit.FromSi(value)) ?? step.Unit.FromSi(value);
        var digits = Math.Max(Digits, MoreDigits?.GetValueOrDefault(step) ?? 0);
        return step.Unit.ToSi(step.IsExact ? written : Numbers.Round(written, digits));
    }
}
