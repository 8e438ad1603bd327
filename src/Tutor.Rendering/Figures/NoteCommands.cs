using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>Points, labels, arrows, axes and angle marks.</summary>
internal sealed class NoteCommands(Sketch sketch)
{
    private const double Overhang = 12;

    public IEnumerable<ScriptCommand> All() =>
        [
            Command("point x y | label at style", call => Mark(call, 2.4)),
            Command("label x y label | at style", call => Mark(call, 0)),
            Command("text x y label | rotate", Text),
            Command("note x y label | at length", Note),
            Command("arrow x1 y1 x2 y2 | label style", Arrow),
            Command("axis x1 y1 x2 y2 | label style", call =>
                Axis(call, Point(call, "1"), Point(call, "2"), sketch.Label(call))
            ),
            Command("axes x y | xlabel ylabel rotate", Axes),
            Command("pointer x y dir | label length", Pointer),
            Command("angle x y from to | label radius", Angle),
        ];

    private void Mark(Arguments call, double radius)
    {
        var (point, label, at) = (Point(call), sketch.Label(call), Direction(call, "at", radius > 0 ? 45 : 90));
        var colour = PenOf(call, null)?.Colour ?? Pen.Black;
        sketch.Draw(
            [point],
            canvas =>
            {
                if (radius > 0)
                {
                    canvas.Circle(canvas[point], radius, null, colour);
                }

                canvas.Label(label, canvas[point], at, 4 + (radius / 2), colour);
            },
            at
        );
    }

    private void Text(Arguments call)
    {
        var (point, label, turn) = (Point(call), sketch.Label(call), call.Number("rotate", 0));
        if (label is not null)
        {
            sketch.Draw([point], canvas => canvas.Label([new Spot(label, canvas[point], 0, turn)]), turn);
        }
    }

    private void Note(Arguments call)
    {
        var (point, label, at, length) = (
            Point(call),
            sketch.Label(call),
            Direction(call, "at", 45),
            call.Number("length", 22)
        );
        if (label is not null)
        {
            sketch.Draw(
                [point],
                canvas =>
                {
                    canvas.Circle(canvas[point], 1.3, null, Pen.Black);
                    canvas.Label(Spot.Leading(label, canvas[point], at, length));
                },
                at,
                length
            );
        }
    }

    private void Arrow(Arguments call)
    {
        var (from, to, label, pen) = (
            Point(call, "1"),
            Point(call, "2"),
            sketch.Label(call),
            PenOf(call, null) ?? Pen.Symbol
        );
        sketch.Draw([from, to], canvas =>
        {
            canvas.Arrow(pen, canvas[from], canvas[to]);
            canvas.Label(label, canvas[to], (canvas[to] - canvas[from]).Angle, 3, pen.Colour);
        });
    }

    private void Pointer(Arguments call)
    {
        var (point, angle, label, length) = (
            Point(call),
            Direction(call, "dir", double.NaN),
            sketch.Label(call),
            call.Number("length", 30)
        );
        sketch.Draw(
            [point],
            canvas =>
            {
                var tip = canvas[point] + (Vector.At(angle) * length);
                canvas.Arrow(Pen.Thin, canvas[point], tip);
                canvas.Label(label, tip, angle, 2);
            },
            angle,
            length
        );
    }

    private void Axis(Arguments call, Vector from, Vector to, LabelText? label)
    {
        var pen = PenOf(call, null) ?? Pen.Axis;
        sketch.Draw([from, to], canvas => DrawAxis(canvas, pen, canvas[from], canvas[to], label));
    }

    /// <summary>Two axes through a point, across all that the panel holds so far.</summary>
    private void Axes(Arguments call)
    {
        var (centre, turn) = (Point(call), call.Number("rotate", 0));
        Vector[] drawn = [centre, .. sketch.Panel.Extent];
        foreach (
            var (name, usual, way) in new[] { ("xlabel", "x", Vector.At(turn)), ("ylabel", "y", Vector.At(turn + 90)) }
        )
        {
            var reach = drawn.Select(point => (point - centre).Dot(way)).ToArray();
            Axis(call, centre + (way * reach.Min()), centre + (way * reach.Max()), sketch.Text(call[name] ?? usual));
        }
    }

    private static void DrawAxis(Canvas canvas, Pen pen, Vector from, Vector to, LabelText? label)
    {
        var way = (to - from).Direction;
        var tip = to + (way * (label is null ? Overhang / 2 : Overhang * 1.6));
        canvas.Line(pen, from - (way * (Overhang / 2)), tip);
        if (label is not null)
        {
            canvas.Head(tip + way, way, pen.Colour);
            canvas.Label(label, tip, way.Angle, 3, pen.Colour);
        }
    }

    private void Angle(Arguments call)
    {
        var (point, from, to) = (Point(call), Direction(call, "from", double.NaN), Direction(call, "to", double.NaN));
        var (label, radius) = (sketch.Label(call), call.Number("radius", 24));
        sketch.Draw(
            [point],
            canvas =>
            {
                var (centre, middle) = (canvas[point], (from + to) / 2);
                var arc = Canvas.Arc(centre, radius, from, to);
                canvas.Line(Pen.Thin, arc);
                if (Math.Abs(double.DegreesToRadians(to - from)) * radius > 12)
                {
                    canvas.Head(arc[^1], Vector.At(to + (Math.Sign(to - from) * 83)), Pen.Black, 6);
                }

                canvas.Label(label, centre + (Vector.At(middle) * radius), middle, 2);
            },
            from,
            to,
            radius
        );
    }
}
