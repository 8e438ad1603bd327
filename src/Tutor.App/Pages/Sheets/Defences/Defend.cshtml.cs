using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Sheets.Defences;

/// <summary>The defence quiz: the student takes it, and the teacher reads how it went.</summary>
internal sealed class DefendModel(Defending defending) : SheetPage
{
    public Defence Defence { get; private set; } = null!;

    private string Here => $"{Address}/defence";

    public static string FieldOf(int question) => $"question-{question + 1}";

    /// <summary>What the posted form says, so that a refused one comes back as it was.</summary>
    public int? Chosen(int question) =>
        Request.HasFormContentType
        && int.TryParse(Request.Form[FieldOf(question)], CultureInfo.InvariantCulture, out var place)
            ? place
            : null;

    public async Task<IActionResult> OnPostStartAsync()
    {
        await RunAsync(new StartQuiz());
        return LocalRedirect(Here);
    }

    public async Task<IActionResult> OnPostAnswerAsync(int quiz)
    {
        await RunAsync(new AnswerQuiz(quiz, [.. Enumerable.Range(0, Defence.QuizLength).Select(Chosen)]));
        return LocalRedirect(Here);
    }

    public async Task<IActionResult> OnPostGrantAsync()
    {
        await RunAsync(new GrantQuiz());
        return LocalRedirect(Here);
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Defence = await defending.OpenAsync(Course is null ? throw new NotFoundException() : Work);
    }
}
