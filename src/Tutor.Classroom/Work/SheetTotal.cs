using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Classroom.Work;

/// <summary>What the steps' records add up to.</summary>
internal sealed class SheetTotal
{
    private const int ScoreDecimals = 6;

    private readonly Progress progress;
    private readonly GradedSheet graded;
    private readonly SheetRules rules;
    private readonly List<Row> counted;
    private readonly List<Row> open;

    public SheetTotal(Progress progress, GradedSheet graded, SheetRules rules)
    {
        (this.progress, this.graded, this.rules) = (progress, graded, rules);
        var records = progress.Steps.ToDictionary(record => record.Id);
        counted =
        [
            .. graded.Marks.Select(mark => new Row(mark, records.GetValueOrDefault(mark.Step.Id))).Where(Counts),
        ];
        open = counted.FindAll(IsOpen);
    }

    public double Score => Math.Round(OwnMark ?? ComputedMark, ScoreDecimals);

    public bool IsSolved => Weight > 0 && open.Count == 0 && graded.FailedChecks.Count == 0;

    public Step? StuckAt => FirstWrong ?? open.FirstOrDefault()?.Step ?? FirstFailedCheck;

    private double Weight => counted.Sum(row => row.Step.Weight);

    private double ComputedMark => Weight > 0 ? counted.Sum(row => row.Step.Weight * CreditOf(row)) / Weight : 0;

    private double? OwnMark => progress.Override?.Credit * rules.Timeliness(progress.AnsweredAt ?? progress.HandedInAt);

    private Step? FirstWrong => open.Find(row => row.Mark.Verdict == Verdict.Wrong)?.Step;

    private Step? FirstFailedCheck => graded.FailedChecks is [var failed, ..] ? failed : null;

    private bool Counts(Row row)
    {
        // A missed step counts even after its answer is withdrawn, or the slip would be paid for nowhere.
        var wasMissedOrMarked = row.Record is { Misses: > 0 } or { Override: not null };
        return graded.Counts(row.Mark) || (wasMissedOrMarked && graded.Own.Reaches(row.Step));
    }

    private bool IsOpen(Row row)
    {
        var isSettled = row.Mark.Verdict == Verdict.Correct || row.Record?.Override?.Credit == 1;
        return graded.Counts(row.Mark) && !isSettled;
    }

    private double CreditOf(Row row) =>
        row.Record is { Override: { } own } record
            ? own.Credit * rules.Timeliness(record.At ?? progress.AnsweredAt)
            : row.Record?.Earned ?? 0;

    private sealed record Row(Mark Mark, StepRecord? Record)
    {
        public Step Step => Mark.Step;
    }
}
