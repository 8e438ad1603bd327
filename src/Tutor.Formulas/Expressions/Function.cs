using System.Runtime.CompilerServices;

namespace Tutor.Formulas.Expressions;

/// <summary>How the dimension of a result follows from the operands.</summary>
public enum Signature
{
    /// <summary>The operands and the result share one dimension.</summary>
    Same,
    Product,
    Quotient,
    Power,
    SquareRoot,
    CubeRoot,

    /// <summary>Pure numbers in and out.</summary>
    Pure,

    /// <summary>Operands of one dimension give a pure number.</summary>
    SameToPure,
    Comparison,
    Logic,
}

/// <summary>A function of one or two numbers. One of arity 1 ignores its second argument.</summary>
public sealed record Function(string Name, int Arity, Signature Signature, Func<double, double, double> Apply)
{
    // Binary arithmetic must not decide a comparison or a rounding that is exact on paper.
    private const double Slack = 1e-9;

    public static Function Add { get; } = new("+", 2, Signature.Same, (a, b) => Cancel(a, a + b));

    public static Function Subtract { get; } = new("-", 2, Signature.Same, (a, b) => Cancel(a, a - b));

    public static Function Multiply { get; } = new("*", 2, Signature.Product, (a, b) => a * b);

    public static Function Divide { get; } = new("/", 2, Signature.Quotient, (a, b) => b == 0 ? double.NaN : a / b);

    public static Function Power { get; } = new("^", 2, Signature.Power, (a, b) => b == 2 ? a * a : Math.Pow(a, b));

    public static Function Negate { get; } = new("neg", 1, Signature.Same, (a, _) => 0 - a);

    public static Function Abs { get; } = new("abs", 1, Signature.Same, (a, _) => Math.Abs(a));

    public static Function Min { get; } = new("min", 2, Signature.Same, Math.Min);

    public static Function Max { get; } = new("max", 2, Signature.Same, Math.Max);

    /// <summary>+1 at zero, as a direction must be.</summary>
    public static Function Sign { get; } = new("sign", 1, Signature.SameToPure, (a, _) => double.IsNaN(a) ? a
            : a < 0 ? -1
            : 1);

    public static Function And { get; } = new("and", 2, Signature.Logic, (a, b) => a == 0 || b == 0 ? 0 : a * b);

    public static Function Or { get; } = new("or", 2, Signature.Logic, (a, b) => a == 1 || b == 1 ? 1 : a + b);

    public static IReadOnlyDictionary<string, Function> Standard { get; } =
        new[]
        {
            Add,
            Subtract,
            Multiply,
            Divide,
            Power,
            Negate,
            Abs,
            Min,
            Max,
            Sign,
            And,
            Or,
            new("not", 1, Signature.Logic, (a, _) => 1 - a),
            new("==", 2, Signature.Comparison, (a, b) => Truth(a, b, AreEqual(a, b))),
            new("!=", 2, Signature.Comparison, (a, b) => Truth(a, b, !AreEqual(a, b))),
            new("<=", 2, Signature.Comparison, (a, b) => Truth(a, b, a < b || AreEqual(a, b))),
            new(">=", 2, Signature.Comparison, (a, b) => Truth(a, b, a > b || AreEqual(a, b))),
            new("<", 2, Signature.Comparison, (a, b) => Truth(a, b, a < b && !AreEqual(a, b))),
            new(">", 2, Signature.Comparison, (a, b) => Truth(a, b, a > b && !AreEqual(a, b))),
            new("sqrt", 1, Signature.SquareRoot, (a, _) => Math.Sqrt(a)),
            new("cbrt", 1, Signature.CubeRoot, (a, _) => Math.Cbrt(a)),
            new("atan2", 2, Signature.SameToPure, Math.Atan2),
            new("round_up", 2, Signature.Same, (a, step) => Ceiling(a / step) * step),
            new("round_down", 2, Signature.Same, (a, step) => Floor(a / step) * step),
            new("round_to", 2, Signature.Same, (a, step) => Round(a / step) * step),
            new("mod", 2, Signature.Same, (a, step) => Cancel(a, a - (Floor(a / step) * step))),
            new("multiple_of", 2, Signature.Comparison, (a, step) => double.IsNaN(a / step) ? double.NaN
                : AreEqual(Round(a / step) * step, a) ? 1
                : 0),
            OfPure("sin", a => Cancel(1, Math.Sin(a))),
            OfPure("cos", a => Cancel(1, Math.Cos(a))),
            OfPure("tan", a => Cancel(1, Math.Tan(a))),
            OfPure("asin", Math.Asin),
            OfPure("acos", Math.Acos),
            OfPure("atan", Math.Atan),
            OfPure("sinh", Math.Sinh),
            OfPure("cosh", Math.Cosh),
            OfPure("tanh", Math.Tanh),
            OfPure("exp", Math.Exp),
            OfPure("ln", Math.Log),
            OfPure("lg", Math.Log10),
            OfPure("floor", Floor),
            OfPure("ceil", Ceiling),
            OfPure("round", Round),
        }.ToDictionary(function => function.Name);

    public bool IsOrdering { get; } = Name is "<" or "<=" or ">" or ">=";

    public static Function OfPure(string name, Func<double, double> apply) =>
        new(name, 1, Signature.Pure, (a, _) => apply(a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(double a, double b) =>
        a == b || (Math.Abs(a - b) <= Slack * Math.Abs(a) && Math.Abs(a - b) <= Slack * Math.Abs(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Truth(double a, double b, bool holds) =>
        double.IsNaN(a) || double.IsNaN(b) ? double.NaN
        : holds ? 1
        : 0;

    /// <summary>Makes a true zero of what is left when equal terms cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cancel(double term, double result) => Math.Abs(result) < 1e-12 * Math.Abs(term) ? 0 : result;

    private static double Floor(double value) => Math.Floor(value + Slack);

    private static double Ceiling(double value) => Math.Ceiling(value - Slack);

    private static double Round(double value) => Math.Round(value * (1 + 1e-12), MidpointRounding.AwayFromZero);
}
