using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Hatched diagrams of internal forces, stresses and displacements along a straight baseline.</summary>
internal sealed class DiagramCommands(Sketch sketch)
{
    private const double SignRadius = 5.5;

    public IEnumerable<ScriptCommand> All() =>
        [Command("diagram stations values | side x y dir signs labels digits size steps", Diagram)];

    /// <summary>For each segment, what <see cref="Canvas.Handles"/> takes.</summary>
    public static List<IReadOnlyList<string>> StepsOf(Arguments call) =>
        [.. call.List("steps").Select(item => call.List("steps", item).Select(ids => $"{ids}").ToList())];

    private void Diagram(Arguments call)
    {
        var (segments, panel) = (DiagramSegment.Read(call), sketch.Panel);
        var (origin, along) = (
            new Vector(call.Number("x", 0), call.Number("y", 0)),
            Vector.At(Direction(call, "dir", 0))
        );
        var side =
            call["side"] is string ? Vector.At(Direction(call, "side", 0)).Dot(along.Left) : call.Number("side", 1);
        if (!(Math.Abs(side) > 1e-6))
        {
            throw call.Fault("side", "сторона поперёк базисной линии", "a side across the baseline");
        }

        var (hasSigns, size, across) = (
            call.Flag("signs", true),
            call.Number("size", 36),
            along.Left * Math.Sign(side)
        );
        var marks = Marks(
            segments,
            call.OneOf("labels", "signed", "abs", "none"),
            (int)Math.Clamp(call.Number("digits", 3), 1, 12)
        );
        var largest = segments
            .SelectMany(segment => segment.Curve.Concat(segment.Marked))
            .Select(point => Math.Abs(point.Y))
            .DefaultIfEmpty()
            .Max();
        panel.LargestOrdinate = Math.Max(panel.LargestOrdinate, double.IsFinite(largest) ? largest : 0);
        sketch.Undrawn += segments.Count(segment => segment.Curve.Length == 0);
        var steps = StepsOf(call);
        Vector[] baseline = [origin + (along * segments[0].From), origin + (along * segments[^1].To)];
        sketch.Draw(
            baseline,
            canvas =>
            {
                foreach (var segment in segments)
                {
                    Paint(canvas, segment, At, across, hasSigns);
                }

                canvas.Line(Pen.Solid, canvas[baseline[0]], canvas[baseline[1]]);
                foreach (var (segment, ids) in segments.Zip(steps))
                {
                    canvas.Handles(At(new(segment.From, 0)), At(new(segment.To, 0)), ids);
                }

                foreach (var (point, text, lean) in marks)
                {
                    var outward = point.Y < 0 ? -across : across;
                    var isCornered = lean != 0 || point.Y == 0;
                    canvas.Label(
                        Spot.Around(
                            text,
                            At(point),
                            (outward + (along * lean)).Angle,
                            isCornered ? 2 : 3,
                            lean == 0 ? 2 : 4
                        ),
                        Pen.Blue
                    );
                }

                Vector At(Vector point) =>
                    canvas[origin + (along * point.X)]
                    + (across * (point.Y == 0 ? 0 : point.Y / panel.LargestOrdinate * size));
            },
            [size, largest, .. segments.Select(segment => segment.To)]
        );
    }

    /// <summary>The ordinates to label, once each. At a jump each leans towards its own segment.</summary>
    private List<(Vector Point, LabelText Text, int Lean)> Marks(DiagramSegment[] segments, string mode, int digits)
    {
        var all = segments.SelectMany(segment => segment.Marked).ToArray();
        var noise = all.Select(point => Math.Abs(point.Y)).DefaultIfEmpty().Max() * 1e-6;
        var marks = new List<(Vector Point, LabelText Text, int Lean)>();
        foreach (var segment in segments.Where(segment => mode != "none" && segment.From != segment.To))
        {
            Vector[] points = segment.IsConstant
                ? [new((segment.From + segment.To) / 2, segment.Curve[0].Y)]
                : segment.Marked;
            foreach (var point in points.Where(point => Math.Abs(point.Y) > noise))
            {
                var text = sketch.Text(mode == "abs" ? Math.Abs(point.Y) : point.Y, digits)!;
                var isRepeated =
                    marks.Any(mark =>
                        mark.Point.X == point.X && mark.Text.Plain == text.Plain && mark.Point.Y * point.Y > 0
                    )
                    || (
                        !segment.IsConstant
                        && segments.Any(other =>
                            other.IsConstant && other.From != other.To && other.Marked.Contains(point)
                        )
                    );
                var isJump = all.Any(other =>
                    other.X == point.X
                    && other.Y * point.Y > 0
                    && Math.Abs(other.Y - point.Y) > Math.Abs(point.Y) * 1e-3
                );
                marks.AddRange(
                    isRepeated
                        ? []
                        : [(point, text, isJump ? Math.Sign(((segment.From + segment.To) / 2) - point.X) : 0)]
                );
            }
        }

        return marks;
    }

    public static void Paint(
        Canvas canvas,
        DiagramSegment segment,
        Func<Vector, Vector> at,
        Vector across,
        bool hasSigns
    )
    {
        foreach (var lobe in segment.Lobes())
        {
            canvas.Hatch(
                across.Angle,
                4.5,
                Pen.Blue,
                [at(lobe[0] with { Y = 0 }), .. lobe.Select(at), at(lobe[^1] with { Y = 0 })]
            );
            if (hasSigns)
            {
                Sign(canvas, lobe, at);
            }
        }

        canvas.Line(Pen.Result, [.. segment.Curve.Select(at)]);
        foreach (var point in segment.Marked)
        {
            canvas.Line(Pen.Result with { Width = 1.1 }, at(point with { Y = 0 }), at(point));
        }
    }

    /// <summary>Puts a circled sign at the lobe's centroid, where there is room for it.</summary>
    private static void Sign(Canvas canvas, Vector[] lobe, Func<Vector, Vector> at)
    {
        Vector[] outline = [at(lobe[0] with { Y = 0 }), .. lobe.Select(at), at(lobe[^1] with { Y = 0 })];
        var centre = ProfileOutlines.Centroid(outline);
        var isRoomy =
            centre.IsFinite
            && Enumerable
                .Range(0, 4)
                .All(turn =>
                    Hatching.Cuts([outline], centre, Vector.At(turn * 45)).All(cut => Math.Abs(cut) > SignRadius + 0.5)
                );
        if (isRoomy)
        {
            var (pen, arm) = (Pen.Result with { Width = 1 }, new Vector(3.2, 0));
            canvas.Circle(centre, SignRadius, pen with { Width = 0.7 }, Pen.White);
            canvas.Line(pen, centre - arm, centre + arm);
            canvas.Line(lobe.Sum(point => point.Y) > 0 ? pen : null, centre - arm.Left, centre + arm.Left);
        }
    }
}
