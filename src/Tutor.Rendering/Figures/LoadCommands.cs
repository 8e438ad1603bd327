using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>
/// Forces, couples, torques and distributed loads. A negative value turns one round, and zero leaves it out.
/// </summary>
internal sealed class LoadCommands(Sketch sketch)
{
    public IEnumerable<ScriptCommand> All() =>
        [
            Command("force x y dir | label value pull length style", Force),
            Command("couple x y value | label at style", Couple),
            Command("torque x y value | label dir length", Torque),
            Command("load x1 y1 x2 y2 | label dir value value2 size", Load),
        ];

    private static double Sense(Arguments call) =>
        call["value"] is string ? (call.OneOf("value", "ccw", "cw") == "ccw" ? 1 : -1) : call.Number("value", 1);

    private void Force(Arguments call)
    {
        var (point, label, value, length) = (
            Point(call),
            sketch.Label(call),
            call.Number("value", 1),
            call.Number("length", 40)
        );
        var (angle, pulls, pen) = (
            Direction(call, "dir", double.NaN),
            call.Flag("pull"),
            PenOf(call, null) ?? Pen.Load
        );
        sketch.Draw(
            [point],
            canvas =>
            {
                if (value != 0)
                {
                    // The arrow keeps to its side of the point whatever its sign, so a script can count on the room it
                    // takes.
                    var away = Vector.At(pulls ? angle : angle + 180);
                    var (near, far) = (canvas[point] + (away * 1.5), canvas[point] + (away * length));
                    canvas.Arrow(pen, pulls == value > 0 ? [near, far] : [far, near]);
                    canvas.Label(label, far, away.Angle, 3, pen.Colour);
                }
            },
            angle,
            value,
            length
        );
    }

    private void Couple(Arguments call)
    {
        var (point, label, sense, at) = (Point(call), sketch.Label(call), Sense(call), Direction(call, "at", 90));
        var pen = PenOf(call, null) ?? Pen.Load;
        sketch.Draw(
            [point],
            canvas =>
            {
                if (sense != 0)
                {
                    // The whole head lies past the bar, which would otherwise hide the way it points.
                    var way = Math.Sign(sense);
                    canvas.Arrow(pen, Canvas.Arc(canvas[point], 17, at - (way * 105), at + (way * 140)));
                    canvas.Circle(canvas[point], 2.6, null, pen.Colour);
                    canvas.Label(label, canvas[point], at, 21, pen.Colour);
                }
            },
            sense,
            at
        );
    }

    /// <summary>
    /// A couple about the bar's axis: a dot where its force comes at the reader, a cross where it goes away.
    /// </summary>
    private void Torque(Arguments call)
    {
        var (point, label, sense) = (Point(call), sketch.Label(call), Sense(call));
        var (axis, length) = (Direction(call, "dir", 0), call.Number("length", 26));
        sketch.Draw(
            [point],
            canvas =>
            {
                if (sense != 0)
                {
                    var (pen, arm) = (Pen.Load with { Width = 1.2 }, Vector.At(axis).Left * length);
                    var (dot, cross) = (
                        canvas[point] + (arm * Math.Sign(sense)),
                        canvas[point] - (arm * Math.Sign(sense))
                    );
                    canvas.Line(pen, dot, cross);
                    canvas.Circle(dot, 5, pen, Pen.White);
                    canvas.Circle(dot, 1.6, null, Pen.Red);
                    canvas.Circle(cross, 5, pen, Pen.White);
                    canvas.Line(pen, cross - (Vector.At(45) * 5), cross + (Vector.At(45) * 5));
                    canvas.Line(pen, cross - (Vector.At(135) * 5), cross + (Vector.At(135) * 5));
                    canvas.Label(label, canvas[point] + arm, axis + 90, 8, Pen.Red);
                }
            },
            sense,
            axis,
            length
        );
    }

    private void Load(Arguments call)
    {
        var (from, to, label) = (Point(call, "1"), Point(call, "2"), sketch.Label(call));
        var (angle, first, size) = (Direction(call, "dir", 270), call.Number("value", 1), call.Number("size", 20));
        var last = call.Number("value2", first);
        var largest = Math.Max(Math.Abs(first), Math.Abs(last));
        sketch.Draw(
            [from, to],
            canvas =>
            {
                if (largest > 0 && from != to)
                {
                    Spread(
                        canvas,
                        canvas[from],
                        canvas[to],
                        Vector.At(angle),
                        (first * size / largest, last * size / largest),
                        label
                    );
                }
            },
            angle,
            first,
            last,
            size
        );
    }

    public static void Spread(
        Canvas canvas,
        Vector a,
        Vector b,
        Vector way,
        (double First, double Last) heights,
        LabelText? label
    )
    {
        var pen = Pen.Load with { Width = 0.8 };
        var isAxial = Math.Abs(way.Left.Dot((b - a).Direction)) < 0.05;
        var count = (int)Math.Clamp(Math.Round((b - a).Length / (isAxial ? 18 : 12)), 1, 100);
        var away = isAxial ? (b - a).Direction.Left : -way;
        var tops = new List<Vector>();
        for (var i = 0; i <= count; i++)
        {
            var height = double.Lerp(heights.First, heights.Last, (double)i / count);
            var near = a.Towards(b, (double)i / count) + (away * (isAxial ? 6 : 1.5));
            tops.Add(isAxial ? near : near + (away * Math.Abs(height)));
            if (isAxial && i < count)
            {
                var (middle, half) = (
                    near + ((b - a) * (0.5 / count)),
                    way * (heights.First + heights.Last < 0 ? -7 : 7)
                );
                canvas.Arrow(pen, middle - half, middle + half);
            }
            else if (!isAxial && Math.Abs(height) > 5)
            {
                canvas.Arrow(pen, height > 0 ? [tops[^1], near] : [near, tops[^1]]);
            }
        }

        canvas.Line(isAxial ? null : pen, [.. tops]);
        if (label is not null)
        {
            canvas.Label(
                from share in (double[])[0.5, 0.3, 0.7, 0.1, 0.9]
                from spot in Spot.Around(label, tops[0].Towards(tops[^1], share), away.Angle, 3, 4)
                select spot with
                {
                    Cost = spot.Cost + (Math.Abs(share - 0.5) * 6),
                },
                Pen.Red
            );
        }
    }
}
