using System.Globalization;

namespace Tutor.Content.Tests.Columns;

/// <summary>A table read straight from its file, without the engine.</summary>
internal sealed class Csv(string name)
{
    private readonly string[][] lines =
    [
        .. File.ReadLines(Repository.PathOf($"variants/tables/{name}.csv")).Select(line => line.Split(',')),
    ];

    public string Text(string key, string column) =>
        lines.First(line => line[0] == key)[Array.FindIndex(lines[0], heading => heading.Split(' ')[0] == column)];

    public double Number(string key, string column) => Parse(Text(key, column));

    /// <summary>Linear in the first column and in the numbers that end the headings.</summary>
    public double Between(double down, double across)
    {
        var headings = lines[0]
            .Skip(1)
            .Select(heading => Parse(string.Concat(heading.SkipWhile(char.IsLetter))))
            .ToArray();
        return Along([.. lines.Skip(1).Select(line => Parse(line[0]))], down, row =>
            Along(headings, across, column => Parse(lines[row + 1][column + 1]))
        );
    }

    public static double Along(double[] points, double at, Func<int, double> value)
    {
        var low = Math.Clamp(Array.FindLastIndex(points, point => point <= at), 0, points.Length - 2);
        return double.Lerp(
            value(low),
            value(low + 1),
            Math.Clamp((at - points[low]) / (points[low + 1] - points[low]), 0, 1)
        );
    }

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
