using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Queue;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Queue;

/// <summary>The sheets and questions that wait for this teacher, in all their groups.</summary>
internal sealed class WaitingModel(WaitingSheets queue, StockRemarks stock, TaskVersions versions) : TeacherPage
{
    public List<(WaitingSheet Waiting, Text Task)> Rows { get; } = [];

    public IReadOnlyList<string> Stock { get; private set; } = [];

    [BindProperty]
    public string? Added { get; set; }

    public static string ReviewOf(WaitingSheet waiting) => $"/sheets/{waiting.Sheet.Id}/review";

    /// <param name="since">The place in the queue of the sheet <paramref name="from"/>.</param>
    public async Task<IActionResult> OnGetNextAsync(string? from, DateTimeOffset? since, bool back) =>
        LocalRedirect(
            await queue.BesideAsync(Actor, from, since, back) is { } next ? ReviewOf(next) : "/teacher/queue"
        );

    public Task OnGetAsync() => ListAsync();

    public async Task<IActionResult> OnPostStockAsync(string? removed)
    {
        await ListAsync();
        await stock.ChangeAsync(Actor, [Added ?? ""], [removed ?? ""]);
        return Done("/teacher/queue", "Заготовки сохранены.", "Your remarks are saved.");
    }

    private async Task ListAsync()
    {
        Stock = await stock.OfAsync(Actor);
        foreach (var waiting in await queue.OfAsync(Actor, Abandoned))
        {
            Rows.Add((waiting, (await versions.GetAsync(waiting.Sheet.Version)).Task.Task.Title));
        }
    }
}
