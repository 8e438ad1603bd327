namespace Tutor.Load;

/// <summary>Prints each figure as it is measured, beside its target.</summary>
internal sealed class Report
{
    public bool HasMiss { get; private set; }

    public static void Note(string what, double figure, string unit) => Print(what, figure, unit, "");

    /// <summary>By nearest rank.</summary>
    public static double Percentile(IReadOnlyCollection<double> sample, int percent) =>
        sample.Order().ElementAtOrDefault((int)Math.Ceiling(sample.Count * percent / 100.0) - 1);

    /// <param name="target">Null where the figure has none.</param>
    public void AtMost(string what, double figure, string unit, double? target)
    {
        if (target is null)
        {
            Note(what, figure, unit);
        }
        else
        {
            Judge(what, figure, unit, $"at most {target}", figure <= target);
        }
    }

    public void Errors(IReadOnlyCollection<string> errors)
    {
        AtMost("errors", errors.Count, "", 0);
        errors.Take(3).ToList().ForEach(Console.Error.WriteLine);
    }

    public void AtLeast(string what, double figure, string unit, double target) =>
        Judge(what, figure, unit, $"at least {target}", figure >= target);

    private static void Print(string what, double figure, string unit, string verdict) =>
        Console.WriteLine(FormattableString.Invariant($"{what, -58}{figure, 9:0.##} {unit, -5}{verdict}").TrimEnd());

    private void Judge(string what, double figure, string unit, FormattableString target, bool isMet)
    {
        HasMiss |= !isMet;
        Print(what, figure, unit, $"{(isMet ? "met" : "MISSED")}: {FormattableString.Invariant(target)}");
    }
}
