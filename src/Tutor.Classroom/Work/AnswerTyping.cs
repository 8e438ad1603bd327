using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;

namespace Tutor.Classroom.Work;

/// <summary>The rules that an answer is read by, and the retyping that they make free.</summary>
internal static class AnswerTyping
{
    /// <summary>Being asked tells that an answer is wrong, so a step is asked only so often at no cost.</summary>
    private const int MostDoubts = 3;

    /// <summary>Puts on each attempt the rules in force for it now.</summary>
    public static SheetEvent Stamp(SheetEvent entry, Worksheet work, Language language) =>
        entry with
        {
            Attempts =
            [
                .. entry.Attempts.Select(attempt =>
                    attempt with
                    {
                        Typing = RulesFor(work, work.Progress.Find(attempt.StepId), language, entry.Kind),
                    }
                ),
            ],
        };

    /// <summary>
    /// The rules of the current answers. Working is required only while the assignment still says so.
    /// </summary>
    public static Dictionary<string, TypingRules> Of(Progress progress, SheetRules rules)
    {
        var lifted = rules.RequiresWorking ? TypingRules.None : TypingRules.WorkingRequired;
        return progress.Steps.ToDictionary(step => step.Id, step => (step.Typing ?? TypingRules.ValueOnly) & ~lifted);
    }

    /// <summary>The bare wrong answer whose working may still be sent, once this record's answer is replaced.</summary>
    public static string? BareMissOf(StepRecord record) =>
        record switch
        {
            { IsWrong: true, Typed: { } typed, IsFromPaper: false } when !ShowsWorking(typed) => typed,
            { Verdict: Verdict.Unreadable } => record.BareMiss,
            _ => null,
        };

    /// <summary>Whether an answer only repeats the result of the bare miss before it, as its working does.</summary>
    public static bool RepeatsBareMiss(StepRecord record, Mark mark)
    {
        if (
            record.BareMiss is not { } missed
            || mark is not { Verdict: Verdict.Wrong, Step.Kind: StepKind.Quantity, Read: Value.Quantity result }
            || AnswerReader.Read(missed, result.Unit) is not Reading.Number before
        )
        {
            return false;
        }

        return Numbers.Round(result.Number, Math.Max(before.Digits, 3))
            == Numbers.Round(before.Value, Math.Max(before.Digits, 3));
    }

    public static bool IsDoubt(StepRecord record, Mark mark) =>
        mark is { Verdict: Verdict.Unreadable, Typed: { } typed }
        && record.Typing?.HasFlag(TypingRules.AsksWhenInDoubt) == true
        && AnswerReader.WithThousands(typed) is not null;

    private static bool ShowsWorking(string typed) =>
        TypedLine.Split(typed) is { Substitution: not null } or { Statements.Count: > 1 };

    private static TypingRules RulesFor(Worksheet work, StepRecord? record, Language language, EventKind kind)
    {
        var isStudents = kind == EventKind.Answered;
        var isHidden = isStudents && work.Rules.Feedback == FeedbackTime.AfterClosing;
        var isEnglish = language == Language.En;
        var mayAsk = isEnglish && !isHidden && (record?.Doubts ?? 0) < MostDoubts;
        return When(isEnglish, TypingRules.ThousandsComma)
            | When(mayAsk, TypingRules.AsksWhenInDoubt)
            | When(isStudents && work.Rules.RequiresWorking, TypingRules.WorkingRequired)
            | When(isHidden, TypingRules.VerdictHidden);

        static TypingRules When(bool holds, TypingRules rule) => holds ? rule : TypingRules.None;
    }
}
