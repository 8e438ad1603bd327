using Microsoft.AspNetCore.Mvc;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Queue;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>The teacher's view of a student's sheet. It is one form, so every button saves all that is typed.</summary>
[IgnoreAntiforgeryToken]
internal sealed class ReviewModel(Issuing issuing, WaitingSheets queue, StockRemarks stock) : MarkingPage
{
    public const string Waive = "waive";
    public const string Renew = "renew";
    public const string Next = "next";

    public SheetView View => field ??= new SheetView(Work, Options, Course) { History = History };

    /// <summary>What the teacher must see before the posted form is saved.</summary>
    public IReadOnlyList<Caution> Cautions { get; private set; } = [];

    /// <summary>The move that waits for those cautions.</summary>
    public SheetState? Pending { get; private set; }

    /// <summary><see cref="Next"/> goes on to the next sheet of the queue once the form is saved.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Then { get; set; }

    public IReadOnlyList<string> Stock { get; private set; } = [];

    protected override string ResumesAt => "review";

    public string Neighbour(bool isBack) =>
        $"/teacher/queue?handler=Next&from={Work.Sheet.Id}&back={isBack}&since={Uri.EscapeDataString($"{WaitingSheets.WaitsSince(Work.Sheet, Work.Now):O}")}";

    /// <param name="at">The step whose button was pressed.</param>
    /// <param name="state">Set by the buttons that also return or accept the sheet.</param>
    /// <param name="also"><see cref="Waive"/> or <see cref="Renew"/>.</param>
    public async Task<IActionResult> OnPostMarkAsync(string? step, string? at, SheetState? state, string? also)
    {
        await RequireTokenAsync();
        var (review, before) = (ReviewForm.Read(HttpContext.Posted(), Work, step), Work.Sheet);
        if (HttpContext.Posted().ContainsKey("keep"))
        {
            await stock.ChangeAsync(
                Actor,
                [.. review.Remarks.Select(remark => remark.Text), .. review.Replies.Select(reply => reply.Text)],
                []
            );
        }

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
            return await LeaveAsync(before, new("Выдан новый вариант.", "A new variant is given."));
        }

        var score = Shown.Percent(Work.Progress.Score);
        return (at ?? step) is { } id && Work.Task.FindStep(id) is { } marked
            ? LocalRedirect($"{ReviewAddress}#{StepView.AnchorOf(marked)}")
            : await LeaveAsync(before, new($"Сохранено. Балл: {score}.", $"Saved. The score is {score}."));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Stock = await stock.OfAsync(Actor);
    }

    private async Task<IActionResult> LeaveAsync(StudentSheet before, Text outcome)
    {
        if (Then != Next)
        {
            return Done(ReviewAddress, outcome.Ru, outcome.En);
        }

        var next = await queue.BesideAsync(Actor, before.Id, WaitingSheets.WaitsSince(before, Work.Now), isBack: false);
        return Done(
            next is null ? "/teacher/queue" : $"/sheets/{next.Sheet.Id}/review",
            $"{Student.Name}: {outcome.Ru}",
            $"{Student.Name}: {outcome.En}"
        );
    }
}
