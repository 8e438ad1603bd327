using Scriban.Runtime;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Rolled profiles, bolts and welds.</summary>
internal sealed class SteelCommands(Sketch sketch)
{
    public IEnumerable<ScriptCommand> All() =>
        [
            Command("profile kind row | x y rotate mirror centred times fill style", Profile),
            Command("bolt x y | label", call => Bolts(call, [Point(call)])),
            Command("bolts xs ys | label", call =>
                Bolts(
                    call,
                    [
                        .. (from x in call.Numbers("xs") from y in call.Numbers("ys") select new Vector(x, y)).Take(
                            ScriptContext.MaxItems
                        ),
                    ]
                )
            ),
            Command("bolt_side x1 y1 x2 y2", BoltSide),
            Command("weld x1 y1 x2 y2 | label kind", Weld),
            Command("fillet x y dir | label size", Fillet),
        ];

    private void Profile(Arguments call)
    {
        var row =
            call["row"] as ScriptObject ?? throw call.Fault("row", "строка сортамента", "a row of a profile table");
        Vector[][] rings = call.OneOf("kind", "i", "channel", "angle", "tee", "z", "tube") switch
        {
            "i" => [ProfileOutlines.IBeam(Size("h"), Size("b"), Size("s"), Size("t"))],
            "channel" => [ProfileOutlines.Channel(Size("h"), Size("b"), Size("s"), Size("t", "s"))],
            "angle" => [ProfileOutlines.Angle(Size("B", "b"), Size("b"), Size("t"))],
            "tee" => [ProfileOutlines.Tee(Size("h"), Size("b"), Size("s"), Size("t"))],
            "z" => [ProfileOutlines.Zed(Size("h"), Size("b"), Size("s"), Size("t"))],
            _ => [ProfileOutlines.Circle(Size("D")), ProfileOutlines.Circle(Size("D") - (2 * Size("t")))],
        };
        var anchor = call.Flag("centred") ? ProfileOutlines.Centroid(rings[0]) : default;
        var (place, flip, turn) = (
            new Vector(call.Number("x", 0), call.Number("y", 0)),
            call.Flag("mirror") ? -1 : 1,
            call.Number("rotate", 0)
        );
        ShapeCommands.Shape(
            sketch,
            call,
            "grey",
            [
                .. rings.Select(ring =>
                    ring.Select(point =>
                            new Vector((point.X - anchor.X) * flip, point.Y - anchor.Y).Turned(turn) + place
                        )
                        .ToArray()
                ),
            ]
        );

        double Size(string name, string? otherwise = null) =>
            call.Number("times", 1)
            * (
                Arguments.AsNumber(row[name] ?? row[otherwise ?? name])
                ?? throw call.Fault("row", $"строка с размером {name}", $"a row with {name}")
            );
    }

    private void Bolts(Arguments call, Vector[] world)
    {
        var label = sketch.Label(call);
        sketch.Draw(world, canvas =>
        {
            foreach (var centre in world.Select(point => canvas[point]))
            {
                canvas.Circle(centre, 2.8, Pen.Symbol, Pen.White);
                canvas.Line(Pen.Thin, centre - new Vector(5, 0), centre + new Vector(5, 0));
                canvas.Line(Pen.Thin, centre - new Vector(0, 5), centre + new Vector(0, 5));
            }

            Note(canvas, label, canvas[world.LastOrDefault()], 45);
        });
    }

    private void BoltSide(Arguments call)
    {
        var (from, to) = (Point(call, "1"), Point(call, "2"));
        sketch.Draw([from, to], canvas =>
        {
            var way = (canvas[to] - canvas[from]).Direction;
            canvas.Line(Pen.Solid, canvas[from] - (way * 3), canvas[to] + (way * 6));
            foreach (var head in (Vector[])[canvas[from] - (way * 2), canvas[to] + (way * 2)])
            {
                canvas.Line(Pen.Bar, head - (way.Left * 3.5), head + (way.Left * 3.5));
            }
        });
    }

    private void Weld(Arguments call)
    {
        var (from, to, label, isButt) = (
            Point(call, "1"),
            Point(call, "2"),
            sketch.Label(call),
            call.OneOf("kind", "fillet", "butt") == "butt"
        );
        sketch.Draw([from, to], canvas =>
        {
            var (a, b) = (canvas[from], canvas[to]);
            var (side, count) = ((b - a).Direction.Left, (int)Math.Clamp((b - a).Length / 3.5, 1, 300));
            canvas.Line(Pen.Symbol, a, b);
            foreach (var foot in Enumerable.Range(0, count + 1).Select(i => a.Towards(b, (double)i / count)))
            {
                canvas.Line(Pen.Thin, foot - (side * (isButt ? 3 : 0)), foot + (side * (isButt ? 3 : 4.5)));
            }

            Note(canvas, label, a.Towards(b, 0.5), side.Angle - 45);
        });
    }

    private void Fillet(Arguments call)
    {
        var (point, angle, label, size) = (
            Point(call),
            Direction(call, "dir", double.NaN),
            sketch.Label(call),
            call.Number("size", 6)
        );
        sketch.Draw(
            [point],
            canvas =>
            {
                var root = canvas[point];
                canvas.Shape(
                    null,
                    Pen.Black,
                    [root, root + (Vector.At(angle - 45) * size), root + (Vector.At(angle + 45) * size)]
                );
                Note(canvas, label, root + (Vector.At(angle) * (size / 2)), angle);
            },
            angle,
            size
        );
    }

    private static void Note(Canvas canvas, LabelText? label, Vector point, double angle)
    {
        if (label is not null)
        {
            canvas.Label(Spot.Leading(label, point, angle, 20));
        }
    }
}
