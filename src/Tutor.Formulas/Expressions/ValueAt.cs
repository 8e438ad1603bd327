using Tutor.Formulas.Writing;

namespace Tutor.Formulas.Expressions;

/// <summary>The formula of a step that is a function of one variable, such as M(z).</summary>
/// <param name="Name">In TeX, without the argument.</param>
/// <param name="Argument">Its variable.</param>
/// <param name="Body">Its formula.</param>
public sealed record Curve(Text Name, Variable Argument, Expr Body);

/// <summary>An expression that was typed for a step, and the units that its letters and its result are in.</summary>
/// <param name="Formula">As it was read.</param>
/// <param name="SizeOf">One of a letter's units, in SI.</param>
/// <param name="Scale">One of the result's units, in SI.</param>
public sealed record TypedCurve(Written Formula, Func<Variable, double> SizeOf, double Scale)
{
    public double Evaluate(Frame frame) =>
        Scale * Formula.Evaluate(symbol => frame.Values[symbol.Variable!.Slot] / SizeOf(symbol.Variable));
}

/// <summary>A function at a point. Where it is a step's and the frame has the student's own, theirs is used.</summary>
/// <param name="curve">The function.</param>
/// <param name="point">Its argument.</param>
/// <param name="step">Null in the step's own formula, which leaves the point in the frame for its parts to use.</param>
public sealed class ValueAt(Curve curve, Expr point, Variable? step) : Expr(curve.Body.Sort, point, curve.Body)
{
    public Curve Curve => curve;

    public Expr Point => point;

    public Variable? Step => step;

    public override double Evaluate(Frame frame)
    {
        var slot = curve.Argument.Slot;
        var before = frame.Values[slot];
        frame.Values[slot] = point.Evaluate(frame);
        if (step is null)
        {
            return curve.Body.Evaluate(frame);
        }

        frame.Reads?.Add(step.Slot);
        var isDefined = !double.IsNaN(frame.Values[step.Slot]);
        var value = isDefined ? frame.TypedCurveOf(step)?.Evaluate(frame) ?? curve.Body.Evaluate(frame) : double.NaN;
        frame.Values[slot] = before;
        return value;
    }
}
