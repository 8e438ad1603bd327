using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Files;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>Where a teacher types or uploads the answers of a paper submission.</summary>
[IgnoreAntiforgeryToken]
internal sealed class PaperModel : MarkingPage
{
    private IReadOnlyDictionary<string, string> drafts = new Dictionary<string, string>();

    [BindProperty]
    public string? SubmittedAt { get; set; }

    /// <summary>Null where the form does not ask.</summary>
    [BindProperty]
    public bool? IsSamePaper { get; set; }

    /// <summary>When the paper that is entered already was handed in.</summary>
    public DateTimeOffset? LastPaper => SheetHistory.LastPaperTime(History);

    /// <summary>What the teacher must see before the posted form is entered.</summary>
    public IReadOnlyList<Caution> Cautions { get; private set; } = [];

    protected override string ResumesAt => "paper";

    public string Current(Step step) => drafts.GetValueOrDefault(step.Id) ?? Work.FieldOf(step);

    public void OnGet()
    {
        IsSamePaper = LastPaper is not null && Work.Sheet.State != SheetState.Returned;
        SubmittedAt = Course!.Field(IsSamePaper == true ? LastPaper : Work.Now);
    }

    public async Task<IActionResult> OnPostAsync(IFormFile? file, string[] confirmed)
    {
        var form = new SheetForm(HttpContext.Posted(), Work.Task);
        drafts = form.Drafts;
        await RequireTokenAsync();
        var filed = file is null
            ? []
            : AnswerFile.Read(file.ReadAll()).Where(answer => !string.IsNullOrWhiteSpace(answer.Value));

        // If the form comes back, the file's answers are in its fields.
        drafts = drafts.UnionBy(filed, answer => answer.Key).ToDictionary();
        var before = Shown.Percent(Work.Progress.Score);
        var isSame = IsSamePaper ?? drafts.Count == 0;
        var isTimeKept = isSame && SubmittedAt == Course!.Field(LastPaper);
        var at = isTimeKept ? LastPaper : Course!.ReadField(SubmittedAt);
        try
        {
            await RunAsync(
                new EnterPaper(drafts, at, Options)
                {
                    Seen = Seen,
                    Shown = form.Shown,
                    IsSamePaper = isSame,
                    Confirmed = confirmed,
                }
            );
        }
        catch (UnconfirmedException unconfirmed)
        {
            Cautions = unconfirmed.Cautions;
            return Page();
        }

        var after = Shown.Percent(Work.Progress.Score);
        var done =
            drafts.Count > 0
                ? new Formulas.Text($"Введено ответов: {drafts.Count}.", $"Answers entered: {drafts.Count}.")
                : new("Сохранено.", "Saved.");
        return Done(ReviewAddress, $"{done.Ru} Балл: {before} → {after}.", $"{done.En} Score: {before} → {after}.");
    }
}
