using System.Globalization;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Classroom.Work;

/// <summary>
/// Reads a history in the light of its later events. Stored events never change, so a step's new name, a paper's
/// corrected time and a step's new unit are laid over them here.
/// </summary>
public static class SheetHistory
{
    /// <summary>The events of the sheet's present variant, as they stand for this version of its task.</summary>
    public static IReadOnlyList<SheetEvent> OfPresentVariant(IReadOnlyList<SheetEvent> history, Sheet task)
    {
        var dealt = history.LastOrDefault(entry => entry.Kind == EventKind.Redealt)?.Number ?? 0;
        return [.. Settled(history, task).Where(entry => entry.Number > dealt)];
    }

    /// <summary>All the events, as they stand for this version of the task.</summary>
    public static IReadOnlyList<SheetEvent> Settled(IEnumerable<SheetEvent> history, Sheet task)
    {
        var settled = new List<SheetEvent>();
        foreach (var entry in history)
        {
            if (entry.Renames is { } renames)
            {
                settled = settled.ConvertAll(earlier => Renamed(earlier, renames));
            }

            if (entry.Kind == EventKind.RedatedPaper && LastPaperTime(settled) is { } wrongTime)
            {
                settled = settled.ConvertAll(earlier =>
                    PaperTime(earlier) == wrongTime ? earlier with { SubmittedAt = entry.SubmittedAt } : earlier
                );
            }

            settled.Add(entry);
        }

        return settled.ConvertAll(entry =>
            entry with
            {
                Attempts = [.. entry.Attempts.Select(attempt => WithItsUnit(attempt, task))],
            }
        );
    }

    /// <summary>When the paper that was entered last was handed in; null where the present variant has none.</summary>
    public static DateTimeOffset? LastPaperTime(IEnumerable<SheetEvent> history) =>
        history.LastOrDefault(entry =>
            entry.Kind is EventKind.EnteredFromPaper or EventKind.RedatedPaper or EventKind.Redealt
        )
            is { } last
            ? PaperTime(last)
            : null;

    private static DateTimeOffset? PaperTime(SheetEvent entry) =>
        entry.Kind == EventKind.EnteredFromPaper ? entry.SubmittedAt ?? entry.At : entry.SubmittedAt;

    private static SheetEvent Renamed(SheetEvent entry, IReadOnlyDictionary<string, string> renames) =>
        entry with
        {
            StepId = entry.StepId is { } id ? renames.GetValueOrDefault(id, id) : null,
            Attempts =
            [
                .. entry.Attempts.Select(attempt =>
                    attempt with
                    {
                        StepId = renames.GetValueOrDefault(attempt.StepId, attempt.StepId),
                    }
                ),
            ],
        };

    /// <summary>
    /// A bare number was typed in the unit that its field had then, which <see cref="Attempt.Read"/> keeps.
    /// </summary>
    private static Attempt WithItsUnit(Attempt attempt, Sheet task)
    {
        if (task.FindStep(attempt.StepId) is { Kind: StepKind.Expression, Unit.Code: var unit })
        {
            var hasOtherUnit = attempt.Read is { } read && !read.EndsWith($" {unit}", StringComparison.Ordinal);
            return hasOtherUnit ? attempt with { Typed = attempt.Read! } : attempt;
        }

        var parts = attempt.Read?.Split(' ', 2) ?? [];
        if (
            task.FindStep(attempt.StepId)?.Variable.Unit is not { } present
            || parts.Length == 0
            || !double.TryParse(parts[0], CultureInfo.InvariantCulture, out var number)
            || (parts.Length == 1 ? Unit.One : Unit.FromCode(parts[1])) is not { } then
            || then.Code == present.Code
        )
        {
            return attempt;
        }

        var meant = present.FromSi(then.ToSi(number));
        var withUnit = then == Unit.One ? attempt.Typed : $"{attempt.Typed} {then.Code}";
        if (then.Dimension != present.Dimension)
        {
            return attempt with { Typed = then == Unit.One ? attempt.Typed : attempt.Read! };
        }

        // A result that has to stand without its working was taken with it.
        return new[] { attempt.Typed, withUnit }.FirstOrDefault(Means) is { } same
            ? attempt with
            {
                Typed = same,
            }
            : attempt with
            {
                Typed = Numbers.Plain(Numbers.Clean(meant)),
                Typing = attempt.Typing & ~TypingRules.WorkingRequired,
            };

        bool Means(string typed) =>
            AnswerReader.Read(typed, present) is Reading.Number read
            && Numbers.Clean(read.Value) == Numbers.Clean(meant);
    }
}
