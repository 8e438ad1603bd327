using Tutor.Formulas.Units;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>Compares numbers by their figures. A line of working seldom writes all its unit factors out.</summary>
internal static class Figures
{
    private const int MaxOrder = 15;
    private static readonly int[] ForceOrders = [3, 0, 6];
    private static readonly int[] LengthOrders = [-2, 0, -3];

    /// <summary>The power of ten that is nearest to a ratio's size; 1 where there is none.</summary>
    public static double NearestTen(double ratio) =>
        Math.Round(Math.Log10(Math.Abs(ratio))) is >= -MaxOrder and <= MaxOrder and var order ? Math.Pow(10, order) : 1;

    /// <summary>The relative difference of two numbers; infinite where there is none to tell.</summary>
    public static double Gap(double value, double key) =>
        value == key ? 0 : double.MinNumber(Math.Abs((value / key) - 1), double.PositiveInfinity);

    /// <summary>The same once a power of ten is taken out.</summary>
    public static double GapOfFigures(double value, double key) => Gap(value / NearestTen(value / key), key);

    public static bool IsTen(double value) => GapOfFigures(value, 1) < 1e-9;

    /// <summary>One of each unit that a value of this dimension may be put in with, in SI.</summary>
    public static IEnumerable<double> UnitSizes(Dimension dimension, Unit? declared)
    {
        var customary =
            from force in ForceOrders
            from length in LengthOrders
            select Math.Pow(10, (force * dimension.ForcePower) + (length * dimension.LengthPower));
        return customary.Prepend(declared?.Factor ?? 1).Distinct();
    }
}
