using System.Text;
using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Figures;

/// <summary>One panel being drawn, in pixels with y up.</summary>
internal sealed class Canvas(Vector origin, Vector scale)
{
    private const int MaxPoints = 40_000;
    private readonly StringBuilder svg = new(4096);
    private readonly LabelPlacer placer = new();
    private readonly List<(Spot[] Spots, string Colour)> labels = [];
    private readonly StringBuilder handles = new();
    private Box? bounds;
    private int points;

    public Box Bounds => bounds ?? default;

    public int MaxLabels { get; set; } = 200;

    public List<string> Overlaps { get; } = [];

    public List<string> Crossings { get; } = [];

    /// <summary>Where a point of the world falls.</summary>
    public Vector this[Vector world] => new((world.X - origin.X) * scale.X, (world.Y - origin.Y) * scale.Y);

    public static Vector[] Arc(Vector centre, double radius, double from, double to)
    {
        var count = (int)Math.Clamp(Math.Abs(to - from) / 7.5, 4, 96);
        return
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(step => centre + (Vector.At(from + ((to - from) * step / count)) * radius)),
        ];
    }

    public void Line(Pen? pen, params Vector[] line)
    {
        if (pen is not null && line.Length > 1)
        {
            Cover(line);
            placer.AvoidLine(line, pen.Weight);
            svg.AppendPath([line], closed: false, pen);
        }
    }

    /// <summary>A closed shape; rings after the first are holes.</summary>
    public void Shape(Pen? pen, string? fill, params Vector[][] rings)
    {
        foreach (var ring in rings.Where(ring => ring.Length > 0))
        {
            Cover(ring);
            placer.AvoidLine([.. ring, ring[0]], pen?.Weight ?? 0);
        }

        if (fill is not (null or Pen.White))
        {
            placer.AvoidArea(rings);
        }

        svg.AppendPath(rings, closed: true, pen, fill);
    }

    public void Hatch(double angle, double step, string colour, params Vector[][] rings)
    {
        var lines = Hatching.Lines(rings, angle, step);
        Cover([.. lines.SelectMany(line => line)]);
        placer.AvoidArea(rings);
        svg.AppendPath(lines, closed: false, new Pen(0.5, colour));
    }

    public void Circle(Vector centre, double radius, Pen? pen, string? fill)
    {
        Vector[] octagon = [.. Enumerable.Range(0, 9).Select(step => centre + (Vector.At(step * 45) * radius))];
        Cover(octagon);
        placer.AvoidLine(octagon, 1);
        svg.Append(
                "<circle cx=\""
                    + Svg.Number(centre.X)
                    + "\" cy=\""
                    + Svg.Number(-centre.Y)
                    + "\" r=\""
                    + Svg.Number(radius)
                    + "\""
            )
            .Append(Svg.Paint(pen, fill))
            .Append("/>");
    }

    /// <summary>A line with a head at its last point.</summary>
    public void Arrow(Pen pen, params Vector[] line)
    {
        var length = Math.Min(5 + (pen.Width * 3), line.Zip(line.Skip(1), (a, b) => (b - a).Length).Sum());
        var tip = line[^1];
        var shaft = line[..(Math.Max(0, Array.FindLastIndex(line, point => (point - tip).Length >= length)) + 1)];
        var way = (tip - shaft[^1]).Direction;
        Line(pen, [.. shaft, tip - (way * (length * 0.8))]);
        Head(tip, way, pen.Colour, length);
    }

    public void Head(Vector tip, Vector way, string colour, double length = 7)
    {
        var (back, side) = (tip - (way * length), way.Left * (length * 0.27));
        placer.AvoidLine([back + side, tip, back - side], 1);
        Shape(null, colour, [tip, back + side, back - side]);
    }

    /// <summary>A line with the hatching of the ground on the side that <paramref name="into"/> points to.</summary>
    public void Ground(Vector from, Vector to, Vector into)
    {
        Hatch(into.Angle + 135, 3.2, Pen.Black, [from, to, to + (into * 6), from + (into * 6)]);
        placer.AvoidLine([from + (into * 5), to + (into * 5)], 1);
        Line(Pen.Solid, from, to);
    }

    /// <summary>Unseen marks, spread along a baseline, at which a page lets the student type these steps.</summary>
    /// <param name="steps">For each mark, the ids of its steps with spaces between; empty for no mark.</param>
    public void Handles(Vector from, Vector to, IReadOnlyList<string> steps)
    {
        foreach (var (at, ids) in steps.Index().Where(one => one.Item.Length > 0))
        {
            var centre = from.Towards(to, (at + 0.5) / steps.Count);
            var (x, y) = (Svg.Number(centre.X), Svg.Number(-centre.Y));
            var handle = $"<circle data-steps=\"{Xml.Escape(ids)}\" cx=\"{x}\" cy=\"{y}\" r=\"4\"/>";
            handles.Append(handle);
        }
    }

    public void Label(IEnumerable<Spot> spots, string colour = Pen.Black)
    {
        labels.Add(([.. spots], colour));
        if (labels.Count > MaxLabels)
        {
            throw new BadInputException(
                $"На панели больше {MaxLabels} надписей.",
                $"A panel has more than {MaxLabels} labels."
            );
        }
    }

    public void Label(LabelText? text, Vector point, double angle, double gap = 4, string colour = Pen.Black)
    {
        if (text is not null)
        {
            Label(Spot.Around(text, point, angle, gap), colour);
        }
    }

    /// <summary>Places the labels and gives the panel's elements, with the title above all of them.</summary>
    /// <param name="masksLabels">
    /// Whether lines from outside the panel run behind it, so that every label needs a white ground.
    /// </param>
    public string Finish(LabelText? title, double? titleLeft, bool masksLabels)
    {
        var placed = placer.Place([.. labels.Select(label => label.Spots)]);
        foreach (var spot in placed.Where(spot => !spot.Text.IsRinged))
        {
            if (masksLabels || placer.IsOnLine(spot, 0) || placer.IsOnArea(spot))
            {
                svg.AppendPath([spot.Corners], closed: true, null, Pen.White);
            }

            if (placer.IsOnLine(spot, 1))
            {
                Crossings.Add(spot.Text.Plain);
            }
        }

        for (var i = 0; i < placed.Length; i++)
        {
            Line(Pen.Thin, placed[i].LeaderLine);
            Write(placed[i], labels[i].Colour);
            Overlaps.AddRange(
                placed
                    .Take(i)
                    .Where(other => other.Overlap(placed[i]) > 1)
                    .Select(other => $"{other.Text.Plain} × {placed[i].Text.Plain}")
            );
        }

        if (title is not null)
        {
            var spot = new Spot(
                title,
                new(titleLeft + (title.Width / 2) ?? Bounds.Centre.X, Bounds.Top + 4 + (title.Height / 2)),
                0
            );
            svg.AppendPath([spot.Corners], closed: true, null, Pen.White);
            Write(spot, Pen.Black);
        }

        return svg.Append(handles).ToString();
    }

    private void Write(Spot spot, string colour)
    {
        Cover(spot.Corners);
        svg.Append(
            spot.Text.ToSvg(
                $"translate({Svg.Point(spot.Centre)}){(spot.Angle == 0 ? "" : $" rotate({Svg.Number(-spot.Angle)})")}",
                colour
            )
        );
    }

    private void Cover(Vector[] more)
    {
        if ((points += more.Length) > MaxPoints || !Array.TrueForAll(more, point => point.Dot(point) < 1e10))
        {
            throw new BadInputException(
                "Рисунок слишком велик или сложен.",
                "The figure is too large or too detailed."
            );
        }

        foreach (var point in more)
        {
            bounds = bounds?.With(Box.At(point)) ?? Box.At(point);
        }
    }
}
