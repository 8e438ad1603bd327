namespace Tutor.Content.Tests.Joints;

/// <summary>
/// Bolts from their geometry and statics, with no table. A value is in SI unless its name gives the unit.
/// </summary>
internal static class Bolts
{
    public static double Ordinary(
        double diameterMm,
        int planes,
        double bearingThickness,
        double shearMpa,
        double bearingMpa
    ) =>
        Math.Min(
            planes * shearMpa * Math.PI * diameterMm * diameterMm / 4,
            bearingMpa * diameterMm * bearingThickness * 1e3
        );

    /// <summary>
    /// One friction plane of a bolt from M18 to M24; the thread's area is the stress area of ISO 898.
    /// </summary>
    public static double Friction(double diameterMm, double tensileMpa, double friction, double reliability)
    {
        var threadPitch = diameterMm < 24 ? 2.5 : 3;
        return 0.7
            * tensileMpa
            * Math.PI
            / 4
            * Math.Pow(diameterMm - (0.9382 * threadPitch), 2)
            * friction
            / reliability;
    }

    /// <summary>The force on the worst bolt of equal vertical rows, from the height of each bolt.</summary>
    public static double Worst(int rows, int count, double pitch, double moment, double shear)
    {
        var heights = Enumerable.Range(0, count).Select(at => (at - ((count - 1) / 2.0)) * pitch).ToList();
        var inertia = rows * heights.Sum(y => y * y);
        return heights.Max(y => double.Hypot(moment * y / inertia, shear / (rows * count)));
    }

    /// <summary>The fewest friction bolts that hold a force, with the factor for a joint of few bolts.</summary>
    public static int Fewest(double force, double resistance, int abreast) =>
        Enumerable
            .Range(2, 60)
            .First(count =>
                count % abreast == 0
                && count
                    * resistance
                    * (
                        count switch
                        {
                            < 5 => 0.8,
                            < 10 => 0.9,
                            _ => 1,
                        }
                    )
                    >= force
            );
}
