using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>A place that a label may take: a rectangle, perhaps turned.</summary>
/// <param name="Cost">How much worse it is than the label's best place.</param>
/// <param name="Leader">The point that a thin line joins to the label, if one is needed here.</param>
internal sealed record Spot(LabelText Text, Vector Centre, double Cost, double Angle = 0, Vector? Leader = null)
{
    private readonly Vector along = Angle == 0 ? new(1, 0) : Vector.At(Angle);

    private static readonly double[] Extras = [0, 6, 13, 26, 42];
    private static readonly int[] Turns = [0, 1, -1, 2, -2, 3, -3, 4];

    public Vector[] Corners =>
        Array.ConvertAll(new Box(-Text.Width / 2, -Text.Height / 2, Text.Width / 2, Text.Height / 2).Corners, corner =>
            Centre + (along * corner.X) + (along.Left * corner.Y)
        );

    /// <summary>The leader and the shelf that the label stands on.</summary>
    public Vector[] LeaderLine =>
        Leader is not { } from ? []
        : from.X < Centre.X ? [from, Corners[0], Corners[1]]
        : [from, Corners[1], Corners[0]];

    /// <summary>The label set off from a point in one direction.</summary>
    public static Vector Beside(LabelText text, Vector point, double angle, double gap) =>
        Beside(text, point, Vector.At(angle), gap);

    /// <summary>Places all round a point, best in the given direction; the far ones have a leader.</summary>
    public static List<Spot> Around(LabelText text, Vector point, double angle, double gap = 4, double turnCost = 1.5)
    {
        var ways = Array.ConvertAll(Turns, turn => Vector.At(angle + (turn * 45)));
        var spots = new List<Spot>(Extras.Length * Turns.Length);
        foreach (var extra in Extras)
        {
            for (var at = 0; at < Turns.Length; at++)
            {
                var cost = (Math.Abs(Turns[at]) * turnCost) + (extra * 0.6);
                spots.Add(
                    new Spot(text, Beside(text, point, ways[at], gap + extra), cost, 0, extra > 20 ? point : null)
                );
            }
        }

        return spots;
    }

    /// <summary>Places round a point, each at the end of a leader.</summary>
    public static IEnumerable<Spot> Leading(LabelText text, Vector point, double angle, double length) =>
        Around(text, point, angle, length, 3).Select(spot => spot with { Leader = point });

    /// <summary>The length of a segment that runs inside this rectangle.</summary>
    public double Crossing(Vector a, Vector b, double margin = 0)
    {
        if (IsFarFrom(a, b, margin))
        {
            return 0;
        }

        var (from, to) = (0.0, 1.0);
        return Clip(along, (Text.Width / 2) + margin) && Clip(along.Left, (Text.Height / 2) + margin)
            ? (to - from) * (b - a).Length
            : 0;

        bool Clip(Vector axis, double half)
        {
            var (start, run) = ((a - Centre).Dot(axis), (b - a).Dot(axis));
            if (Math.Abs(run) < 1e-9)
            {
                return Math.Abs(start) < half;
            }

            var (first, second) = ((-half - start) / run, (half - start) / run);
            (from, to) = (Math.Max(from, Math.Min(first, second)), Math.Min(to, Math.Max(first, second)));
            return from < to;
        }
    }

    /// <summary>How deep two rectangles run into each other; negative when they are apart.</summary>
    public double Overlap(Spot other)
    {
        return Math.Min(
            Math.Min(Depth(along), Depth(along.Left)),
            Math.Min(Depth(other.along), Depth(other.along.Left))
        );

        double Depth(Vector axis) =>
            HalfAlong(axis) + other.HalfAlong(axis) - Math.Abs((Centre - other.Centre).Dot(axis));
    }

    private static Vector Beside(LabelText text, Vector point, Vector way, double gap) =>
        point
        + (way * gap)
        + new Vector(Math.Clamp(way.X * 1.6, -1, 1) * text.Width / 2, Math.Clamp(way.Y * 1.6, -1, 1) * text.Height / 2);

    /// <summary>
    /// A quick test that settles most segments: both ends lie beyond the same side of a box round it.
    /// </summary>
    private bool IsFarFrom(Vector a, Vector b, double margin)
    {
        var (across, up) = (Math.Abs(along.X), Math.Abs(along.Y));
        var (width, height) = ((Text.Width / 2) + margin + 1, (Text.Height / 2) + margin + 1);
        var (x, y) = ((across * width) + (up * height), (up * width) + (across * height));
        return (a.X < Centre.X - x && b.X < Centre.X - x)
            || (a.X > Centre.X + x && b.X > Centre.X + x)
            || (a.Y < Centre.Y - y && b.Y < Centre.Y - y)
            || (a.Y > Centre.Y + y && b.Y > Centre.Y + y);
    }

    private double HalfAlong(Vector axis) =>
        ((Math.Abs(along.Dot(axis)) * Text.Width) + (Math.Abs(along.Left.Dot(axis)) * Text.Height)) / 2;
}
