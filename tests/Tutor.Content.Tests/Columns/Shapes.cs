using Tutor.Content.Tests.Bars;

namespace Tutor.Content.Tests.Columns;

/// <summary>
/// Outlines of columns from the catalogues' sizes alone. Rolled flanges slope as in GOST 8239 and 8240; fillets are
/// left out.
/// </summary>
internal static class Shapes
{
    public static double RadiusX(Polygons section) => Math.Sqrt(section.Ix / section.Area);

    public static double RadiusY(Polygons section) => Math.Sqrt(section.Iy / section.Area);

    /// <summary>About its centre, web upright.</summary>
    public static (double X, double Y)[] IBeam(Solved task, string id)
    {
        var (h, b, s, t) = Sizes(task, id);
        var right = Flanged(h, s / 2, b / 2, t, 0.12);
        return [.. right, .. right.Select(point => (-point.X, -point.Y))];
    }

    /// <summary>A parallel-flange beam, with each fillet as a triangle of the same area.</summary>
    public static (double X, double Y)[] WideBeam(Solved task, string id)
    {
        var (h, b, s, t) = Sizes(task, id);
        var (leg, inner) = (task.Cell(id, "r") * Math.Sqrt(2 - (Math.PI / 2)), (h / 2) - t);
        (double X, double Y)[] top = [(s / 2, inner - leg), ((s / 2) + leg, inner), (b / 2, inner), (b / 2, h / 2)];
        (double X, double Y)[] right = [.. Enumerable.Reverse(top).Select(point => (point.X, -point.Y)), .. top];
        return [.. right, .. right.Select(point => (-point.X, -point.Y))];
    }

    /// <summary>The back of its web on the y axis, flanges to the right.</summary>
    public static (double X, double Y)[] Channel(Solved task)
    {
        var (h, b, s, t) = Sizes(task, "profile");
        return [(0, -h / 2), .. Flanged(h, s, b, t, 0.1), (0, h / 2)];
    }

    /// <summary>Its heel at the origin, legs along both axes.</summary>
    public static (double X, double Y)[] Angle(Solved task, string id)
    {
        var (b, t) = (task.Cell(id, "b"), task.Cell(id, "t"));
        return [(0, 0), (b, 0), (b, t), (t, t), (t, b), (0, b)];
    }

    public static double LeastRadius((double X, double Y)[] angle) => RadiusY(new Polygons(angle.Turned(-45)));

    public static (double X, double Y)[][] Tube(Solved task, string id, double x = 0, double y = 0) =>
        [
            Polygons.Circle(x, y, task.Cell(id, "D") / 2),
            Polygons.Hole(Polygons.Circle(x, y, (task.Cell(id, "D") / 2) - task.Cell(id, "t"))),
        ];

    public static Polygons ThreePlates(double width, double flange, double depth, double web) =>
        new(Outlines.IBeam(depth + (2 * flange), width, web, flange));

    /// <summary>
    /// An outline moved left until its centroid is half the spacing from the y axis, and its mirror image.
    /// </summary>
    public static (double X, double Y)[][] Pair((double X, double Y)[] outline, double spacing) =>
        Mirrored(outline.Moved(-(spacing / 2) - new Polygons(outline).CentroidX, 0));

    /// <summary>Two that touch on the y axis.</summary>
    public static Polygons Box((double X, double Y)[] outline) =>
        new(Mirrored(outline.Moved(-outline.Max(point => point.X), 0)));

    /// <summary>Two I-beams with a link, as wide as they are deep, between their webs.</summary>
    public static Polygons Linked(Solved task, (double X, double Y)[] beam, (double X, double Y)[] link) =>
        new([.. Pair(beam, task.Cell("profile", "h") + task.Cell("profile", "s")), link]);

    private static (double X, double Y)[][] Mirrored((double X, double Y)[] outline) =>
        [outline, outline.Mapped((x, y) => (-x, y))];

    private static (double H, double B, double S, double T) Sizes(Solved task, string id) =>
        (task.Cell(id, "h"), task.Cell(id, "b"), task.Cell(id, "s"), task.Cell(id, "t"));

    // The right side, upwards: a flange is t thick halfway between the web's face and its tip.
    private static (double X, double Y)[] Flanged(double h, double face, double tip, double t, double slope)
    {
        var (inner, taper) = ((h / 2) - t, slope * (tip - face) / 2);
        return
        [
            (tip, -h / 2),
            (tip, -inner - taper),
            (face, taper - inner),
            (face, inner - taper),
            (tip, inner + taper),
            (tip, h / 2),
        ];
    }
}
