using System.Numerics;

namespace Tutor.Content.Tests.Bars;

/// <summary>
/// A prismatic bar's section: integrated where it is drawn, and read from its table where it is rolled.
/// </summary>
internal sealed record BarSection(double Area, double Ix, double Iy, IReadOnlyList<(double X, double Y)> Points)
{
    public static BarSection Of(Solved s)
    {
        if (s.Has("member"))
        {
            var (h, b) = (s.Cell("member", "h"), s.Cell("member", "b"));
            var shift = s.Code("shape") == "channel" ? (b / 2) - s.Cell("member", "z0") : 0;
            return new(
                s.Cell("member", "A"),
                s.Cell("member", "Ix"),
                s.Cell("member", "Iy"),
                Polygons.Rectangle(shift, 0, b, h)
            );
        }

        var whole = s.Has("t") ? new Polygons(Inset(0), Polygons.Hole(Inset(s["t"]))) : new Polygons(Inset(0));
        return new(whole.Area, whole.Ix, whole.Iy, [.. whole.Vertices]);

        (double X, double Y)[] Inset(double by) =>
            s.Has("d")
                ? Polygons.Circle(0, 0, (s["d"] / 2) - by)
                : Polygons.Rectangle(0, 0, s["b"] - (2 * by), s["h"] - (2 * by));
    }

    /// <summary>
    /// The plane of stress that balances the loads on the part beyond the cut, whose outward normal is z.
    /// </summary>
    public double Stress(double axial, Vector3 moment, double x, double y) =>
        (axial / Area) + (moment.X * y / Ix) - (moment.Y * x / Iy);
}
