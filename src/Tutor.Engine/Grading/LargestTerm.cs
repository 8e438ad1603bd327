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
    private readonly Dictionary<int, double> bySlot = [];

    public double Of(Expr formula) =>
        formula switch
        {
            Conditional cases => Of(cases.Condition.Holds(frame) ? cases.Then : cases.Otherwise),
            Reference reference => Of(reference),
            Operation operation => Of(operation),
            _ => Size(formula),
        };

    private double Of(Reference reference)
    {
        var slot = reference.Variable.Slot;
        if (!bySlot.TryGetValue(slot, out var size))
        {
            var line = sheet.LineAt(slot);
            var looksInside =
                (line is Helper || (line is Step { Kind: StepKind.Quantity } step && !isAnswered(step)))
                && System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack();
            size = bySlot[slot] = looksInside && line is not null ? Of(line.Formula) : Size(reference);
        }

        return size;
    }

    private double Of(Operation operation) =>
        (operation.Function.Name, operation.Operands) switch
        {
            ("+" or "-", [var a, var b]) => Math.Max(Of(a), Of(b)),
            ("neg" or "abs", [var a]) => Of(a),
            ("*", [var a, var b]) => Math.Max(Of(a) * Size(b), Size(a) * Of(b)),
            ("/", [var a, var b]) => Of(a) / Size(b),
            ("min" or "max", [var a, var b]) => Of(operation.Evaluate(frame) == a.Evaluate(frame) ? a : b),
            ("sqrt", [var a]) => Size(a) == 0
                ? Math.Sqrt(Of(a))
                : Math.Min(Math.Sqrt(Of(a)), Of(a) / Size(operation) / 2),
            _ => Size(operation),
        };

    private double Size(Expr formula) => Math.Abs(formula.Evaluate(frame));
}
