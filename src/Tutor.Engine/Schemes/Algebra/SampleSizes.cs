using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Schemes.Algebra;

/// <summary>
/// Turns the sizes of a scheme into algebra. Their values come from one variant with every given nudged by an amount of
/// its own, so that a = b in that variant does not pass for a rule.
/// </summary>
internal sealed class SampleSizes
{
    private const double Nudge = 0.01;
    private const double GoldenRatio = 1.618033988749895;

    private readonly Func<Size, Helper> lineOf;
    private readonly Frame drawn;
    private readonly Frame nudged;

    public SampleSizes(Variant sample, Func<Size, Helper> lineOf)
    {
        (this.lineOf, drawn, nudged) = (lineOf, sample.NewFrame(), sample.NewFrame());
        foreach (var variable in sample.Sheet.Givens.Select(given => given.Variable).Where(one => one.Unit is not null))
        {
            nudged.Values[variable.Slot] = Nudged(drawn.Values[variable.Slot], variable);
        }
    }

    public Linear Of(Size size)
    {
        if (size.Number is { } number)
        {
            return Linear.Of(number);
        }

        // Cases, look-ups and roundings are not seen through: such a size is one unknown to the algebra.
        var line = lineOf(size);
        return LinearOf(line.Formula)
            ?? Linear.From(Sym.Name(line.Id, Nudged(line.Formula.Evaluate(drawn), line.Variable)));
    }

    private static double Nudged(double value, Variable variable)
    {
        var share = Nudge * (0.2 + (Math.Sqrt(variable.Slot + 2) * GoldenRatio % 1));
        return value == 0 ? share * (variable.Unit?.Factor ?? 1) : value * (1 + share);
    }

    private static bool IsFactor(Expr formula, Linear? value) =>
        value is { IsNumber: true } && formula.Sort.Fits(Sort.Pure);

    private Linear? LinearOf(Expr formula)
    {
        if (formula is not Operation operation)
        {
            return formula is Constant constant ? Linear.Of(constant.Value) : AtomOf(formula);
        }

        var (left, right) = (operation.Operands[0], operation.Operands[^1]);
        var a = LinearOf(left);
        var b = operation.Operands.Count > 1 ? LinearOf(right) : a;
        return (operation.Function.Name, a, b) switch
        {
            (_, null, _) or (_, _, null) => null,
            ("+", _, _) => a + b,
            ("-", _, _) => a - b,
            ("neg", _, _) => a * -1,
            _ when a.IsNumber && b.IsNumber => Linear.Of(operation.Evaluate(drawn)),
            ("*", _, _) when IsFactor(left, a) => b * a.Constant,
            ("*", _, _) when IsFactor(right, b) => a * b.Constant,
            ("/", _, _) when IsFactor(right, b) && b.Constant != 0 => a * (1 / b.Constant),
            _ => AtomOf(formula),
        };
    }

    private Linear? AtomOf(Expr formula) => SymOf(formula) is { } atom ? Linear.From(atom) : null;

    private Sym? SymOf(Expr formula)
    {
        var value = formula.Evaluate(nudged);
        var parts = formula.Operands.Select(SymOf).ToList();
        return (formula, parts) switch
        {
            (Reference { Sort.Kind: SortKind.Number } given, _) => Sym.Name(given.Variable.Id, value),
            (Constant { Sort.Kind: SortKind.Number, Unit: var unit }, _) => Sym.Number(
                unit.FromSi(value),
                unit.Parts.Count == 0 ? "" : $"[{unit.Code}]",
                unit.Factor
            ),
            (Operation { Function.Name: "neg" }, [{ } a]) => -a,
            (Operation { Function.Name: "sqrt" or "sin" or "cos" or "tan" or "atan" } call, [{ } a]) => Sym.Call(
                call.Function.Name,
                value,
                a
            ),
            (Operation operation, [{ } a, { } b]) => operation.Function.Name switch
            {
                "+" => a + b,
                "-" => a - b,
                "*" => a * b,
                "/" => a / b,
                "^" when b.Text is "2" or "3" => a.Power((int)b.Value),
                _ => null,
            },
            _ => null,
        };
    }
}
