using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Lines and closed shapes, sized in the world.</summary>
internal sealed class ShapeCommands(Sketch sketch)
{
    public IEnumerable<ScriptCommand> All() =>
        [
            Command("line x1 y1 x2 y2 | style label", call =>
                Line(call, [Point(call, "1"), Point(call, "2")], Pen.Solid)
            ),
            Command("bar x1 y1 x2 y2 | label style", call => Line(call, [Point(call, "1"), Point(call, "2")], Pen.Bar)),
            Command("beam x1 x2 | y", call =>
                Line(
                    call,
                    [new(call.Number("x1"), call.Number("y", 0)), new(call.Number("x2"), call.Number("y", 0))],
                    Pen.Bar
                )
            ),
            Command("polyline points | style label", call =>
                Line(call, Points(call, "points", call["points"]), Pen.Solid)
            ),
            Command("arc x y r from to | style label", call =>
                Line(call, Canvas.Arc(Point(call), call.Number("r"), call.Number("from"), call.Number("to")), Pen.Solid)
            ),
            Command("polygon points | fill holes style", call =>
                Shape(
                    sketch,
                    call,
                    "none",
                    [
                        Points(call, "points", call["points"]),
                        .. call.List("holes").Select(hole => Points(call, "holes", hole)),
                    ]
                )
            ),
            Command("rect x1 y1 x2 y2 | fill style", call =>
                Shape(sketch, call, "none", Box.Around([Point(call, "1"), Point(call, "2")]).Corners)
            ),
            Command("plate x y w h | fill rotate style", call =>
                Centred(
                    call,
                    "grey",
                    new Box(
                        call.Number("w") / -2,
                        call.Number("h") / -2,
                        call.Number("w") / 2,
                        call.Number("h") / 2
                    ).Corners
                )
            ),
            Command("circle x y r | fill hole style", call =>
                Centred(
                    call,
                    "none",
                    [
                        .. ((string[])["r", "hole"])
                            .Where(call.Has)
                            .Select(name => ProfileOutlines.Circle(2 * call.Number(name))),
                    ]
                )
            ),
            Command("ellipse x y rx ry | fill rotate style", call =>
                Centred(
                    call,
                    "none",
                    [
                        .. ProfileOutlines
                            .Circle(2)
                            .Select(point => new Vector(point.X * call.Number("rx"), point.Y * call.Number("ry"))),
                    ]
                )
            ),
            Command("fit x y", call => sketch.Draw([Point(call)], _ => { })),
        ];

    public static void Shape(Sketch sketch, Arguments call, string usualFill, params Vector[][] world)
    {
        var fill = call.Has("fill")
            ? call.OneOf("fill", "none", "hatch", "hatch2", "grey", "black", "white", "blue")
            : usualFill;
        var colour = fill switch
        {
            "grey" => Pen.Grey,
            "black" => Pen.Black,
            "white" => Pen.White,
            "blue" => "#c5d6f0",
            _ => null,
        };
        var pen = PenOf(call, usualFill == "grey" ? Pen.Symbol : Pen.Solid);
        sketch.Draw([.. world.SelectMany(ring => ring)], canvas =>
        {
            Vector[][] rings = [.. world.Select(ring => ring.Select(point => canvas[point]).ToArray())];
            if (fill is "hatch" or "hatch2")
            {
                canvas.Hatch(fill == "hatch" ? 45 : 135, 5, Pen.Black, rings);
            }

            canvas.Shape(pen, colour, rings);
        });
    }

    private void Centred(Arguments call, string usualFill, params Vector[][] rings) =>
        Shape(
            sketch,
            call,
            usualFill,
            [
                .. rings.Select(ring =>
                    ring.Select(point => point.Turned(call.Number("rotate", 0)) + Point(call)).ToArray()
                ),
            ]
        );

    private void Line(Arguments call, Vector[] world, Pen usual)
    {
        var (pen, label) = (PenOf(call, usual), sketch.Label(call));
        sketch.Draw(world, canvas =>
        {
            Vector[] line = [.. world.Select(point => canvas[point])];
            canvas.Line(pen, line);
            if (label is not null && line.Length > 1)
            {
                var (a, b) = (line[(line.Length / 2) - 1], line[line.Length / 2]);
                var normal = (b - a).Angle + (b.X < a.X ? -90 : 90);
                canvas.Label(
                    from share in (double[])[0.5, 0.35, 0.65, 0.2, 0.8]
                    from turn in (int[])[0, 180]
                    select new Spot(
                        label,
                        Spot.Beside(label, a.Towards(b, share), normal + turn, 4),
                        (Math.Abs(share - 0.5) * 10) + (turn / 180.0)
                    ),
                    pen?.Colour ?? Pen.Black
                );
            }
        });
    }
}
