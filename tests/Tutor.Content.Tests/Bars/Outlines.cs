namespace Tutor.Content.Tests.Bars;

/// <summary>Anticlockwise outlines of the tasks' figures and profiles, built from their sizes alone.</summary>
internal static class Outlines
{
    /// <summary>A figure of the handbook's appendix in the unit square, with any right angle at the origin.</summary>
    public static (double X, double Y)[] Figure(string code) =>
        code switch
        {
            "rectangle" => [(0, 0), (1, 0), (1, 1), (0, 1)],
            "right-triangle" => [(0, 0), (1, 0), (0, 1)],
            "isosceles-triangle" => [(0, 0), (1, 0), (0.5, 1)],
            "trapezoid" => [(0, 0), (1, 0), (0.75, 1), (0.25, 1)],
            "circle" or "ellipse" => Polygons.Circle(0.5, 0.5, 0.5),
            "half-circle" or "half-ellipse" => Under(x => 2 * Math.Sqrt(x * (1 - x))),
            "quarter-circle" or "quarter-ellipse" => Under(x => Math.Sqrt(1 - (x * x))),
            "circular-sector" =>
            [
                (0.5, 0),
                .. Arc(1, Math.PI / 3).Select(point => (0.5 + (point.X / Math.Sqrt(3)), point.Y)),
            ],
            "circular-segment" => Under(x => (2 * Math.Sqrt(1 - (3 * (x - 0.5) * (x - 0.5)))) - 1),
            "spandrel" => Under(x => 1 - Math.Sqrt(x * (2 - x))),
            "parabolic-segment" => Under(x => 4 * x * (1 - x)),
            "parabolic-half-segment" => Under(x => 1 - (x * x)),
            _ => throw new ArgumentOutOfRangeException(nameof(code), code, "No such figure."),
        };

    /// <summary>About the circle's centre, reaching <paramref name="halfAngle"/> to each side of the y axis.</summary>
    public static (double X, double Y)[] RingSector(double radius, double wall, double halfAngle) =>
        [.. Arc(radius + (wall / 2), halfAngle), .. Enumerable.Reverse(Arc(radius - (wall / 2), halfAngle))];

    /// <summary>Without fillets or slopes, about its centre.</summary>
    public static (double X, double Y)[] IBeam(double h, double b, double s, double t)
    {
        (double X, double Y)[] right =
        [
            (b / 2, -h / 2),
            (b / 2, t - (h / 2)),
            (s / 2, t - (h / 2)),
            (s / 2, (h / 2) - t),
            (b / 2, (h / 2) - t),
            (b / 2, h / 2),
        ];
        return [.. right, .. right.Select(point => (-point.X, -point.Y))];
    }

    /// <summary>About its centre, with the top flange towards x.</summary>
    public static (double X, double Y)[] Zed(double h, double b, double s, double t)
    {
        (double X, double Y)[] top =
        [
            (s / 2, (h / 2) - t),
            (b - (s / 2), (h / 2) - t),
            (b - (s / 2), h / 2),
            (-s / 2, h / 2),
        ];
        return [.. top, .. top.Select(point => (-point.X, -point.Y))];
    }

    /// <summary>Maps an outline and keeps it anticlockwise.</summary>
    public static (double X, double Y)[] Mapped(
        this (double X, double Y)[] outline,
        Func<double, double, (double X, double Y)> map
    ) =>
        outline.Select(point => map(point.X, point.Y)).ToArray() is var mapped && new Polygons(mapped).Area > 0
            ? mapped
            : Polygons.Hole(mapped);

    public static (double X, double Y)[] Moved(this (double X, double Y)[] outline, double right, double up) =>
        outline.Mapped((x, y) => (x + right, y + up));

    public static (double X, double Y)[] Turned(this (double X, double Y)[] outline, double degrees) =>
        double.SinCosPi(degrees / 180) is var (sin, cos)
            ? outline.Mapped((x, y) => ((x * cos) - (y * sin), (x * sin) + (y * cos)))
            : outline;

    private static (double X, double Y)[] Arc(double radius, double halfAngle) =>
        [
            .. Enumerable
                .Range(-300, 601)
                .Select(at => at * halfAngle / 300)
                .Select(turn => (-radius * Math.Sin(turn), radius * Math.Cos(turn))),
        ];

    // The points crowd towards the ends, where a circle's slope is infinite.
    private static (double X, double Y)[] Under(Func<double, double> height) =>
        [
            (0, 0),
            (1, 0),
            .. Enumerable.Range(0, 601).Select(at => (1 + double.CosPi(at / 600.0)) / 2).Select(x => (x, height(x))),
        ];
}
