using System.Globalization;
using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>Pieces of SVG. Drawing is done with y up, and only here is it turned over.</summary>
internal static class Svg
{
    public static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static string Point(Vector point) => $"{Number(point.X)} {Number(-point.Y)}";

    public static string Path(IEnumerable<IReadOnlyList<Vector>> lines, bool closed, Pen? pen, string? fill = null)
    {
        var data = string.Concat(lines.Select(line => $"M{string.Join(' ', line.Select(Point))}{(closed ? "Z" : "")}"));
        return data.Length == 0 ? "" : $"<path d=\"{data}\"{Paint(pen, fill)}/>";
    }

    public static string Paint(Pen? pen, string? fill) =>
        (fill is null ? "" : $" fill=\"{fill}\"")
        + (pen is null ? "" : $" stroke=\"{pen.Colour}\" stroke-width=\"{Number(pen.Width)}\"")
        + (pen?.Dashes is null ? "" : $" stroke-dasharray=\"{pen.Dashes}\"");
}
