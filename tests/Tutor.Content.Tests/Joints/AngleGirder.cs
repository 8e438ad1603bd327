namespace Tutor.Content.Tests.Joints;

/// <summary>Section G4 as rectangles, which miss the angles' fillets by about a per cent of their area.</summary>
internal sealed class AngleGirder(Solved task)
{
    private readonly double web = task["t"];
    private readonly double leg = task.Cell("angle", "b");
    private readonly double thickness = task.Cell("angle", "t");

    public double Depth => 144 * web;

    private double Edge => 70 * web;

    /// <summary>From the top of the flange to the bolt line.</summary>
    private double BoltDepth => (Depth / 2) - new Polygons([.. Angle(1, 1)]).CentroidY;

    private IEnumerable<(double X, double Y)[]> Parts =>
        [Polygons.Rectangle(0, 0, web, 2 * Edge), .. Flange(1), .. Flange(-1)];

    private Polygons Gross => new([.. Parts]);

    public double PlateFlow(double shear) => shear * Gross.StaticMomentAbove(Edge) / Gross.Ix;

    public double FlangeFlow(double shear)
    {
        var flange = new Polygons([.. Flange(1)]);
        return shear * flange.Area * flange.CentroidY / Gross.Ix;
    }

    public double SeamFlow(double shear) => shear * Gross.StaticMomentAbove(0) / Gross.Ix;

    /// <summary>
    /// The resultant on the top flange's bolts when a force bears on it over <paramref name="width"/>.
    /// </summary>
    public double LoadedFlow(double shear, double force, double width) =>
        double.Hypot(FlangeFlow(shear), force / (width + (2 * BoltDepth)));

    public Polygons Net(double hole) => new([.. Parts, .. Holes(1, hole), .. Holes(-1, hole)]);

    private IEnumerable<(double X, double Y)[]> Flange(int up) =>
        [Polygons.Rectangle(0, up * (Edge + web), 40 * web, 2 * web), .. Angle(1, up), .. Angle(-1, up)];

    private IEnumerable<(double X, double Y)[]> Angle(int right, int up) =>
        [
            Polygons.Rectangle(right * (web + leg) / 2, up * (Edge - (thickness / 2)), leg, thickness),
            Polygons.Rectangle(
                right * (web + thickness) / 2,
                up * (Edge - ((leg + thickness) / 2)),
                thickness,
                leg - thickness
            ),
        ];

    private IEnumerable<(double X, double Y)[]> Holes(int up, double hole) =>
        new[]
        {
            Polygons.Rectangle(leg / 2, up * (Edge + web), hole, 2 * web),
            Polygons.Rectangle(-leg / 2, up * (Edge + web), hole, 2 * web),
            Polygons.Rectangle(leg / 2, up * (Edge - (thickness / 2)), hole, thickness),
            Polygons.Rectangle(-leg / 2, up * (Edge - (thickness / 2)), hole, thickness),
            Polygons.Rectangle(0, up * ((Depth / 2) - BoltDepth), web + (2 * thickness), hole),
        }.Select(Polygons.Hole);
}
