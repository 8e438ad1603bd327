using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// The units that a student puts numbers in with. A slip that breaks dimensions gives another result in each.
/// </summary>
/// <param name="ForceOrder">The power of ten of its unit of force, in newtons.</param>
/// <param name="LengthOrder">That of its unit of length, in metres.</param>
/// <param name="Weight">How much it is used, where the task has that unit of length.</param>
internal sealed record UnitSystem(int ForceOrder, int LengthOrder, double Weight)
{
    public static UnitSystem Si { get; } = new(0, 0, 0.3);

    /// <summary>Each value in the unit that the task gives it in. Angles stay in radians.</summary>
    public static UnitSystem Declared { get; } = new(3, -2, 1) { KeepsUnits = true };

    public static IReadOnlyList<(string Length, UnitSystem System)> Customary { get; } =
    [("cm", new(3, -2, 0.8)), ("m", new(3, 0, 0.6)), ("mm", new(0, -3, 0.5))];

    private bool KeepsUnits { get; init; }

    public static Unit? UnitOf(Term leaf) =>
        leaf switch
        {
            Term.Known known => known.Unit,
            Term.Literal literal => literal.Unit,
            Term.Found found => found.Unit,
            _ => null,
        };

    /// <summary>One of this system's units for a value, in SI.</summary>
    public double SizeOf(Term leaf) => SizeOf(leaf.Dimension, UnitOf(leaf));

    public double SizeOf(Dimension dimension, Unit? declared)
    {
        var isPure = dimension == Dimension.None;
        var keptUnit = KeepsUnits && declared?.Dimension == dimension ? declared : null;
        return isPure ? 1 : keptUnit?.Factor ?? TenTo(OrderOf(dimension));
    }

    private static double TenTo(double order) => order == (int)order ? Numbers.TenTo((int)order) : Math.Pow(10, order);

    private double OrderOf(Dimension dimension) =>
        (ForceOrder * dimension.ForcePower) + (LengthOrder * dimension.LengthPower);
}
