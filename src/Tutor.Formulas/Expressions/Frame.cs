using System.Collections.Immutable;

namespace Tutor.Formulas.Expressions;

/// <summary>The values of one run through a sheet, in SI, by slot; and what evaluation noticed on the way.</summary>
public sealed class Frame
{
    /// <summary>Trials that searches may make in one run, which bounds the time that any sheet can take.</summary>
    public const int MaxWork = 20_000_000;

    private long work;
    private ImmutableDictionary<Variable, TypedCurve>? typedCurves;

    public Frame(int slots)
    {
        Values = new double[slots];
        Reached = new bool[slots];
        Array.Fill(Values, double.NaN);
    }

    private Frame(Frame other) =>
        (Values, Reached, typedCurves) = ([.. other.Values], [.. other.Reached], other.typedCurves);

    public double[] Values { get; }

    public bool[] Reached { get; }

    /// <summary>When set, receives each slot that is read.</summary>
    public List<int>? Reads { get; set; }

    /// <summary>The least relative gap between the sides of a comparison.</summary>
    public double ClosestTie { get; set; } = double.PositiveInfinity;

    /// <summary>False while a search tries rows, whose ties are no part of the solution.</summary>
    internal bool NotesTies { get; set; } = true;

    public bool RanOffTable { get; set; }

    /// <summary>Manuals that misprint a cell which was read.</summary>
    public HashSet<string>? MisprintingManuals { get; set; }

    /// <summary>When set, cells are read as this manual prints them.</summary>
    public string? AsPrintedIn { get; set; }

    public Frame Copy() => new(this);

    public void Set(Variable variable, double value)
    {
        Values[variable.Slot] = value;
        Reached[variable.Slot] = true;
    }

    /// <summary>Puts a student's expression in place of a step's formula.</summary>
    public void Set(Variable step, TypedCurve curve) => typedCurves = (typedCurves ?? []).SetItem(step, curve);

    public void ForgetTypedCurve(Variable step) => typedCurves = typedCurves?.Remove(step);

    public TypedCurve? TypedCurveOf(Variable step) => typedCurves?.GetValueOrDefault(step);

    public void Skip(Variable variable)
    {
        Values[variable.Slot] = double.NaN;
        Reached[variable.Slot] = false;
    }

    public void Spend(int amount)
    {
        work += amount;
        if (work > MaxWork)
        {
            throw new BadInputException(
                "Расчёт слишком велик: сократите перебор.",
                "The calculation is too large: narrow its searches."
            );
        }
    }

    internal void NoteGap(double a, double b) =>
        ClosestTie = Math.Min(ClosestTie, a == b ? 0 : Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b)));
}
