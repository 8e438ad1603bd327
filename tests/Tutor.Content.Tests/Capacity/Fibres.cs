namespace Tutor.Content.Tests.Capacity;

/// <summary>A plate of a section and the stress at which it yields.</summary>
internal sealed record Plate(double Width, double Depth, double Strength = 1);

/// <summary>
/// A stack of plates, from the bottom up, cut into thin fibres of an elastic and perfectly plastic steel.
/// </summary>
internal sealed class Fibres(params IReadOnlyList<Plate> plates)
{
    private const int PerPlate = 400;

    private readonly (double Y, double Area, double Strength)[] fibres =
    [
        .. plates.SelectMany(
            (plate, at) =>
                Enumerable
                    .Range(0, PerPlate)
                    .Select(i =>
                        (
                            plates.Take(at).Sum(lower => lower.Depth) + ((i + 0.5) * plate.Depth / PerPlate),
                            plate.Width * plate.Depth / PerPlate,
                            plate.Strength
                        )
                    )
        ),
    ];

    public double Depth { get; } = plates.Sum(plate => plate.Depth);

    public Polygons Outline =>
        new([
            .. plates.Select(
                (plate, at) =>
                    Polygons.Rectangle(
                        0,
                        plates.Take(at).Sum(lower => lower.Depth) + (plate.Depth / 2),
                        plate.Width,
                        plate.Depth
                    )
            ),
        ]);

    public double PlasticMoment => Moment(1e6 * fibres.Max(fibre => fibre.Strength) / Depth);

    /// <summary>At first yield of a section of one steel.</summary>
    public double ElasticMoment => Moment(plates[0].Strength / Math.Max(Outline.CentroidY, Depth - Outline.CentroidY));

    public static Fibres G1(double t, double flanges, double web) =>
        new(new(30 * t, 2 * t, flanges), new(t, 100 * t, web), new(30 * t, 2 * t, flanges));

    public static Fibres G2(double t, double strength) =>
        new(new(20 * t, 2 * t, strength), new(t, 100 * t, strength), new(40 * t, 2 * t, strength));

    /// <summary>
    /// The shear force that brings a web of this thickness to the stress <paramref name="strength"/> at the neutral
    /// axis.
    /// </summary>
    public double ShearCapacity(double web, double strength) =>
        strength * web * Outline.Ix / Outline.StaticMomentAbove(Outline.CentroidY);

    /// <summary>
    /// The moment when the elastic stress grows by <paramref name="gradient"/> a metre from the axis at which the
    /// forces balance.
    /// </summary>
    public double Moment(double gradient)
    {
        var (low, high) = (0.0, Depth);
        for (var halving = 0; halving < 40; halving++)
        {
            var axis = (low + high) / 2;
            (low, high) = Sum(axis, _ => 1) > 0 ? (axis, high) : (low, axis);
        }

        return Sum(low, y => y - low);

        double Sum(double axis, Func<double, double> arm) =>
            fibres.Sum(fibre =>
                Math.Clamp(gradient * (fibre.Y - axis), -fibre.Strength, fibre.Strength) * fibre.Area * arm(fibre.Y)
            );
    }
}
