using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Sheets.Defences;

/// <summary>The defence quiz: the student takes it, and the teacher reads how it went.</summary>
internal sealed class DefendModel(Defending defending) : SheetPage
{
    public Defence Defence { get; private set; } = null!;

    private string Here => $"{Address}/defence";

    private string OwnSheetId => Teacher is null ? Work.Sheet.Id : throw new NotFoundException();

    public static string FieldOf(int question) => $"question-{question + 1}";

    /// <summary>What the posted form says, so that a refused one comes back as it was.</summary>
    public int? Chosen(int question) =>
        Request.HasFormContentType
        && int.TryParse(Request.Form[FieldOf(question)], CultureInfo.InvariantCulture, out var place)
            ? place
            : null;

    public async Task<IActionResult> OnPostStartAsync()
    {
        await defending.StartAsync(OwnSheetId);
        return LocalRedirect(Here);
    }

    public async Task<IActionResult> OnPostAnswerAsync(int quiz)
    {
        await defending.AnswerAsync(OwnSheetId, quiz, [.. Enumerable.Range(0, Defence.QuizLength).Select(Chosen)]);
        return LocalRedirect(Here);
    }

    public async Task<IActionResult> OnPostGrantAsync()
    {
        await defending.GrantAsync(Work.Sheet.Id, Teacher ?? throw new NotFoundException());
        return LocalRedirect(Here);
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Defence = await defending.OpenAsync(Course is null ? throw new NotFoundException() : Work);
    }
}
