using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Tables;

/// <summary>A cell as a manual prints it, wrongly. <paramref name="Value"/> is in SI.</summary>
public sealed record Misprint(string Manual, int Row, double Value);

public sealed partial class Column
{
    private readonly double[] values;
    private readonly Misprint[] misprints = [];

    public Column(string name, Unit unit, IReadOnlyList<string> cells)
    {
        (Name, Unit, Cells) = (name, unit, cells);
        values = [.. cells.Select(cell => unit.ToSi(ReadNumber(cell)))];
        IsNumeric = cells
            .Select((cell, row) => cell is "" or "inf" or ['>', ..] || !double.IsNaN(values[row]))
            .All(isNumber => isNumber);
        Heading = ReadNumber(NumberedName().Match(name).Groups[1].Value);
    }

    public string Name { get; }

    public Unit Unit { get; }

    /// <summary>As written, with their trailing zeros.</summary>
    public IReadOnlyList<string> Cells { get; }

    public bool IsNumeric { get; }

    /// <summary>The number that ends the name, as in <c>R240</c>; NaN if there is none.</summary>
    public double Heading { get; }

    public IReadOnlyList<Misprint> Misprints
    {
        get => misprints;
        init => misprints = [.. value];
    }

    /// <summary>In SI; NaN for an empty cell or a text.</summary>
    public double this[int row] => values[row];

    /// <summary>The cell as a run sees it, which notes the manuals that misprint it.</summary>
    internal double Read(int row, Frame frame)
    {
        foreach (var misprint in misprints)
        {
            if (misprint.Row == row)
            {
                (frame.MisprintingManuals ??= []).Add(misprint.Manual);
                if (misprint.Manual == frame.AsPrintedIn)
                {
                    return misprint.Value;
                }
            }
        }

        return values[row];
    }

    public static double ReadNumber(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : double.NaN;

    [GeneratedRegex(@"^[A-Za-z_]*(\d+(\.\d+)?)$")]
    private static partial Regex NumberedName();
}
