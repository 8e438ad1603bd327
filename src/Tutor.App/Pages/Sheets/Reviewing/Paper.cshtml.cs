using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Files;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>Where a teacher types or uploads the answers of a paper submission.</summary>
internal sealed class PaperModel(Marking marking, TimeProvider clock) : MarkingPage
{
    private IReadOnlyDictionary<string, string> drafts = new Dictionary<string, string>();

    [BindProperty]
    public string? SubmittedAt { get; set; }

    public string Stored(Step step) =>
        Work.Graded.MarkOf(step)?.Read is Value.Chosen chosen ? chosen.Code : Work.Progress.Find(step.Id)?.Typed ?? "";

    public string Current(Step step) => drafts.GetValueOrDefault(step.Id) ?? Stored(step);

    public void OnGet() =>
        SubmittedAt = Course!.Field(
            Work.Progress.Steps.LastOrDefault(step => step.IsFromPaper)?.At ?? clock.GetUtcNow()
        );

    public async Task<IActionResult> OnPostAsync(IFormFile? file)
    {
        drafts = new SheetForm(Request.Form, Work.Task).Drafts;
        var answers = new Dictionary<string, string>(drafts);
        foreach (
            var (id, typed) in file is null
                ? []
                : AnswerFile.Read(file.ReadAll()).Where(answer => !string.IsNullOrWhiteSpace(answer.Value))
        )
        {
            answers.TryAdd(id, typed);
        }

        await marking.EnterAsync(Work.Sheet.Id, By, answers, Course!.ReadField(SubmittedAt), Options);
        return Done(ReviewAddress, $"Введено ответов: {answers.Count}.", $"Answers entered: {answers.Count}.");
    }
}
