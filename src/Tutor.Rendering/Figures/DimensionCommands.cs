using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Dimension lines: along x, along y, and aligned with two points.</summary>
internal sealed class DimensionCommands(Sketch sketch)
{
    private const double RoomForArrows = 18;
    private static readonly Pen Extension = new(0.5, Weight: 0.7);

    public IEnumerable<ScriptCommand> All() =>
        [
            Command("dimx xs y | label offset times", call =>
                Chain(
                    call,
                    [.. call.Numbers("xs").Select(x => new Vector(x, call.Number("y")))],
                    _ => new(0, 1),
                    call.Number("offset", -26)
                )
            ),
            Command("dimy ys x | label offset times", call =>
                Chain(
                    call,
                    [.. call.Numbers("ys").Select(y => new Vector(call.Number("x"), y))],
                    _ => new(1, 0),
                    call.Number("offset", -20)
                )
            ),
            Command("dim x1 y1 x2 y2 | label offset times", call =>
                Chain(call, [Point(call, "1"), Point(call, "2")], run => run.Direction.Left, call.Number("offset", 16))
            ),
        ];

    private void Chain(Arguments call, Vector[] world, Func<Vector, Vector> normalOf, double offset)
    {
        var given = Arguments.AsList(call["label"]);
        if (world.Length < 2 || (given is not null && given.Count != world.Length - 1))
        {
            throw call.Fault(
                "label",
                "по одной надписи на промежуток, а точек не меньше двух",
                "one label for each gap between two or more points"
            );
        }

        var labels = world
            .Skip(1)
            .Select(
                (point, i) =>
                    sketch.Text(
                        (given is null ? call["label"] : given[i])
                            ?? (point - world[i]).Length * call.Number("times", 1)
                    )
            )
            .ToArray();
        sketch.Draw(
            world,
            canvas =>
                Draw(
                    canvas,
                    [.. world.Select(point => canvas[point])],
                    normalOf(canvas[world[^1]] - canvas[world[0]]),
                    offset,
                    labels
                ),
            offset
        );
    }

    public static void Draw(Canvas canvas, Vector[] points, Vector normal, double offset, LabelText?[] labels)
    {
        var outward = normal * (offset < 0 ? -1 : 1);
        Vector[] ends = [.. points.Select(point => point + (normal * offset))];
        for (var i = 0; i < ends.Length; i++)
        {
            canvas.Line(offset == 0 ? null : Extension, points[i] + (outward * 2), ends[i] + (outward * 4));
            if (i > 0 && (ends[i] - ends[i - 1]).Length > 1e-6)
            {
                Span(canvas, ends[i - 1], ends[i], labels[i - 1], isAlone: ends.Length == 2);
            }
        }
    }

    private static void Span(Canvas canvas, Vector a, Vector b, LabelText? label, bool isAlone)
    {
        // Figures read from the bottom or from the right, and stand above their line.
        (a, b) = (b - a).Angle is > 90.01 or <= -89.99 ? (b, a) : (a, b);
        var (way, length) = ((b - a).Direction, (b - a).Length);
        var isTight = length < RoomForArrows;
        var tail = isTight && isAlone ? 12 : 0;
        canvas.Line(Pen.Thin, a - (way * tail), b + (way * tail));
        foreach (var (end, outward) in new[] { (a, -way), (b, way) })
        {
            if (isTight && !isAlone)
            {
                canvas.Line(Pen.Symbol with { Weight = 0 }, end - (way.Turned(45) * 3.5), end + (way.Turned(45) * 3.5));
            }
            else
            {
                canvas.Head(end, isTight ? -outward : outward, Pen.Black, 6.5);
            }
        }

        if (label is not null)
        {
            canvas.Label(Spots(label, a.Towards(b, 0.5), way, length, isAlone));
        }
    }

    private static IEnumerable<Spot> Spots(LabelText label, Vector middle, Vector way, double length, bool isAlone)
    {
        var rise = (label.Height / 2) + 2.5;
        var slack = Math.Max(0, (length - label.Width) / 2);
        var outside = ((length + label.Width) / 2) + 4;
        (double Along, double Across, double Cost)[] places =
        [
            (0, rise, 0),
            (slack * 0.45, rise, 2),
            (slack * -0.45, rise, 2),
            (slack * 0.8, rise, 4),
            (slack * -0.8, rise, 4),
            (0, -rise, 7),
            (0, -rise - 3, 8),
            (0, rise + 3, 7),
            (outside, rise, isAlone ? 5 : 40),
            (-outside, rise, isAlone ? 6 : 40),
        ];
        return places
            .Select(place => new Spot(
                label,
                middle + (way * place.Along) + (way.Left * place.Across),
                place.Cost,
                way.Angle
            ))
            .Concat(Spot.Around(label, middle, way.Angle - 90).Where(spot => spot.Leader is not null));
    }
}
