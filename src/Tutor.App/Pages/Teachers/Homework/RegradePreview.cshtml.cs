using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Assignments;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class RegradePreviewModel : RegradingPage
{
    private Assignment current = null!;

    public string Versions => string.Join(' ', current.Tasks.Select(task => task.Version));

    public Task OnGetAsync() => PreviewAsync(current);

    public async Task<IActionResult> OnPostAsync(string? previewed)
    {
        if (previewed != Versions)
        {
            await PreviewAsync(current);
            throw new BadInputException(
                "Задача снова изменилась. Ниже — новый предпросмотр.",
                "A task has changed again. This is the new preview."
            );
        }

        await Regrading.ApplyAsync(Assignment.Id, Actor, assignment => assignment with { Tasks = current.Tasks });
        return Done(AssignmentAddress, "Работы перепроверены.", "The sheets are regraded.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        current = await Regrading.WithCurrentContentAsync(Assignment);
    }
}
