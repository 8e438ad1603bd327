namespace Tutor.Content.Tests;

/// <summary>
/// A section as outlines, integrated by Green's theorem. Anticlockwise outlines are solid and clockwise ones are holes.
/// </summary>
internal sealed class Polygons(params IReadOnlyList<(double X, double Y)[]> outlines)
{
    public IEnumerable<(double X, double Y)> Vertices => outlines.SelectMany(outline => outline);

    public double Area => Sum((_, _) => 0.5);

    public double CentroidX => Sum((a, b) => (a.X + b.X) / 6) / Area;

    public double CentroidY => Sum((a, b) => (a.Y + b.Y) / 6) / Area;

    /// <summary>About the central axis parallel to x.</summary>
    public double Ix => Sum((a, b) => ((a.Y * a.Y) + (a.Y * b.Y) + (b.Y * b.Y)) / 12) - (Area * CentroidY * CentroidY);

    public double Iy => Sum((a, b) => ((a.X * a.X) + (a.X * b.X) + (b.X * b.X)) / 12) - (Area * CentroidX * CentroidX);

    public double Ixy =>
        Sum((a, b) => ((a.X * b.Y) + (2 * a.X * a.Y) + (2 * b.X * b.Y) + (b.X * a.Y)) / 24)
        - (Area * CentroidX * CentroidY);

    /// <summary>The plastic modulus for bending about x.</summary>
    public double Zx
    {
        get
        {
            var (low, high) = (Vertices.Min(point => point.Y), Vertices.Max(point => point.Y));
            for (var halving = 0; halving < 60; halving++)
            {
                (low, high) =
                    Above((low + high) / 2).Area > Area / 2 ? ((low + high) / 2, high) : (low, (low + high) / 2);
            }

            return 2 * StaticMomentAbove(low);
        }
    }

    /// <summary>By its centre.</summary>
    public static (double X, double Y)[] Rectangle(double x, double y, double width, double height) =>
        [
            (x - (width / 2), y - (height / 2)),
            (x + (width / 2), y - (height / 2)),
            (x + (width / 2), y + (height / 2)),
            (x - (width / 2), y + (height / 2)),
        ];

    /// <summary>Good to about 1e-5.</summary>
    public static (double X, double Y)[] Circle(double x, double y, double radius) =>
        [
            .. Enumerable
                .Range(0, 1440)
                .Select(at => (x + (radius * double.CosPi(at / 720.0)), y + (radius * double.SinPi(at / 720.0)))),
        ];

    public static (double X, double Y)[] Hole((double X, double Y)[] outline) => [.. Enumerable.Reverse(outline)];

    /// <summary>Of the part above a level, about the whole section's central axis.</summary>
    public double StaticMomentAbove(double level) =>
        Above(level) is var part ? part.Area * (part.CentroidY - CentroidY) : 0;

    public Polygons Above(double level) =>
        new([.. outlines.Select(outline => Edges(outline).SelectMany(edge => Clip(edge.A, edge.B, level)).ToArray())]);

    private static IEnumerable<((double X, double Y) A, (double X, double Y) B)> Edges(
        (double X, double Y)[] outline
    ) => outline.Select((point, at) => (point, outline[(at + 1) % outline.Length]));

    private static IEnumerable<(double X, double Y)> Clip((double X, double Y) a, (double X, double Y) b, double level)
    {
        if (a.Y >= level)
        {
            yield return a;
        }

        if (a.Y >= level != b.Y >= level)
        {
            yield return (a.X + ((b.X - a.X) * (level - a.Y) / (b.Y - a.Y)), level);
        }
    }

    private double Sum(Func<(double X, double Y), (double X, double Y), double> weight) =>
        outlines
            .SelectMany(Edges)
            .Sum(edge => ((edge.A.X * edge.B.Y) - (edge.B.X * edge.A.Y)) * weight(edge.A, edge.B));
}
