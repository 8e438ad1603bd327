using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>
/// Hatching as plain lines. Unlike an SVG pattern it needs no id, so any number of figures can share a page.
/// </summary>
internal static class Hatching
{
    private const int MaxLines = 600;

    public static List<Vector[]> Lines(Vector[][] rings, double angle, double step)
    {
        var along = Vector.At(angle);
        var levels = rings
            .SelectMany(ring => ring)
            .Select(point => point.Dot(along.Left) / step)
            .DefaultIfEmpty()
            .ToArray();
        var (first, last) = (Math.Ceiling(levels.Min() - 0.37), levels.Max());
        var lines = new List<Vector[]>();
        for (var i = 0; i < MaxLines && first + i + 0.37 < last; i++)
        {
            var origin = along.Left * ((first + i + 0.37) * step);
            var cuts = Cuts(rings, origin, along);
            cuts.Sort();
            for (var end = 1; end < cuts.Count; end += 2)
            {
                lines.Add([origin + (along * cuts[end - 1]), origin + (along * cuts[end])]);
            }
        }

        return lines;
    }

    /// <summary>The distances along a line at which it meets the rings.</summary>
    public static List<double> Cuts(Vector[][] rings, Vector origin, Vector along)
    {
        var (cuts, across) = (new List<double>(), along.Left);
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var (a, b) = (ring[i] - origin, ring[i + 1 < ring.Length ? i + 1 : 0] - origin);
                var (sideA, sideB) = (a.Dot(across), b.Dot(across));
                if (sideA > 0 != sideB > 0)
                {
                    cuts.Add(a.Towards(b, sideA / (sideA - sideB)).Dot(along));
                }
            }
        }

        return cuts;
    }
}
