using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;

namespace Tutor.Insights.Mistakes;

/// <summary>
/// A wrong quantity that a student once gave, judged against the values that they had at that moment.
/// </summary>
public sealed record PastAnswer(string Student, Mark Mark, WrongAnswer Answer)
{
    /// <summary>How many of a sheet's latest checks with a wrong answer are looked at.</summary>
    public const int MostChecks = 20;

    /// <summary>
    /// A zero is what people type to move on, and an answer that rests on an unstated pick may be right after all.
    /// </summary>
    public bool IsUnexplained => Mark is { Slip: null, AssumedPicks: [] } && Answer.Typed != 0;

    /// <summary>The wrong answers of a sheet's history, corrected ones too, diagnosed by today's rules.</summary>
    public static List<PastAnswer> In(
        string student,
        Variant variant,
        GradingOptions options,
        IReadOnlyList<SheetEvent> history
    )
    {
        var checks = history
            .Where(entry => entry.Attempts.Any(attempt => attempt.Verdict == Verdict.Wrong))
            .TakeLast(MostChecks)
            .Select(entry => entry.Number)
            .ToHashSet();
        var (answers, found) = (new Dictionary<string, string>(), new List<PastAnswer>());
        var typing = new Dictionary<string, TypingRules>();
        foreach (var entry in history)
        {
            var fresh = entry.Attempts.Where(attempt => variant.Sheet.FindStep(attempt.StepId) is not null).ToList();
            fresh.ForEach(attempt => answers[attempt.StepId] = attempt.Typed);
            fresh.ForEach(attempt => typing[attempt.StepId] = attempt.Typing ?? TypingRules.ValueOnly);
            if (checks.Contains(entry.Number))
            {
                var graded = Grader.Grade(variant, answers, options with { OpenedPasses = [], Typing = typing });
                found.AddRange(
                    In(student, graded).Where(past => fresh.Exists(attempt => attempt.StepId == past.Mark.Step.Id))
                );
            }
        }

        return [.. found.DistinctBy(past => (past.Mark.Step, past.Answer.Typed))];
    }

    public static IEnumerable<PastAnswer> In(string student, GradedSheet graded) =>
        graded
            .Marks.Select(mark =>
                mark.Verdict == Verdict.Wrong && WrongAnswer.Of(graded, mark.Step) is { } wrong
                    ? new PastAnswer(student, mark, wrong)
                    : null
            )
            .OfType<PastAnswer>();

    /// <summary>Whether a course rule with this pattern would name it. The task's own mistakes come first.</summary>
    public bool WouldBeNamedBy(string stepId, Pattern pattern) =>
        Mark.Step.Id == stepId
        && Answer.Follows(pattern)
        && !Mark.Step.Mistakes.Any(authored => authored.Id == Mark.MistakeId);
}
