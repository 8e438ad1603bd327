using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// A wrong quantity beside what the student should have got, with the values that they had by then. All are in their
/// own units.
/// </summary>
/// <param name="Typed">The answer.</param>
/// <param name="Digits">The significant digits typed.</param>
/// <param name="Right">What the formula gives from their own earlier values.</param>
/// <param name="Values">The givens and earlier steps, by id.</param>
public sealed record WrongAnswer(double Typed, int Digits, double Right, IReadOnlyDictionary<string, double> Values)
{
    /// <summary>Null unless the step is a quantity that is marked wrong.</summary>
    public static WrongAnswer? Of(GradedSheet graded, Step step) =>
        step.Kind == StepKind.Quantity && graded.MarkOf(step)?.Verdict == Verdict.Wrong ? Of(graded.Run, step) : null;

    /// <summary>
    /// The other value that a pattern names: 1 where it names none, undefined where the student had no such value.
    /// </summary>
    public double OtherOf(Pattern pattern) => pattern.Other is { } id ? Values.GetValueOrDefault(id, double.NaN) : 1;

    /// <summary>What this student would have got by a pattern.</summary>
    public double Under(Pattern pattern) => pattern.Apply(Right, OtherOf(pattern));

    public bool Follows(Pattern pattern) => Math.Abs(Under(pattern) - Typed) <= Pattern.Window(Typed, Digits);

    internal static WrongAnswer Of(OwnRun run, Step step)
    {
        var (sheet, entry) = (run.Variant.Sheet, run.EntryOf(step));
        var known = sheet
            .Givens.Select(given => given.Variable)
            .Concat(sheet.Steps.TakeWhile(earlier => earlier != step).Select(earlier => earlier.Variable))
            .Where(variable => variable.Unit is not null && double.IsFinite(run.Own.Values[variable.Slot]));
        return new WrongAnswer(
            step.Unit.FromSi(entry.Value),
            entry.Digits,
            step.Unit.FromSi(run.ComputedOf(step)),
            known
                .DistinctBy(variable => variable.Id)
                .ToDictionary(variable => variable.Id, variable => variable.Unit!.FromSi(run.Own.Values[variable.Slot]))
        );
    }
}
