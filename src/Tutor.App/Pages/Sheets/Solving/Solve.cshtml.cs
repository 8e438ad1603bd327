using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Sheets.Solving;

/// <summary>The model of <c>_Changes</c>: the rows to replace, or null for all the steps.</summary>
internal sealed record SheetChanges(SheetView View, IReadOnlyList<StepView>? Rows)
{
    /// <summary>Those that are replaced whole.</summary>
    public IReadOnlyList<SectionView> Sections { get; init; } = [];

    public bool HasFinish { get; init; }
}

/// <summary>
/// The worksheet. It checks the form's token itself, so that a stale form comes back with its answers instead of an
/// error.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class SolveModel(Answering answering, IAntiforgery antiforgery) : SheetPage
{
    private IReadOnlyDictionary<string, string> drafts = new Dictionary<string, string>();

    public SheetView View => field ??= new SheetView(Work, Options, Course) { Drafts = drafts };

    public IActionResult OnGet() => Teacher is null ? Page() : LocalRedirect($"{Address}/review");

    public async Task<IActionResult> OnPostAsync()
    {
        if (Teacher is not null || !Request.HasFormContentType)
        {
            throw new NotFoundException();
        }

        var (form, before) = (new SheetForm(await Request.ReadFormAsync(), Work.Task), Work.Sheet);
        drafts = form.Drafts;
        if (!await antiforgery.IsRequestValidAsync(HttpContext))
        {
            return Request.WantsJson()
                ? StatusCode(StatusCodes.Status409Conflict)
                : throw new BadInputException(
                    "Страница устарела, и ничего не проверено. Введённые ответы стоят в полях: отправьте их ещё раз.",
                    "The page was out of date, and nothing was checked. What you typed is in the fields: send it again."
                );
        }

        if (form.Action == "draw")
        {
            return Request.WantsJson() ? Partial("_Figures", View) : Page();
        }

        Work = await ActAsync(form);
        drafts = drafts.Where(draft => draft.Value != (Work.Progress.Find(draft.Key)?.Typed ?? "")).ToDictionary();
        return form.Action == "solution" ? LocalRedirect($"{Address}/solution")
            : form.Action == "hand-in" ? Done(Address, "Работа сдана.", "The sheet is handed in.")
            : Request.WantsJson() ? Partial("_Changes", Changes(form, before))
            : drafts.Count == 0 ? LocalRedirect(Address)
            : Page();
    }

    protected override IActionResult SignedOut(StudentSheet asked) =>
        HttpMethods.IsPost(Request.Method) && !Request.WantsJson()
            ? LocalRedirectPreserveMethod($"/sheets/{asked.Id}/resume")
            : Challenge();

    private async Task<Worksheet> ActAsync(SheetForm form)
    {
        var id = Work.Sheet.Id;
        if (form.Action is "check" or "all" or "hand-in")
        {
            var answers = drafts.Where(draft => form.Action != "check" || draft.Key == form.Target).ToDictionary();
            Work = await answering.AnswerAsync(id, answers, Options, form.Seen, Opened);
        }

        return form.Action switch
        {
            "hint" => await answering.HintAsync(id, form.Target, form.Rung),
            "open" => await answering.OpenPassAsync(id, form.Target),
            "close" => await answering.ClosePassAsync(id, form.Target),
            "solution" => await answering.OpenSolutionAsync(id),
            "hand-in" => await answering.HandInAsync(id),
            _ => Work,
        };
    }

    /// <summary>
    /// Hints, and feedback that names other steps, can change while their own step's record does not.
    /// </summary>
    private SheetChanges Changes(SheetForm form, StudentSheet before)
    {
        var shown = form.Layout.Split(SheetView.LayoutSeparator);
        var alike = View.Sections.Where((section, at) => section.Layout == shown.ElementAtOrDefault(at)).ToList();
        if (
            form.Seen != before.Revision
            || Work.Sheet.Revision > before.Revision + 1
            || shown.Length != View.Sections.Count
            || alike.Count == 0
        )
        {
            return new(View, null);
        }

        return new(
            View,
            [
                .. alike
                    .SelectMany(section => section.Rows)
                    .Where(row => row.Step.Id == form.Target || HasChanged(row, before.Progress.Find(row.Step.Id))),
            ]
        )
        {
            Sections = [.. View.Sections.ExceptBy(alike.Select(section => section.Number), section => section.Number)],
            HasFinish = View.ShowsMarks && (before.Progress.IsSolved || Work.Progress.IsSolved),
        };
    }

    private static bool HasChanged(StepView row, StepRecord? was) =>
        was is null
            ? row.Sheet.Work.Progress.Find(row.Step.Id) is not null
            : was.Typed != row.Record.Typed
                || (row.Sheet.ShowsMarks && (was != row.Record || row.RestsOnOthers))
                || row.Record.Hints > 0;
}
