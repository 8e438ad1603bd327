using System.Text;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Figures;

/// <summary>Scales the panels of a figure, sets them next to each other and writes the SVG.</summary>
internal sealed class FigureLayout
{
    private const double Gap = 12;
    private const double Margin = 5;
    private const double Zoom = 1.2;
    private const string Fonts = "'Times New Roman', 'Liberation Serif', 'STIX Two Text', 'Noto Serif', serif";
    private readonly StringBuilder guides = new();
    private readonly StringBuilder body = new();
    private readonly List<Canvas> canvases = [];
    private Box? whole;
    private Box row;
    private Vector shift;

    public static Figure Compose(string name, FigureKind kind, string caption, IReadOnlyList<Panel> panels)
    {
        var layout = new FigureLayout();
        var groups = new List<List<Panel>>();
        foreach (var panel in panels.Where(panel => panel.Strokes.Count > 0))
        {
            groups.AddRange(
                panel.IsAligned && groups.Count > 0
                    ? []
                    :
                    [
                        [],
                    ]
            );
            groups[^1].Add(panel);
        }

        groups.ForEach(layout.AddAligned);
        return new Figure(name, kind, caption, layout.ToSvg(SafeMarkdown.ToPlainText(caption)))
        {
            Height = ((layout.whole?.Height ?? 0) + (2 * Margin)) * Zoom,
            Overlaps = [.. layout.canvases.SelectMany(canvas => canvas.Overlaps)],
            Crossings = [.. layout.canvases.SelectMany(canvas => canvas.Crossings)],
        };
    }

    private static Vector Scale(List<Panel> group)
    {
        var room = group[0].Room;
        var boxes = group.Select(panel => Box.Around(panel.Extent)).ToArray();
        var isRow = group is [_, { IsBeside: true }, ..];
        var all = Box.Around(group.SelectMany(panel => panel.Extent));
        var x = room.X / (isRow ? boxes.Sum(box => box.Width) : all.Width);
        var y = room.Y / (isRow ? all.Height : boxes.Max(box => box.Height));
        var both = double.IsFinite(Math.Min(x, y)) ? Math.Min(x, y) : 1;
        return group[0].IsStretched && double.IsFinite(x * y) ? new(x, y) : new(both, both);
    }

    private void AddAligned(List<Panel> group)
    {
        var scale = Scale(group);
        var world = Box.Around(group.SelectMany(panel => panel.Extent));
        var hasGuides = group.Any(panel => panel.Guides.Count > 0);
        var placed = new List<(Panel Panel, Canvas Canvas, Vector Shift)>();
        foreach (var panel in group)
        {
            var canvas = new Canvas(new(world.Left, world.Bottom), scale);
            panel.Strokes.ForEach(stroke => stroke(canvas));
            var elements = canvas.Finish(panel.Title, group is [_, { IsBeside: false }, ..] ? 0 : null, hasGuides);
            Place(panel.IsBeside, placed.Count > 0, canvas.Bounds);
            body.Append("<g transform=\"translate(")
                .Append(Svg.Point(shift))
                .Append(")\">")
                .Append(elements)
                .Append("</g>");
            canvases.Add(canvas);
            placed.Add((panel, canvas, shift));
        }

        var end = placed[^1].Canvas[Box.Around(group[^1].Extent).Centre] + placed[^1].Shift;
        foreach (var (panel, canvas, moved) in placed)
        {
            var middle = Box.Around(panel.Extent).Centre;
            var lines = panel
                .Guides.Select(at =>
                    canvas[group[^1].IsBeside ? middle with { Y = at } : middle with { X = at }] + moved
                )
                .Select(start =>
                    (Vector[])[start, group[^1].IsBeside ? start with { X = end.X } : start with { Y = end.Y }]
                );
            guides.Append(Svg.Path(lines, closed: false, Pen.Faint));
        }
    }

    private void Place(bool isBeside, bool isAligned, Box box)
    {
        if (whole is { } before)
        {
            shift = isBeside
                ? new(row.Right + Gap - box.Left, isAligned ? shift.Y : row.Centre.Y - box.Centre.Y)
                : new(
                    isAligned ? shift.X : before.Centre.X - box.Centre.X,
                    before.Bottom - (isAligned ? Gap / 2 : Gap) - box.Top
                );
        }

        var moved = box.Moved(shift);
        row = isBeside && whole is not null ? row.With(moved) : moved;
        whole = moved.With(whole ?? moved);
    }

    private string ToSvg(string title)
    {
        var box = whole ?? default;
        var (width, height) = (box.Width + (2 * Margin), box.Height + (2 * Margin));
        var corner = new Vector(box.Left - Margin, box.Top + Margin);
        var paper = new Box(corner.X, corner.Y - height, corner.X + width, corner.Y);
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"{Svg.Point(corner)} {Svg.Number(width)} {Svg.Number(height)}\""
            + $" width=\"{Svg.Number(Math.Round(width * Zoom))}\" height=\"{Svg.Number(Math.Round(height * Zoom))}\""
            + $" fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\" font-family=\"{Fonts}\" "
            + $"font-size=\"{Svg.Number(LabelText.FontSize)}\""
            + " "
            + $"text-anchor=\"middle\"><title>{Xml.Escape(title)}</title>{Svg.Path([paper.Corners], true, null, Pen.White)}{guides}{body}</svg>";
    }
}
