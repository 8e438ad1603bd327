using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>
/// Turns a history into a <see cref="Progress"/>. It is pure, so a regrade is a replay under other content or rules.
/// </summary>
internal sealed class Scoring(Variant variant, SheetRules rules)
{
    public Progress Replay(IEnumerable<SheetEvent> history) =>
        history.Aggregate(new Progress(), (progress, entry) => Apply(progress, entry).Progress);

    public GradedSheet Grade(Progress progress) =>
        Grader.Grade(variant, progress.Answers(), rules.Grading(progress.OpenedPasses));

    public (Progress Progress, GradedSheet Graded) Apply(Progress before, SheetEvent entry)
    {
        var progress = Recording.Note(before, entry, variant.Sheet);
        var graded = Grade(progress);
        var marks = graded.Marks.ToDictionary(mark => mark.Step.Id);
        var fresh = entry.Attempts.Select(attempt => attempt.StepId).ToHashSet();
        var records = new Dictionary<string, StepRecord>();
        foreach (var record in progress.Steps)
        {
            var mark = marks.GetValueOrDefault(record.Id)
                ?? new Mark(variant.Sheet.FindStep(record.Id)!, Verdict.Blank);
            var judged = Judge(record, mark, fresh.Contains(record.Id), cause =>
                records.GetValueOrDefault(cause.Id)?.IsStale == true
            );
            var credit = progress.SawSolution ? 0 : CreditOf(judged, mark, graded);
            records[record.Id] = judged with
            {
                Earned = IsInteractive(record) || progress.SawSolution ? Math.Max(record.Earned, credit) : credit,
            };
        }

        progress = Total(
            progress with
            {
                Steps = [.. progress.Steps.Select(record => records[record.Id])],
            },
            graded,
            records
        );
        return (
            progress.Score == before.Score
                ? progress
                : progress with
                {
                    Timeline = Extend(progress.Timeline, new(entry.At, progress.Score)),
                },
            graded
        );
    }

    private static IReadOnlyList<ScorePoint> Extend(IReadOnlyList<ScorePoint> timeline, ScorePoint point) =>
        [
            .. timeline.Where(earlier =>
                earlier.At.UtcTicks / TimeSpan.TicksPerHour != point.At.UtcTicks / TimeSpan.TicksPerHour
            ),
            point,
        ];

    /// <summary>Only an answer whose verdict the student saw at once can be retried at a cost, or go stale.</summary>
    private bool IsInteractive(StepRecord record) => rules.Feedback == FeedbackTime.Instant && !record.IsFromPaper;

    private StepRecord Judge(StepRecord record, Mark mark, bool isFresh, Func<Step, bool> isStale)
    {
        var isWrong = mark.Verdict == Verdict.Wrong;
        var judged = record with
        {
            Verdict = mark.Verdict,
            IsStale = false,
            Tries = record.Tries + (isFresh && mark.IsJudged ? 1 : 0),
        };
        if (isFresh && mark.MistakeId is { } mistake && record.Mistakes?.Contains(mistake) != true)
        {
            judged = judged with { Mistakes = [.. record.Mistakes ?? [], mistake] };
        }

        if (!IsInteractive(record))
        {
            return judged;
        }

        // An answer that later steps explain was no miss. A choice is not excused by a wrong value, or one could be
        // made up to suit a guess.
        var isExcused =
            !isFresh
            && record.IsWrong
            && (
                mark.Verdict == Verdict.Correct
                || (mark.Verdict == Verdict.Carried && mark.Step.Kind != StepKind.Choice)
            );
        return judged with
        {
            Misses = Math.Max(
                0,
                record.Misses
                    + (
                        isFresh && isWrong ? 1
                        : isExcused ? -1
                        : 0
                    )
            ),
            IsStale = isWrong ? !isFresh && !record.IsWrong : mark.Cause.Any(isStale),
        };
    }

    private double CreditOf(StepRecord record, Mark mark, GradedSheet graded)
    {
        var reportsFailedDesign = mark.Verdict == Verdict.Correct && graded.FailedChecks.Contains(mark.Step);
        if (reportsFailedDesign || record.Hints >= Worksheet.ValueRung)
        {
            return 0;
        }

        var costs = (record.Misses * rules.CostOfMiss(mark.Step)) + (record.Hints * rules.HintCost);
        return Numbers.Clean(graded.CreditOf(mark) * Math.Max(0, 1 - costs) * rules.Timeliness(record.At));
    }

    private Progress Total(Progress progress, GradedSheet graded, Dictionary<string, StepRecord> records)
    {
        // A missed step counts even after its answer is withdrawn, or the slip would be paid for nowhere.
        var counted = graded
            .Marks.Select(mark => (Mark: mark, Record: records.GetValueOrDefault(mark.Step.Id)))
            .Where(one =>
                graded.Counts(one.Mark)
                || (graded.Own.Reaches(one.Mark.Step) && one.Record is { Misses: > 0 } or { Override: not null })
            )
            .ToList();
        var weight = counted.Sum(one => one.Mark.Step.Weight);
        var earned = counted.Sum(one =>
            one.Mark.Step.Weight
            * (
                one.Record?.Override?.Credit * rules.Timeliness(one.Record?.At ?? progress.AnsweredAt)
                ?? one.Record?.Earned
                ?? 0
            )
        );
        var open = counted
            .Where(one =>
                graded.Counts(one.Mark) && one.Mark.Verdict != Verdict.Correct && one.Record?.Override?.Credit != 1
            )
            .Select(one => one.Mark)
            .ToList();
        return progress with
        {
            Score = Math.Round(
                progress.Override?.Credit * rules.Timeliness(progress.AnsweredAt ?? progress.HandedInAt)
                    ?? (weight > 0 ? earned / weight : 0),
                6
            ),
            IsSolved = weight > 0 && open.Count == 0 && graded.FailedChecks.Count == 0,
            StuckAt = (open.Find(mark => mark.Verdict == Verdict.Wrong) ?? open.FirstOrDefault())?.Step.Id
                ?? (graded.FailedChecks is [var failed, ..] ? failed.Id : null),
        };
    }
}
