using System.Globalization;
using System.Text;
using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>Pieces of SVG. Drawing is done with y up, and only here is it turned over.</summary>
internal static class Svg
{
    private const double LargestInTenths = 1e12;

    public static string Number(double value) => new StringBuilder().AppendNumber(value).ToString();

    public static string Point(Vector point) => new StringBuilder().AppendPoint(point).ToString();

    public static string Path(IEnumerable<IReadOnlyList<Vector>> lines, bool closed, Pen? pen, string? fill = null) =>
        new StringBuilder().AppendPath(lines, closed, pen, fill).ToString();

    /// <summary>Adds nothing where there are no lines.</summary>
    public static StringBuilder AppendPath(
        this StringBuilder svg,
        IEnumerable<IReadOnlyList<Vector>> lines,
        bool closed,
        Pen? pen,
        string? fill = null
    )
    {
        var start = svg.Length;
        foreach (var line in lines)
        {
            svg.Append(svg.Length == start ? "<path d=\"M" : "M");
            for (var (at, count) = (0, line.Count); at < count; at++)
            {
                svg.Append(at > 0 ? " " : "").AppendPoint(line[at]);
            }

            svg.Append(closed ? "Z" : "");
        }

        return svg.Length == start ? svg : svg.Append('"').Append(Paint(pen, fill)).Append("/>");
    }

    public static string Paint(Pen? pen, string? fill) =>
        (fill is null ? "" : $" fill=\"{fill}\"")
        + (pen is null ? "" : $" stroke=\"{pen.Colour}\" stroke-width=\"{Number(pen.Width)}\"")
        + (pen?.Dashes is null ? "" : $" stroke-dasharray=\"{pen.Dashes}\"");

    private static StringBuilder AppendPoint(this StringBuilder svg, Vector point) =>
        svg.AppendNumber(point.X).Append(' ').AppendNumber(-point.Y);

    /// <summary>
    /// To a tenth. A figure has thousands of numbers, and whole ones are printed several times faster.
    /// </summary>
    private static StringBuilder AppendNumber(this StringBuilder svg, double value)
    {
        var tenths = Math.Round(value * 10);
        if (!(Math.Abs(tenths) < LargestInTenths))
        {
            return svg.Append(value.ToString(CultureInfo.InvariantCulture));
        }

        var (whole, tenth) = Math.DivRem((ulong)Math.Abs(tenths), 10);
        svg.Append(tenths < 0 ? "-" : "").Append(whole);
        return tenth == 0 ? svg : svg.Append('.').Append((char)('0' + tenth));
    }
}
