using Tutor.Content.Tests.Capacity;

namespace Tutor.Content.Tests.Girders;

/// <summary>Outlines of the girders' sections, from their sizes alone.</summary>
internal static class Sections
{
    /// <summary>The three plates that a design has picked; the suffix 1 takes those of the support zone.</summary>
    public static Fibres Picked(Solved task, string zone = "", double flanges = 1, double web = 1)
    {
        var flange = new Plate(task["b_f" + zone], task["t_f"], flanges);
        return new(flange, new(task["t_w" + zone], task["h_w"], web), flange);
    }

    /// <summary>
    /// A rolled tee with its root fillets, stem towards y = 0 and outer face at y = <paramref name="face"/>.
    /// </summary>
    public static (double X, double Y)[] Tee(Solved task, string profile, double depth, double face)
    {
        var (b, s, t, r) = (
            task.Cell(profile, "b"),
            task.Cell(profile, "s"),
            task.Cell(profile, "t"),
            task.Cell(profile, "r")
        );
        var fillet = Enumerable
            .Range(0, 61)
            .Select(at =>
                ((s / 2) + r - (r * double.CosPi(at / 120.0)), face - t - r + (r * double.SinPi(at / 120.0)))
            );
        (double X, double Y)[] right = [(s / 2, face - depth), .. fillet, (b / 2, face - t), (b / 2, face)];
        return [.. right, .. Enumerable.Reverse(right).Select(point => (-point.X, point.Y))];
    }

    /// <summary>An equal angle without fillets, whose legs run from its heel in the directions of the signs.</summary>
    public static (double X, double Y)[][] Angle(Solved task, (double X, double Y) heel, int alongX, int alongY)
    {
        var (b, t) = (task.Cell("angle", "b"), task.Cell("angle", "t"));
        return
        [
            Polygons.Rectangle(heel.X + (alongX * b / 2), heel.Y + (alongY * t / 2), b, t),
            Polygons.Rectangle(heel.X + (alongX * t / 2), heel.Y + (alongY * (b + t) / 2), t, b - t),
        ];
    }

    public static (double X, double Y)[] Opposite(this (double X, double Y)[] outline) =>
        [.. outline.Select(point => (-point.X, -point.Y))];

    /// <summary>The shear flow across a level for a unit shear force.</summary>
    public static double Flow(this Polygons section, double level) => section.StaticMomentAbove(level) / section.Ix;

    public static double LeastModulus(this Polygons section) =>
        section.Ix / section.Vertices.Max(point => Math.Abs(point.Y - section.CentroidY));
}
