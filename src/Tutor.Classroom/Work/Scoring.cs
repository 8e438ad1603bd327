using Tutor.Engine.Grading;
using Tutor.Engine.Variants;

namespace Tutor.Classroom.Work;

/// <summary>
/// Turns a history into a <see cref="Progress"/>. It is pure, so a regrade is a replay under other content or rules.
/// </summary>
internal sealed class Scoring(Variant variant, SheetRules rules)
{
    public Progress Replay(IEnumerable<SheetEvent> history)
    {
        var settled = SheetHistory.Settled(history, variant.Sheet);
        var lateness = settled.LastOrDefault(entry =>
            entry.Kind is EventKind.WaivedLateness or EventKind.RestoredLateness
        );
        var start = new Progress { IsLatenessWaived = lateness?.Kind == EventKind.WaivedLateness };
        return settled.Aggregate(start, (progress, entry) => After(progress, entry).Progress);
    }

    /// <summary>
    /// As <see cref="Apply"/>, but an event that only notes something grades nothing. So a remark, or reading the keys,
    /// never moves a mark that an earlier release gave.
    /// </summary>
    public (Progress Progress, GradedSheet? Graded) After(Progress before, SheetEvent entry) =>
        entry.OnlyNotes ? (Recording.Note(before, entry, variant.Sheet), null) : Apply(before, entry);

    public GradedSheet Grade(Progress progress) =>
        Grader.Grade(
            variant,
            progress.Answers(),
            rules.Grading(progress.OpenedPasses) with
            {
                Typing = AnswerTyping.Of(progress, rules),
            }
        );

    public (Progress Progress, GradedSheet Graded) Apply(Progress before, SheetEvent entry)
    {
        var noted = Recording.Note(WithPaperMisses(before, entry), entry, variant.Sheet);
        var graded = Grade(noted);
        var judged = noted with { Steps = new StepScoring(noted, graded, rules).Judge(entry, variant.Sheet) };
        var total = new SheetTotal(judged, graded, rules, variant.Sheet);
        var progress = judged with
        {
            Score = total.Score,
            IsSolved = total.IsSolved,
            StuckAt = total.StuckAt?.Id,
            Timeline = total.Score == noted.Score ? noted.Timeline : Extend(noted.Timeline, new(entry.At, total.Score)),
        };
        return (progress, graded);
    }

    /// <summary>A wrong answer on paper is a miss once the student, who has seen its verdict, replaces it.</summary>
    private Progress WithPaperMisses(Progress progress, SheetEvent entry)
    {
        var isRetry = entry.Kind == EventKind.Answered && rules.Feedback == FeedbackTime.Instant;
        return isRetry && progress.Steps.Any(IsMissed)
            ? progress with
            {
                Steps = [.. progress.Steps.Select(step => IsMissed(step) ? Missed(step) : step)],
            }
            : progress;

        bool IsMissed(StepRecord step) => step is { IsFromPaper: true, IsWrong: true } && entry.Concerns(step.Id);

        static StepRecord Missed(StepRecord step) =>
            step with
            {
                Misses = step.Misses + 1,
                EarlierMisses = step.EarlierMisses + 1,
            };
    }

    private static IReadOnlyList<ScorePoint> Extend(IReadOnlyList<ScorePoint> timeline, ScorePoint point) =>
        [.. timeline.Where(earlier => HourOf(earlier) != HourOf(point)), point];

    private static long HourOf(ScorePoint point) => point.At.UtcTicks / TimeSpan.TicksPerHour;
}
