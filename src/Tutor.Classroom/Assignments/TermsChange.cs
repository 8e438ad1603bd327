using Tutor.Classroom.Work;
using Tutor.Engine.Grading;

namespace Tutor.Classroom.Assignments;

/// <summary>Tells from a sheet's summary whether other rules could make anything else of its history.</summary>
internal sealed class TermsChange(StudentSheet sheet, SheetRules after)
{
    private readonly SheetRules before = sheet.Rules;
    private readonly Progress progress = sheet.Progress;

    public bool NeedsReplay => WasEverJudged && WithHarmlessChanges() != after;

    private bool WasEverJudged => sheet.HoldsWork || progress.StuckAt is not null;

    private bool IsUnanswered => progress.AnsweredAt is null;

    private bool IsNeverLate =>
        progress.Timeliness(progress.LastSubmitted, before) == 1
        && progress.Timeliness(progress.LastSubmitted, after) == 1;

    /// <summary>A miss can be excused, but one that was paid for meanwhile has left a second try behind.</summary>
    private bool NeverPaidForMiss =>
        before.Feedback == FeedbackTime.AfterClosing || progress.Steps.All(step => step is { Misses: 0, Tries: <= 1 });

    private bool TookNoHint => progress.Steps.All(step => step.Hints == 0);

    private bool SpendsAttemptsAlike =>
        progress.Steps.All(step => (step.Misses >= before.Attempts) == (step.Misses >= after.Attempts));

    /// <summary>Every answer earns in full now, so none lives on the credit that it got while it was carried.</summary>
    private bool IsFlawless =>
        !progress.SawSolution
        && progress.Steps.All(step => step is { Hints: 0, Verdict: Verdict.Correct, Tries: 1, Earned: 1 });

    /// <summary>An answer is read by the rule that it was given under, for as long as that rule stands.</summary>
    private bool OwesNoWorking =>
        progress.Steps.All(step => !step.IsFromPaper && step.Typing?.HasFlag(TypingRules.WorkingRequired) != true);

    private bool WeighsPartsAlike => SharesOf(before).SequenceEqual(SharesOf(after));

    private static IEnumerable<(string Id, double Share)> SharesOf(SheetRules rules) =>
        (rules.Parts?.Items ?? []).Select(part => (part.Id, part.Share));

    /// <summary>A rule that is not named here stays as it was, and so is taken to matter.</summary>
    private SheetRules WithHarmlessChanges() =>
        before with
        {
            OpensAt = after.OpensAt,
            ClosesAt = after.ClosesAt,
            OffersHints = after.OffersHints,
            OffersQuiz = after.OffersQuiz,
            RequiresFiles = after.RequiresFiles,
            Values = after.Values,
            Solution = after.Solution,
            DueAt = If(IsNeverLate).DueAt,
            LatePenalty = If(IsNeverLate).LatePenalty,
            LatePenaltyIsDaily = If(IsNeverLate).LatePenaltyIsDaily,
            RetryCost = If(NeverPaidForMiss).RetryCost,
            ChargesGuesses = If(NeverPaidForMiss).ChargesGuesses,
            HintCost = If(TookNoHint).HintCost,
            Attempts = If(SpendsAttemptsAlike).Attempts,
            CarriedCredit = If(IsUnanswered || IsFlawless).CarriedCredit,
            RequiresWorking = If(OwesNoWorking).RequiresWorking,
            Parts = If(WeighsPartsAlike).Parts,
            Tolerance = If(IsUnanswered).Tolerance,
            Feedback = If(IsUnanswered).Feedback,
        };

    private SheetRules If(bool isHarmless) => isHarmless ? after : before;
}
