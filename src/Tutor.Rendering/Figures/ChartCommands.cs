using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures;

/// <summary>The axes of a chart, with ticks at round values.</summary>
internal sealed class ChartCommands(Sketch sketch)
{
    public IEnumerable<ScriptCommand> All() => [Command("chart x1 y1 x2 y2 | xlabel ylabel grid equal", Chart)];

    private static IEnumerable<double> Ticks(double from, double to, double pixels)
    {
        var rough = (to - from) / Math.Clamp(pixels / 42, 1, 20);
        var power = Math.Pow(10, Numbers.Order(rough));
        var step = ((double[])[1, 2, 5]).FirstOrDefault(factor => factor * power >= rough, 10) * power;
        return Enumerable
            .Range(0, 22)
            .Select(i => (Math.Ceiling((from / step) - 1e-9) + i) * step)
            .Where(tick => tick <= to + (step * 1e-9));
    }

    private void Chart(Arguments call)
    {
        var (box, hasGrid) = (Box.Around([Point(call, "1"), Point(call, "2")]), call.Flag("grid", true));
        var (xLabel, yLabel) = (sketch.Label(call, "xlabel"), sketch.Label(call, "ylabel"));
        sketch.Panel.IsStretched = !call.Flag("equal");
        sketch.Draw(
            box.Corners,
            canvas =>
            {
                var zero = new Vector(Math.Clamp(0, box.Left, box.Right), Math.Clamp(0, box.Bottom, box.Top));
                Axis(
                    canvas,
                    (along, across) => new(along, across),
                    (box.Left, box.Right),
                    (box.Bottom, zero.Y, box.Top),
                    xLabel,
                    hasGrid
                );
                Axis(
                    canvas,
                    (along, across) => new(across, along),
                    (box.Bottom, box.Top),
                    (box.Left, zero.X, box.Right),
                    yLabel,
                    hasGrid
                );
            },
            1 / box.Width,
            1 / box.Height
        );
    }

    private void Axis(
        Canvas canvas,
        Func<double, double, Vector> world,
        (double From, double To) range,
        (double From, double At, double To) across,
        LabelText? label,
        bool hasGrid
    )
    {
        var (start, end) = (canvas[world(range.From, across.At)], canvas[world(range.To, across.At)]);
        var (way, outward) = (world(1, 0), world(0, -1));
        foreach (var tick in Ticks(range.From, range.To, (end - start).Length))
        {
            var (foot, text) = (canvas[world(tick, across.At)], sketch.Text(Numbers.Clean(tick), 6)!);
            canvas.Line(hasGrid ? Pen.Faint : null, canvas[world(tick, across.From)], canvas[world(tick, across.To)]);
            canvas.Line(Pen.Thin, foot, foot + (outward * 3));

            // Where the axes cross, one zero serves both.
            if (tick != 0 || across.At != 0 || way.X > 0)
            {
                canvas.Label([
                    new Spot(text, Spot.Beside(text, foot, tick == 0 && across.At == 0 ? 225 : outward.Angle, 5), 0),
                ]);
            }
        }

        canvas.Arrow(Pen.Symbol, start, end + (way * 16));
        canvas.Label(label, end + (way * 16), 90, 5);
    }
}
