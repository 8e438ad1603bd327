using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Figures;

/// <summary>One stretch of a diagram. In its points x is the station along the baseline and y the ordinate.</summary>
/// <param name="Curve">The outline; empty while an ordinate is missing.</param>
/// <param name="Marked">The known ordinates that get a label.</param>
internal sealed record DiagramSegment(double From, double To, Vector[] Curve, Vector[] Marked)
{
    private const int ParabolaSteps = 24;

    public bool IsConstant => Curve.Length > 0 && Curve.All(point => point.Y == Curve[0].Y);

    public static DiagramSegment[] Read(Arguments call)
    {
        var (stations, values) = (call.Numbers("stations"), call.List("values"));
        var isNodal = values.Count == stations.Length && values.All(value => Arguments.AsList(value) is null);
        if (stations.Length is < 2 or > 200 || (!isNodal && values.Count != stations.Length - 1))
        {
            throw call.Fault(
                "values",
                "по элементу на участок или на сечение (сечений от 2 до 200)",
                "one item a segment or a station (2 to 200)"
            );
        }

        return
        [
            .. stations
                .Skip(1)
                .Select(
                    (to, i) =>
                        Read(
                            call,
                            stations[i],
                            to,
                            isNodal ? [values[i], values[i + 1]] : Arguments.AsList(values[i]) ?? [values[i]]
                        )
                ),
        ];
    }

    /// <summary>The parts of the outline between its crossings of the baseline.</summary>
    public IEnumerable<Vector[]> Lobes()
    {
        var lobe = new List<Vector>();
        foreach (var point in Curve)
        {
            if (
                lobe.Count > 0
                && lobe[^1].Y * point.Y <= 0
                && lobe[^1].Y != point.Y
                && lobe.Any(earlier => earlier.Y != 0)
            )
            {
                var zero = lobe[^1].Towards(point, lobe[^1].Y / (lobe[^1].Y - point.Y)) with { Y = 0 };
                yield return [.. lobe, zero];
                lobe = [zero];
            }

            lobe.Add(point);
        }

        if (lobe.Any(point => point.Y != 0))
        {
            yield return [.. lobe];
        }
    }

    public static DiagramSegment Read(Arguments call, double from, double to, IReadOnlyList<object?> items)
    {
        Vector[] points =
        [
            .. (items is [var only] ? [only, only] : items).Select(
                (item, i) =>
                    Arguments.AsList(item) is [var station, var value]
                        ? new Vector(call.Number("values", station), call.Number("values", value))
                        : new Vector(
                            double.Lerp(from, to, (double)i / Math.Max(1, items.Count - 1)),
                            call.Number("values", item)
                        )
            ),
        ];

        // A student's extremum may lie anywhere; one outside the segment gives no curve.
        var isWhole =
            points.All(point => point.IsFinite)
            && (points.Length != 3 || (points[1].X - from) * (to - points[1].X) > 0);
        var marked = points.Where(
            (point, i) =>
                point.IsFinite
                && (point.X - from) * (to - point.X) >= 0
                && (i == 0 || i == points.Length - 1 || Arguments.AsList(items[i]) is not null)
        );
        return new(
            from,
            to,
            !isWhole ? []
                : points is [var a, var m, var b] ? Parabola(a, m, b)
                : points,
            [.. marked]
        );
    }

    private static Vector[] Parabola(Vector a, Vector m, Vector b)
    {
        var slope = (m.Y - a.Y) / (m.X - a.X);
        var bend = (((b.Y - m.Y) / (b.X - m.X)) - slope) / (b.X - a.X);
        var inner = Enumerable
            .Range(1, ParabolaSteps - 1)
            .Select(step => double.Lerp(a.X, b.X, (double)step / ParabolaSteps));
        return [a, .. inner.Select(x => new Vector(x, a.Y + ((x - a.X) * (slope + (bend * (x - m.X)))))), b];
    }
}
