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
    private readonly AddedPasses added;
    private readonly List<TeacherPart> parts;
    private readonly List<Row> counted;
    private readonly List<Row> open;

    public SheetTotal(Progress progress, GradedSheet graded, SheetRules rules, Sheet task)
    {
        (this.progress, this.graded, this.rules) = (progress, graded, rules);
        added = new AddedPasses(progress, graded);
        parts = TeacherParts.Of(task, rules);
        var records = progress.Steps.ToDictionary(record => record.Id);
        counted =
        [
            .. graded.Marks.Select(mark => new Row(mark, records.GetValueOrDefault(mark.Step.Id))).Where(Counts),
        ];
        open = counted.FindAll(IsOpen);
    }

    public double Score => Math.Round(OwnMark ?? (ComputedMark() * StepsShare) + parts.Sum(EarnedBy), ScoreDecimals);

    public bool IsSolved => Weight > 0 && open.Count == 0 && graded.FailedChecks.Count == 0;

    public Step? StuckAt => FirstWrong ?? open.FirstOrDefault()?.Step ?? FirstFailedCheck;

    private double Weight => counted.Sum(row => row.Step.Weight);

    private double StepsShare => Math.Max(0, 1 - parts.Sum(part => part.Share));

    private double? OwnMark => progress.Override is { } own ? progress.WorthOf(own, rules) : null;

    private Step? FirstWrong => open.Find(row => row.Mark.Verdict == Verdict.Wrong)?.Step;

    private Step? FirstFailedCheck => graded.FailedChecks is [var failed, ..] ? failed : null;

    /// <summary>
    /// The weighted mean of the credits. What was done beyond the asking, and rightly, never pulls it down.
    /// </summary>
    private double ComputedMark()
    {
        var (weight, earned) = (0.0, 0.0);
        foreach (var row in counted.OrderBy(IsExtra).ThenByDescending(CreditOf))
        {
            if (!IsExtra(row) || CreditOf(row) * weight >= earned)
            {
                (weight, earned) = (weight + row.Step.Weight, earned + (row.Step.Weight * CreditOf(row)));
            }
        }

        return weight > 0 ? earned / weight : 0;
    }

    private double EarnedBy(TeacherPart part) =>
        progress.MarkOfPart(part.Id) is { } given ? part.Share * progress.WorthOf(given.Mark, rules) : 0;

    private bool IsExtra(Row row)
    {
        var isVoluntary = !graded.IsAsked(row.Step) || added.Holds(row.Step);
        var isAtFault =
            row.Mark.Verdict == Verdict.Wrong || WasMissedOrMarked(row) || graded.FailedChecks.Contains(row.Step);
        return isVoluntary && !isAtFault;
    }

    private static bool WasMissedOrMarked(Row row) => row.Record is { Misses: > 0 } or { Override: not null };

    private bool Counts(Row row)
    {
        // A missed step counts even after its answer is withdrawn, or the slip would be paid for nowhere.
        var staysCounted = WasMissedOrMarked(row) && graded.Own.Reaches(row.Step);
        return graded.Counts(row.Mark) || staysCounted || graded.FailedChecks.Contains(row.Step);
    }

    private bool IsOpen(Row row)
    {
        var isSettled = row.Mark.Verdict == Verdict.Correct || row.Record?.Override?.Credit == 1;
        var isSpentExtra = !graded.IsAsked(row.Step) && row.Record?.Misses >= rules.Attempts;
        return graded.Counts(row.Mark) && !isSettled && !isSpentExtra;
    }

    private double CreditOf(Row row) =>
        row.Record?.Override is { } own ? progress.WorthOf(own, rules) : row.Record?.Earned ?? 0;

    private sealed record Row(Mark Mark, StepRecord? Record)
    {
        public Step Step => Mark.Step;
    }
}
