using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Finds how large the terms of a result are, in the result's own unit: for (a − b) / c it is the larger of a / c and b
/// / c.
/// It looks into helpers and unanswered steps, where the student subtracted on paper.
/// </summary>
internal sealed class LargestTerm(Sheet sheet, Frame frame, Func<Step, bool> isAnswered)
{
    private Dictionary<int, double>? bySlot;

    public double Of(Expr formula) => Measure(formula).Largest;

    private static (double Value, double Largest) Whole(double value) => (value, Math.Abs(value));

    private (double Value, double Largest) Measure(Expr formula) =>
        formula switch
        {
            Reference reference => (reference.Evaluate(frame), Of(reference.Variable.Slot)),
            Operation operation => Measure(operation),
            Conditional cases => cases.Condition.Evaluate(frame) switch
            {
                1 => Measure(cases.Then),
                0 => Measure(cases.Otherwise),
                _ => (double.NaN, Of(cases.Otherwise)),
            },
            _ => Whole(formula.Evaluate(frame)),
        };

    private double Of(int slot)
    {
        var line = sheet.LineAt(slot);
        var looksInside = line is Helper || (line is Step { Kind: StepKind.Quantity } step && !isAnswered(step));
        if (!looksInside || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return Math.Abs(frame.Values[slot]);
        }

        bySlot ??= [];
        return bySlot.TryGetValue(slot, out var size) ? size : bySlot[slot] = Of(line!.Formula);
    }

    private (double Value, double Largest) Measure(Operation operation)
    {
        var name = operation.Function.Name;
        if (name is not ("+" or "-" or "*" or "/" or "neg" or "abs" or "min" or "max" or "sqrt"))
        {
            return Whole(operation.Evaluate(frame));
        }

        var a = Measure(operation.First);
        var b = operation.Second switch
        {
            null => default,
            var divisor when name == "/" => Whole(divisor.Evaluate(frame)),
            var second => Measure(second),
        };
        var value = operation.Function.Apply(a.Value, b.Value);
        var largest = name switch
        {
            "+" or "-" => Math.Max(a.Largest, b.Largest),
            "*" => Math.Max(a.Largest * Math.Abs(b.Value), Math.Abs(a.Value) * b.Largest),
            "/" => a.Largest / Math.Abs(b.Value),
            "min" or "max" => value == a.Value ? a.Largest : b.Largest,
            "sqrt" when a.Value == 0 => Math.Sqrt(a.Largest),
            "sqrt" => Math.Min(Math.Sqrt(a.Largest), a.Largest / Math.Abs(value) / 2),
            _ => a.Largest,
        };
        return (value, largest);
    }
}
