using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Figures;

/// <summary>
/// The figure that a script is drawing, and the reading of the arguments that drawing commands share.
/// </summary>
internal sealed class Sketch(Language language)
{
    private const int MaxStrokes = 1500;
    private const int MaxPanels = 12;
    private readonly List<Panel> panels = [];
    private int strokes;

    public IReadOnlyList<Panel> Panels => panels;

    public int Undrawn { get; set; }

    public Panel Panel =>
        panels.Count > 0
            ? panels[^1]
            : throw new BadInputException(
                "Рисовать можно только внутри «if figure(…)».",
                "Drawing is possible only inside 'if figure(…)'."
            );

    public static ScriptCommand Command(string signature, Action<Arguments> draw) => new(signature, call =>
        {
            draw(call);
            return null;
        });

    public static Vector Point(Arguments call, string suffix = "") =>
        new(call.Number("x" + suffix), call.Number("y" + suffix));

    public static Vector[] Points(Arguments call, string name, object? list) =>
        [
            .. call.List(name, list)
                .Select(item =>
                    Arguments.AsList(item) is [var x, var y]
                        ? new Vector(call.Number(name, x), call.Number(name, y))
                        : throw call.Fault(name, "список точек [x, y]", "a list of points [x, y]")
                ),
        ];

    /// <summary>A direction in degrees, given as a number or as up, down, left or right.</summary>
    public static double Direction(Arguments call, string name, double fallback) =>
        call[name] is string
            ? call.OneOf(name, "right", "up", "left", "down") switch
            {
                "right" => 0,
                "up" => 90,
                "left" => 180,
                _ => 270,
            }
            : call.Number(name, fallback);

    public static Pen? PenOf(Arguments call, Pen? fallback) =>
        call.Has("style") ? Pen.ByName[call.OneOf("style", [.. Pen.ByName.Keys])] : fallback;

    public void Clear()
    {
        panels.Clear();
        (strokes, Undrawn) = (0, 0);
    }

    public void Open(Panel panel) =>
        panels.Add(
            panels.Count < MaxPanels
                ? panel
                : throw new BadInputException(
                    $"На рисунке больше {MaxPanels} панелей.",
                    $"A figure has more than {MaxPanels} panels."
                )
        );

    /// <summary>Adds to the panel, unless a point or one of the other numbers is missing.</summary>
    public void Draw(IReadOnlyList<Vector> extent, Action<Canvas> stroke, params double[] needed)
    {
        var panel = Panel;
        if ((strokes += 1 + (extent.Count / 100)) > MaxStrokes)
        {
            throw new BadInputException(
                $"На рисунке больше {MaxStrokes} элементов.",
                $"A figure has more than {MaxStrokes} elements."
            );
        }

        if (extent.All(point => point.IsFinite) && needed.All(double.IsFinite))
        {
            panel.Extent.AddRange(extent);
            panel.Strokes.Add(stroke);
        }
        else
        {
            Undrawn++;
        }
    }

    public LabelText? Label(Arguments call, string name = "label") => Text(call[name]);

    /// <summary>A label from TeX or from a number; null for nothing, an empty string or a missing number.</summary>
    public LabelText? Text(object? value, int digits = 4) =>
        Arguments.AsNumber(value) is { } number
            ? (double.IsFinite(number) ? new(Numbers.Show(number, language, digits), language) : null)
        : value is string or Markup && $"{value}" is { Length: > 0 } tex ? new(tex, language)
        : value is null or false or string or Markup ? null
        : throw new BadInputException(
            "Надпись должна быть строкой или числом.",
            "A label must be a string or a number."
        );
}
