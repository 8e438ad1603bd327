using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Supports, hinges, foundations, and a column with its end conditions.</summary>
internal sealed class SupportCommands(Sketch sketch)
{
    public const double HingeRadius = 2.8;

    public IEnumerable<ScriptCommand> All() =>
        [
            Command("support x y kind | dir label", Support),
            Command("hinge x y | label", Hinge),
            Command("ground x1 y1 x2 y2", call =>
                Along(call, (canvas, a, b) => canvas.Ground(a, b, -(b - a).Direction.Left))
            ),
            Command("foundation x1 y1 x2 y2", call => Along(call, Foundation)),
            Command("column x y height ends | force length buckled braces", Column),
        ];

    /// <summary>
    /// Draws a support in its own axes: u across, v along <paramref name="down"/>, towards the ground.
    /// </summary>
    public static void Draw(Canvas canvas, Vector origin, string kind, Vector down)
    {
        switch (kind)
        {
            case "pin":
                canvas.Shape(Pen.Symbol, Pen.White, [origin, At(-8, 15), At(8, 15)]);
                canvas.Ground(At(-13, 15), At(13, 15), down);
                canvas.Circle(origin, HingeRadius, Pen.Symbol, Pen.White);
                break;
            case "roller":
                canvas.Line(Pen.Symbol, origin, At(0, 14));
                canvas.Ground(At(-11, 17), At(11, 17), down);
                canvas.Circle(origin, HingeRadius, Pen.Symbol, Pen.White);
                canvas.Circle(At(0, 14), HingeRadius, Pen.Symbol, Pen.White);
                break;
            case "fixed":
                canvas.Ground(At(-15, 0), At(15, 0), down);
                break;
            case "sliding" or "bearing":
                var (from, to) = kind == "sliding" ? (-18, 0) : (-8, 8);
                canvas.Ground(At(4.5, from), At(4.5, to), down.Left);
                canvas.Ground(At(-4.5, from), At(-4.5, to), -down.Left);
                break;
            case "guided":
                canvas.Line(Pen.Bar with { Width = 2 }, At(-12, 0), At(12, 0));
                canvas.Circle(At(-7, 4), HingeRadius, Pen.Symbol, Pen.White);
                canvas.Circle(At(7, 4), HingeRadius, Pen.Symbol, Pen.White);
                canvas.Ground(At(-15, 7.5), At(15, 7.5), down);
                break;
            case "spring":
                Spring(canvas, origin, down, 20);
                canvas.Ground(At(-11, 20), At(11, 20), down);
                break;
        }

        Vector At(double u, double v) => origin + (down.Left * u) + (down * v);
    }

    private static void Spring(Canvas canvas, Vector from, Vector down, double length) =>
        canvas.Line(
            Pen.Thin,
            [
                .. ((double[])[0, 0, 3, -3, 3, -3, 3, 0, 0]).Select(
                    (u, i) => from + (down.Left * u) + (down * (length * i / 8))
                ),
            ]
        );

    private static void Foundation(Canvas canvas, Vector a, Vector b)
    {
        var down = -(b - a).Direction.Left;
        var count = (int)Math.Clamp((b - a).Length / 14, 1, 100);
        for (var i = 0; i <= count; i++)
        {
            Spring(canvas, a.Towards(b, (double)i / count), down, 15);
        }

        canvas.Ground(a + (down * 15) - (down.Left * 5), b + (down * 15) + (down.Left * 5), down);
    }

    private void Along(Arguments call, Action<Canvas, Vector, Vector> draw)
    {
        var (a, b) = (Point(call, "1"), Point(call, "2"));
        sketch.Draw([a, b], canvas => draw(canvas, canvas[a], canvas[b]));
    }

    private void Support(Arguments call)
    {
        var kind = call.OneOf("kind", "pin", "roller", "fixed", "sliding", "guided", "bearing", "spring", "free");
        var (point, label, angle) = (
            Point(call),
            sketch.Label(call),
            Direction(call, "dir", kind is "pin" or "roller" or "spring" ? 270 : 180)
        );
        sketch.Draw(
            [point],
            canvas =>
            {
                Draw(canvas, canvas[point], kind, Vector.At(angle));
                canvas.Label(label, canvas[point], angle + 225, 6);
            },
            angle
        );
    }

    private void Hinge(Arguments call)
    {
        var (point, label) = (Point(call), sketch.Label(call));
        sketch.Draw([point], canvas =>
        {
            canvas.Circle(canvas[point], HingeRadius + 0.6, Pen.Symbol, Pen.White);
            canvas.Label(label, canvas[point], 90, 6);
        });
    }

    private void Column(Arguments call)
    {
        var ends = call.OneOf("ends", "pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "fixed-guided");
        var (foot, force, length) = (
            Point(call),
            sketch.Text(call["force"] ?? "F"),
            sketch.Text(call["length"] ?? "l")
        );
        var (head, isBuckled, braces) = (
            foot + new Vector(0, call.Number("height")),
            call.Flag("buckled"),
            Math.Clamp(call.Number("braces", 0), 0, 20)
        );
        sketch.Draw(
            [foot, head],
            canvas =>
            {
                var (bottom, top) = (canvas[foot], canvas[head]);
                canvas.Line(
                    isBuckled ? Pen.Dashed : null,
                    [
                        .. Enumerable
                            .Range(0, 41)
                            .Select(step =>
                                bottom.Towards(top, step / 40.0)
                                + new Vector(14 * Deflection(ends, step / 40.0, braces), 0)
                            ),
                    ]
                );
                canvas.Line(Pen.Bar, bottom, top);
                Draw(canvas, bottom, ends == "pinned-pinned" ? "pin" : "fixed", Vector.At(270));
                var topKind = ends switch
                {
                    "fixed-free" => "free",
                    "fixed-fixed" => "sliding",
                    "fixed-guided" => "guided",
                    _ => "roller",
                };
                Draw(canvas, top, topKind, Vector.At(topKind == "roller" ? 0 : 90));
                for (var brace = 1; brace <= braces; brace++)
                {
                    Draw(canvas, bottom.Towards(top, brace / (braces + 1)), "roller", Vector.At(0));
                }

                if (force is not null)
                {
                    var tip = top + new Vector(0, topKind == "roller" ? HingeRadius : 0);
                    canvas.Arrow(Pen.Load, tip + new Vector(0, 32), tip);
                    canvas.Label(force, tip + new Vector(0, 27), 0, 5, Pen.Red);
                }

                if (length is not null)
                {
                    DimensionCommands.Draw(canvas, [bottom, top], new(1, 0), -28, [length]);
                }
            },
            braces
        );
    }

    /// <summary>The buckled shape at a share of the height, about 1 at its widest.</summary>
    private static double Deflection(string ends, double share, double braces) =>
        ends switch
        {
            "fixed-free" => 1 - double.CosPi(share / 2),
            "fixed-fixed" => (1 - double.CosPi(2 * share)) / 2,
            "fixed-guided" => (1 - double.CosPi(share)) / 2,

            // 4.493 is the least root of tan kl = kl.
            "fixed-pinned" => ((Math.Sin(4.493 * share) / 4.493) - Math.Cos(4.493 * share) + 1 - share) / 1.4,
            _ => double.SinPi(share * (braces + 1)),
        };
}
