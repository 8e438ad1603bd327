using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>Chooses for each label the spot that is clearest of lines, filled areas and other labels.</summary>
internal sealed class LabelPlacer
{
    private const int Passes = 3;
    private readonly List<(Vector From, Vector To, double Weight)> lines = [];
    private readonly List<(Box Bounds, Vector[][] Rings)> areas = [];

    public void AvoidLine(ReadOnlySpan<Vector> points, double weight)
    {
        for (var i = 1; i < points.Length && weight > 0; i++)
        {
            lines.Add((points[i - 1], points[i], weight));
        }
    }

    public void AvoidArea(Vector[][] rings) => areas.Add((Box.Around(rings.SelectMany(ring => ring)), rings));

    public Spot[] Place(IReadOnlyList<Spot[]> labels)
    {
        var placed = new Spot?[labels.Count];
        var fixedCosts = new Dictionary<Spot, double>(ReferenceEqualityComparer.Instance);

        // Labels with the fewest places choose first; later passes let the early ones give way.
        var order = Enumerable.Range(0, labels.Count).OrderBy(index => labels[index].Length).ToArray();
        var isSettled = false;
        for (var pass = 0; pass < Passes && !isSettled; pass++)
        {
            isSettled = true;
            foreach (var index in order)
            {
                var was = placed[index];
                placed[index] = null;
                placed[index] = Cheapest(labels[index], placed, fixedCosts);
                isSettled &= ReferenceEquals(was, placed[index]);
            }
        }

        return [.. placed.OfType<Spot>()];
    }

    public bool IsOnLine(Spot spot, double leastWeight) =>
        lines.Exists(line => line.Weight >= leastWeight && spot.Crossing(line.From, line.To, -1.5) > 0);

    public bool IsOnArea(Spot spot) =>
        areas.Exists(area =>
            area.Bounds.Holds(spot.Centre)
            && Hatching.Cuts(area.Rings, spot.Centre, new(1, 0)).Count(cut => cut > 0) % 2 == 1
        );

    private Spot Cheapest(Spot[] spots, Spot?[] others, Dictionary<Spot, double> fixedCosts)
    {
        var (best, least) = (spots[0], double.PositiveInfinity);
        foreach (var spot in spots)
        {
            if (spot.Cost >= least)
            {
                continue;
            }

            if (!fixedCosts.TryGetValue(spot, out var cost))
            {
                fixedCosts[spot] = cost = spot.Cost + LineCost(spot) + (IsOnArea(spot) ? 14 : 0);
            }

            var crowding = 0.0;
            for (var at = 0; at < others.Length && cost + crowding < least; at++)
            {
                crowding += others[at] is { } other ? PairCost(spot, other) : 0;
            }

            (best, least) = cost + crowding < least ? (spot, cost + crowding) : (best, least);
        }

        return best;
    }

    private double LineCost(Spot spot)
    {
        var cost = 0.0;
        foreach (var (from, to, weight) in lines)
        {
            var length = spot.Crossing(from, to, 0.5);
            cost += length == 0 ? 0 : weight * (Math.Min(length * 4, 14) + (length * 1.2));
        }

        return cost;
    }

    private static double PairCost(Spot a, Spot b) =>
        (a.Overlap(b) is > -2 and var depth ? (depth > 0 ? 150 + (depth * 15) : 4) : 0)
        + LeaderCost(a, b)
        + LeaderCost(b, a);

    private static double LeaderCost(Spot a, Spot b) =>
        a.Leader is { } from && b.Crossing(from, a.LeaderLine[1]) > 0 ? 40 : 0;
}
