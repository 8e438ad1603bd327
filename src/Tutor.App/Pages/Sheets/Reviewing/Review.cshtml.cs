using Microsoft.AspNetCore.Mvc;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>The teacher's view of a student's sheet. It is one form, so every button saves all that is typed.</summary>
[IgnoreAntiforgeryToken]
internal sealed class ReviewModel(Issuing issuing) : MarkingPage
{
    public const string Waive = "waive";
    public const string Renew = "renew";

    public SheetView View => field ??= new SheetView(Work, Options, Course) { History = History };

    /// <summary>What the teacher must see before the posted form is saved.</summary>
    public IReadOnlyList<Caution> Cautions { get; private set; } = [];

    /// <summary>The move that waits for those cautions.</summary>
    public SheetState? Pending { get; private set; }

    protected override string ResumesAt => "review";

    /// <param name="at">The step whose button was pressed.</param>
    /// <param name="state">Set by the buttons that also return or accept the sheet.</param>
    /// <param name="also"><see cref="Waive"/> or <see cref="Renew"/>.</param>
    public async Task<IActionResult> OnPostMarkAsync(string? step, string? at, SheetState? state, string? also)
    {
        await RequireTokenAsync();
        var (review, before) = (ReviewForm.Read(HttpContext.Posted(), Work.Task, step), Work.Sheet);
        try
        {
            await RunAsync(
                review with
                {
                    MovesTo = state,
                    WaivesLateness = also == Waive ? true : review.WaivesLateness,
                }
            );
        }
        catch (UnconfirmedException unconfirmed)
        {
            (Cautions, Pending) = (unconfirmed.Cautions, state);
            return Page();
        }

        if (also == Renew)
        {
            await issuing.RedealAsync(
                Actor,
                before.Id,
                (Seen ?? before.Revision) + Work.Sheet.Revision - before.Revision
            );
            return Done(ReviewAddress, "Выдан новый вариант.", "A new variant is given.");
        }

        var score = Shown.Percent(Work.Progress.Score);
        return (at ?? step) is { } id && Work.Task.FindStep(id) is { } marked
            ? LocalRedirect($"{ReviewAddress}#{StepView.AnchorOf(marked)}")
            : Done(ReviewAddress, $"Сохранено. Балл: {score}.", $"Saved. The score is {score}.");
    }
}
