using Microsoft.AspNetCore.Mvc;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Commands;

namespace Tutor.App.Pages.Sheets.Questions;

/// <summary>A student's questions on an assigned sheet.</summary>
internal sealed class AskModel : SheetPage
{
    public SheetView View => field ??= new SheetView(Work, Options, Course);

    [BindProperty(SupportsGet = true)]
    public string? Step { get; set; }

    [BindProperty]
    public string? Question { get; set; }

    public IActionResult OnGet() => Teacher is null ? Page() : LocalRedirect($"{Address}/review");

    public async Task<IActionResult> OnPostAsync()
    {
        await RunAsync(new Ask(Step, Question ?? ""));
        return Done(
            Address,
            "Вопрос отправлен. Ответ появится на этом листе.",
            "The question is sent. The reply will appear on this sheet."
        );
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        _ = Course ?? throw new NotFoundException();
    }
}
