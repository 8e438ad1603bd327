using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Binding;

/// <summary>
/// Builds operations, checking kinds and dimensions, and settles conditions that are known at loading.
/// </summary>
public static class Typing
{
    public const int MaxSize = 4000;

    private static readonly Frame NoValues = new(0);

    /// <summary>The value of a formula that uses no variable, or null.</summary>
    public static double? ConstantValue(Expr formula) =>
        formula switch
        {
            Constant constant => constant.Value,
            Operation operation when ConstantValue(operation.Operands[0]) is { } first => (
                operation.Operands.Count == 1 ? 0 : ConstantValue(operation.Operands[1])
            )
                is { } second
                ? operation.Function.Apply(first, second)
                : null,
            CellLookUp or RowLookUp when formula.Operands.All(operand => ConstantValue(operand) is not null) =>
                formula.Evaluate(NoValues.Copy()),
            _ => null,
        };

    public static Expr Expect(Expr formula, Sort sort, int offset = 0) =>
        formula.Sort.Fits(sort) || (sort.Kind == SortKind.Number && FitsAnyDimension(formula))
            ? formula
            : throw new FormulaException(
                offset,
                $"Здесь нужно: {sort.Description.Ru}, а получается: {formula.Sort.Description.Ru}.",
                $"Expected {sort.Description.En}, but this is {formula.Sort.Description.En}."
            );

    internal static Expr Apply(Function function, int offset, Expr first, Expr? second = null)
    {
        var operation = Capped(
            new Operation(function, ResultSort(function, offset, first, second), first, second),
            offset
        );
        return operation.Sort.Kind == SortKind.Truth && ConstantValue(operation) is { } known
            ? new Constant(known, Sort.Truth)
            : operation;
    }

    internal static Expr Choose(Expr condition, Expr then, Expr otherwise, int offset) =>
        ConstantValue(condition) switch
        {
            1 => then,
            0 => otherwise,
            _ => Capped(new Conditional(condition, then, otherwise, Common(then, otherwise, offset)), offset),
        };

    internal static Constant Undefined(Sort sort) => new(double.NaN, sort);

    internal static Sort Common(Expr first, Expr second, int offset)
    {
        if (second.Sort.Kind == SortKind.Number && FitsAnyDimension(first))
        {
            return second.Sort;
        }

        return first.Sort.Or(Expect(second, first.Sort, offset).Sort);
    }

    internal static Expr Capped(Expr formula, int offset) =>
        formula.Size <= MaxSize
            ? formula
            : throw new FormulaException(
                offset,
                $"В развёрнутой формуле больше {MaxSize} действий.",
                $"Written out, the formula has over {MaxSize} operations."
            );

    internal static Expr ExpectKind(Expr formula, SortKind kind, int offset) =>
        formula.Sort.Kind == kind ? formula : Expect(formula, new Sort(kind), offset);

    /// <summary>A bare zero needs no unit, nor does a case that is zero or undefined.</summary>
    private static bool FitsAnyDimension(Expr formula) =>
        formula.Sort.Fits(Sort.Pure)
        && formula switch
        {
            Constant constant => constant.Value == 0 || !double.IsFinite(constant.Value),
            Conditional cases => FitsAnyDimension(cases.Then) && FitsAnyDimension(cases.Otherwise),
            _ => false,
        };

    private static Sort ResultSort(Function function, int offset, Expr first, Expr? second)
    {
        if (function.Name is "==" or "!=" && second is not null)
        {
            Common(first, second, offset);
            return
                first.Sort.Kind != SortKind.Option
                || first.Sort.Options.Intersect(second.Sort.Options).Any()
                || (first is Constant && second is Constant)
                ? Sort.Truth
                : throw NoSuchOption(first.Sort, second.Sort, offset);
        }

        var kind = function.Signature == Signature.Logic ? SortKind.Truth : SortKind.Number;
        var a = ExpectKind(first, kind, offset).Sort.Dimension;
        var b = ExpectKind(second ?? first, kind, offset).Sort.Dimension;
        return function.Signature switch
        {
            Signature.Logic => Sort.Truth,
            Signature.Product => Sort.Number(a * b),
            Signature.Quotient => Sort.Number(a / b),
            Signature.SquareRoot => Raise(a, 0.5, offset),
            Signature.CubeRoot => Raise(a, 1.0 / 3, offset),
            Signature.Power => Raise(a, ConstantValue(Expect(second ?? first, Sort.Pure, offset)), offset),
            Signature.Pure => Expect(first, Sort.Pure, offset).Sort,
            var signature => (signature, Common(first, second ?? first, offset)) switch
            {
                (Signature.Same, var common) => common,
                (Signature.Comparison, _) => Sort.Truth,
                _ => Sort.Pure,
            },
        };
    }

    private static Sort Raise(Dimension dimension, double? exponent, int offset) =>
        dimension == Dimension.None ? Sort.Pure
        : exponent is { } known && dimension.Power(known) is { } raised ? Sort.Number(raised)
        : throw new FormulaException(
            offset,
            "Размерную величину можно возводить только в постоянную степень, кратную 1/12.",
            "A quantity with a unit can be raised only to a constant multiple of 1/12."
        );

    private static FormulaException NoSuchOption(Sort first, Sort second, int offset)
    {
        var (left, right) = (string.Join(", ", first.Options.Take(12)), string.Join(", ", second.Options.Take(12)));
        return new FormulaException(
            offset,
            $"Эти значения никогда не равны: ({left}) и ({right}).",
            $"These are never equal: ({left}) and ({right})."
        );
    }
}
