namespace Tutor.Mechanics.Sections;

/// <summary>Outlines of rolled profiles without fillets, anticlockwise, in the units of their dimensions.</summary>
public static class ProfileOutlines
{
    /// <summary>About its centre, web upright.</summary>
    public static Vector[] IBeam(double height, double width, double web, double flange)
    {
        var (x, y) = (width / 2, height / 2);
        return WithOpposite([
            new(x, -y),
            new(x, flange - y),
            new(web / 2, flange - y),
            new(web / 2, y - flange),
            new(x, y - flange),
            new(x, y),
        ]);
    }

    /// <summary>From the middle of the web's back, flanges to the right.</summary>
    public static Vector[] Channel(double height, double width, double web, double flange)
    {
        var y = height / 2;
        return
        [
            new(0, -y),
            new(width, -y),
            new(width, flange - y),
            new(web, flange - y),
            new(web, y - flange),
            new(width, y - flange),
            new(width, y),
            new(0, y),
        ];
    }

    /// <summary>From the heel, one leg up and one to the right.</summary>
    public static Vector[] Angle(double height, double width, double thickness) =>
        [
            new(0, 0),
            new(width, 0),
            new(width, thickness),
            new(thickness, thickness),
            new(thickness, height),
            new(0, height),
        ];

    /// <summary>From the middle of the flange's outer face, stem down.</summary>
    public static Vector[] Tee(double height, double width, double web, double flange)
    {
        var (x, s) = (width / 2, web / 2);
        return
        [
            new(x, 0),
            new(-x, 0),
            new(-x, -flange),
            new(-s, -flange),
            new(-s, -height),
            new(s, -height),
            new(s, -flange),
            new(x, -flange),
        ];
    }

    /// <summary>About its centre, top flange to the right. The width includes the web.</summary>
    public static Vector[] Zed(double height, double width, double web, double flange)
    {
        var (s, y) = (web / 2, height / 2);
        return WithOpposite([new(s, y - flange), new(width - s, y - flange), new(width - s, y), new(-s, y)]);
    }

    /// <summary>A face of a tube or a round bar, about its centre.</summary>
    public static Vector[] Circle(double diameter) =>
        [.. Enumerable.Range(0, 72).Select(step => Vector.At(step * 5) * (diameter / 2))];

    public static Vector Centroid(IReadOnlyList<Vector> outline)
    {
        var (moment, doubleArea) = (default(Vector), 0.0);
        for (var i = 0; i < outline.Count; i++)
        {
            var (a, b) = (outline[i], outline[(i + 1) % outline.Count]);
            moment += (a + b) * a.Left.Dot(b);
            doubleArea += a.Left.Dot(b);
        }

        return moment * (1 / (3 * doubleArea));
    }

    private static Vector[] WithOpposite(Vector[] half) => [.. half, .. half.Select(point => -point)];
}
