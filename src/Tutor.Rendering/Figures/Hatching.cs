using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>
/// Hatching as plain lines. Unlike an SVG pattern it needs no id, so any number of figures can share a page.
/// </summary>
internal static class Hatching
{
    private const int MaxLines = 600;

    public static IEnumerable<IReadOnlyList<Vector>> Lines(
        IReadOnlyList<IReadOnlyList<Vector>> rings,
        double angle,
        double step
    )
    {
        var along = Vector.At(angle);
        var levels = rings
            .SelectMany(ring => ring)
            .Select(point => point.Dot(along.Left) / step)
            .DefaultIfEmpty()
            .ToArray();
        var first = Math.Ceiling(levels.Min() - 0.37);
        for (var i = 0; i < MaxLines && first + i + 0.37 < levels.Max(); i++)
        {
            var origin = along.Left * ((first + i + 0.37) * step);
            foreach (var pair in Cuts(rings, origin, along).Order().Chunk(2).Where(pair => pair.Length == 2))
            {
                yield return [origin + (along * pair[0]), origin + (along * pair[1])];
            }
        }
    }

    /// <summary>The distances along a line at which it meets the rings.</summary>
    public static IEnumerable<double> Cuts(IReadOnlyList<IReadOnlyList<Vector>> rings, Vector origin, Vector along)
    {
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Count; i++)
            {
                var (a, b) = (ring[i] - origin, ring[(i + 1) % ring.Count] - origin);
                var (sideA, sideB) = (a.Dot(along.Left), b.Dot(along.Left));
                if (sideA > 0 != sideB > 0)
                {
                    yield return a.Towards(b, sideA / (sideA - sideB)).Dot(along);
                }
            }
        }
    }
}
