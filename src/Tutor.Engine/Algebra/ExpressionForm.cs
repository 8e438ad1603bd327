using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Algebra;

/// <summary>The variable of an expression, and the range on which it is compared.</summary>
internal sealed record Argument(Variable Variable, string Name, Expr From, Expr To);

/// <summary>What a step's expression is written in.</summary>
/// <param name="Unit">The step's.</param>
/// <param name="Argument">Null for an expression such as 3qa/2.</param>
/// <param name="Letters">The givens that stay as letters.</param>
internal sealed record ExpressionForm(Unit Unit, Argument? Argument, IReadOnlyList<Variable> Letters)
{
    private const double Kilonewton = 1000;

    /// <summary>A formula of the step, free of the point at which the sheet holds its value.</summary>
    public static Expr BodyOf(Expr way) => way is ValueAt { Step: null } own ? own.Curve.Body : way;

    /// <summary>
    /// One unit of a dimension, in SI. Letters are put in with the step's unit of force and the variable's of length,
    /// so
    /// that they mix with bare numbers as they do on paper.
    /// </summary>
    public double SizeOf(Dimension dimension)
    {
        var force = FactorIn(Unit, Dimension.Force) ?? Kilonewton;
        var length = FactorIn(Argument?.Variable.Unit, Dimension.Length) ?? FactorIn(Unit, Dimension.Length) ?? 1;
        return Math.Pow(force, dimension.ForcePower) * Math.Pow(length, dimension.LengthPower);
    }

    public double SizeOf(Variable variable) => SizeOf(variable.Sort.Dimension);

    public bool IsFree(Variable? variable) =>
        variable is not null && (variable == Argument?.Variable || Letters.Contains(variable));

    /// <summary>Whether a line is worked out again when the letters take other values.</summary>
    public static bool FollowsLetters(Line? line) => line is Helper or Step { Kind: StepKind.Expression };

    private static double? FactorIn(Unit? unit, Dimension dimension) =>
        unit?.Parts.Select(part => part.Atom).FirstOrDefault(atom => atom.Dimension == dimension)?.Factor;
}
