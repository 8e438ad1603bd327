using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Commands;

namespace Tutor.App.Pages.Sheets.Solving;

/// <summary>
/// The worksheet. It checks the form's token itself, so that a stale form comes back with its answers instead of an
/// error.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class SolveModel : SheetPage
{
    /// <summary>Tells the script that a refusal comes with the sheet as it stands now.</summary>
    private const string MovedHeader = "Tutor-Moved";

    private Dictionary<string, string> drafts = [];
    private IReadOnlyDictionary<string, string> draftedOver = new Dictionary<string, string>();

    public SheetView View =>
        field ??= new SheetView(Work, Options, Course) { Drafts = drafts, DraftedOver = draftedOver };

    protected override bool ShowsKeys => Work.ShowsValues;

    protected override string ResumesAt => "";

    public IActionResult OnGet() => Teacher is null ? Page() : LocalRedirect($"{Address}/review");

    public async Task<IActionResult> OnPostAsync()
    {
        if (Teacher is not null || !Request.HasFormContentType)
        {
            throw new NotFoundException();
        }

        var (form, before) = (new SheetForm(await Request.ReadFormAsync(), Work.Task), Work.Sheet);
        (drafts, draftedOver) = (form.Drafts.ToDictionary(), form.Shown);
        if (form.Action == "keep" && Work.Task.FindStep(form.Target) is not null)
        {
            drafts[form.Target] = form.Kept;
        }

        if (!Request.WantsJson())
        {
            await RequireTokenAsync();
        }
        else if (!await HasTokenAsync())
        {
            return StatusCode(StatusCodes.Status409Conflict);
        }

        if (form.Action == "typeset" && Work.Task.FindStep(form.Target) is { } typedIn)
        {
            return Partial("Parts/_Typeset", new TypedLineView(typedIn, form.Kept));
        }

        if (form.Action == "draw")
        {
            return Request.WantsJson() ? Partial("_Figures", View.FiguresToRedraw(form.Figures)) : Page();
        }

        try
        {
            await ActAsync(form);
        }
        catch (StaleViewException stale) when (Request.WantsJson() && stale.StepIds.Count > 0)
        {
            Response.Headers[MovedHeader] = "1";
            var moved = Partial("_Changes", new SheetChanges(View, null));
            moved.StatusCode = StatusCodes.Status409Conflict;
            return moved;
        }

        drafts = drafts.Where(draft => draft.Value != (Work.Progress.Find(draft.Key)?.Typed ?? "")).ToDictionary();
        return form.Action switch
        {
            "solution" => LocalRedirect($"{Address}/solution"),
            "hand-in" => Done(Address, "Работа сдана.", "The sheet is handed in."),
            _ when Request.WantsJson() => Partial("_Changes", SheetChanges.Since(before, form, View)),
            _ => drafts.Count == 0 ? LocalRedirect(Address) : Page(),
        };
    }

    private async Task ActAsync(SheetForm form)
    {
        if (form.Action is "check" or "keep" or "all" or "hand-in")
        {
            var answers = drafts.Where(draft => form.Action is "all" or "hand-in" || draft.Key == form.Target);
            await RunAsync(new GiveAnswers(answers.ToDictionary(), Options) { Seen = form.Seen, Shown = form.Shown });
        }

        StudentCommand? command = form.Action switch
        {
            "hint" => new OpenHint(form.Target, form.Rung),
            "open" => new AddPass(form.Target),
            "close" => new RemovePass(form.Target),
            "solution" => new OpenSolution(),
            "hand-in" => new HandIn(),
            _ => null,
        };
        if (command is not null)
        {
            await RunAsync(command with { Seen = form.Seen });
        }
    }
}
