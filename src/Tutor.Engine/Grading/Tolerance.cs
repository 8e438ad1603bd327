using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Grading;

/// <summary>When a value matches a key.</summary>
public static class Tolerance
{
    public const double Default = 0.02;

    /// <summary>The widest band of a small difference, as a share of the largest term that it is made of.</summary>
    public const double OfLargestTerm = 0.002;

    /// <summary>How far rounding may take a correct result from the exact one.</summary>
    internal const double OfDrift = 0.05;

    /// <summary>The most that a check which should be zero may come to, as a share of its largest term.</summary>
    internal const double OfZeroCheck = 0.03;

    /// <summary>The most that rounding to three digits changes a value by.</summary>
    internal const double OfThreeDigits = 0.005;

    // Keeps the edge of the band inside it despite binary arithmetic.
    private const double Edge = 1 + 1e-8;

    /// <summary>
    /// Both values are in SI. Rounding to two digits is judged in the unit that the step is written in.
    /// </summary>
    public static bool Matches(double value, double key, double relative, Unit unit) =>
        IsWithin(value, key, relative * Math.Abs(key)) || IsRounding(unit.FromSi(value), unit.FromSi(key));

    internal static bool IsWithin(double value, double key, double band) =>
        double.IsFinite(key) && (Math.Abs(value - key) <= band * Edge || Function.AreEqual(value, key));

    /// <summary>Whether a value is no more than what binary arithmetic leaves of terms that cancel.</summary>
    internal static bool IsZero(double value, double largestTerm) => Math.Abs(value) <= 1e-8 * largestTerm;

    /// <summary>An exact half may be rounded either way.</summary>
    private static bool IsRounding(double value, double key) =>
        Function.AreEqual(value, Numbers.Round(key, 2))
        || Function.AreEqual(value, Numbers.Round(key * (1 - 1e-10), 2));
}
