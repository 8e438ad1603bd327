using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>Chooses for each label the spot that is clearest of lines, filled areas and other labels.</summary>
internal sealed class LabelPlacer
{
    private const int Passes = 3;
    private readonly List<(Vector From, Vector To, double Weight)> lines = [];
    private readonly List<IReadOnlyList<IReadOnlyList<Vector>>> areas = [];

    public void AvoidLine(IReadOnlyList<Vector> points, double weight)
    {
        for (var i = 1; i < points.Count && weight > 0; i++)
        {
            lines.Add((points[i - 1], points[i], weight));
        }
    }

    public void AvoidArea(IReadOnlyList<IReadOnlyList<Vector>> rings) => areas.Add(rings);

    public Spot[] Place(IReadOnlyList<Spot[]> labels)
    {
        var placed = new Spot?[labels.Count];
        var fixedCosts = new Dictionary<Spot, double>(ReferenceEqualityComparer.Instance);

        // Labels with the fewest places choose first; later passes let the early ones give way.
        var order = Enumerable.Range(0, labels.Count).OrderBy(index => labels[index].Length).ToArray();
        foreach (var index in Enumerable.Repeat(order, Passes).SelectMany(pass => pass))
        {
            placed[index] = null;
            var (best, least) = (labels[index][0], double.PositiveInfinity);
            foreach (var spot in labels[index].Where(spot => spot.Cost < least))
            {
                if (!fixedCosts.TryGetValue(spot, out var cost))
                {
                    fixedCosts[spot] = cost = spot.Cost + LineCost(spot) + (IsOnArea(spot) ? 14 : 0);
                }

                cost += placed.Sum(other => other is null ? 0 : PairCost(spot, other));
                (best, least) = cost < least ? (spot, cost) : (best, least);
            }

            placed[index] = best;
        }

        return [.. placed.OfType<Spot>()];
    }

    public bool IsOnLine(Spot spot, double leastWeight) =>
        lines.Any(line => line.Weight >= leastWeight && spot.Crossing(line.From, line.To, -1.5) > 0);

    public bool IsOnArea(Spot spot) =>
        areas.Any(rings => Hatching.Cuts(rings, spot.Centre, new(1, 0)).Count(cut => cut > 0) % 2 == 1);

    private double LineCost(Spot spot)
    {
        var cost = 0.0;
        foreach (var (from, to, weight) in lines)
        {
            var length = spot.Crossing(from, to, 0.5);
            cost += weight * (Math.Min(length * 4, 14) + (length * 1.2));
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
