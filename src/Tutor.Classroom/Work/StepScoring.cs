using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>What each step's mark does to its record: tries, misses, staleness and credit.</summary>
internal sealed class StepScoring(Progress progress, GradedSheet graded, SheetRules rules)
{
    private readonly HashSet<Step> stale = [];
    private readonly AddedPasses added = new(progress, graded);

    public List<StepRecord> Judge(SheetEvent entry, Sheet task)
    {
        var marks = graded.Marks.ToDictionary(mark => mark.Step.Id);
        var fresh = entry.Attempts.Select(attempt => attempt.StepId).ToHashSet();
        var records = new List<StepRecord>(progress.Steps.Count);
        foreach (var record in progress.Steps)
        {
            var mark = marks.GetValueOrDefault(record.Id) ?? new Mark(task.FindStep(record.Id)!, Verdict.Blank);
            var judged = Judge(record, mark, isFresh: fresh.Contains(record.Id));
            if (judged.IsStale)
            {
                stale.Add(mark.Step);
            }

            records.Add(judged with { Earned = EarnedBy(judged, mark) });
        }

        return records;
    }

    /// <summary>
    /// An answer that later steps explain was no miss. A choice is not excused by a wrong value, or one could be made
    /// up to suit a guess.
    /// </summary>
    private static bool IsExcusedBy(Mark mark) =>
        mark.Verdict == Verdict.Correct || (mark.Verdict == Verdict.Carried && mark.Step.Kind != StepKind.Choice);

    private static IReadOnlyList<string>? MistakesWith(StepRecord record, Mark mark) =>
        mark.MistakeId is { } mistake ? [.. (record.Mistakes ?? []).Union([mistake])] : record.Mistakes;

    /// <summary>Only an answer whose verdict the student saw at once can be retried at a cost, or go stale.</summary>
    private bool IsInteractive(StepRecord record) => rules.Feedback == FeedbackTime.Instant && !record.IsFromPaper;

    private StepRecord Judge(StepRecord record, Mark mark, bool isFresh)
    {
        var isWrong = mark.Verdict == Verdict.Wrong;
        var isTry = isFresh && mark.IsJudged && !(IsInteractive(record) && AnswerTyping.RepeatsBareMiss(record, mark));
        var isMiss = IsInteractive(record) && isTry && isWrong;
        var isExcused = IsInteractive(record) && !isFresh && record.IsWrong && IsExcusedBy(mark);
        var wentWrongUntouched = isWrong && !isFresh && !record.IsWrong;
        var restsOnStale = !isWrong && mark.Cause.Any(stale.Contains);
        return record with
        {
            Verdict = mark.Verdict,
            IsStale = IsInteractive(record) && (wentWrongUntouched || restsOnStale),
            Tries = record.Tries + (isTry ? 1 : 0),
            Misses = Math.Max(0, record.Misses + (isMiss ? 1 : 0) - (isExcused ? 1 : 0)),
            Doubts = record.Doubts + (isFresh && AnswerTyping.IsDoubt(record, mark) ? 1 : 0),
            Mistakes = isFresh ? MistakesWith(record, mark) : record.Mistakes,
        };
    }

    private double EarnedBy(StepRecord record, Mark mark)
    {
        // Whatever a check earned for an earlier design, it is not passed by this one.
        var creditKept = graded.FailedChecks.Contains(mark.Step) ? 0 : record.Earned;
        if (progress.SawSolution || added.HoldsUp(mark.Step))
        {
            return creditKept;
        }

        var credit = CreditOf(record, mark);
        return IsInteractive(record) ? Math.Max(creditKept, credit) : credit;
    }

    private double CreditOf(StepRecord record, Mark mark)
    {
        var reportsFailedDesign =
            (mark.Verdict == Verdict.Correct || mark.IsDrifted) && graded.FailedChecks.Contains(mark.Step);
        var sawValue = record.Hints >= Worksheet.ValueRung;
        if (reportsFailedDesign || sawValue)
        {
            return 0;
        }

        var costs = (record.Misses * rules.CostOfMiss(mark.Step)) + (record.Hints * rules.HintCost);
        return Numbers.Clean(graded.CreditOf(mark) * Math.Max(0, 1 - costs) * progress.Timeliness(record.At, rules));
    }
}
