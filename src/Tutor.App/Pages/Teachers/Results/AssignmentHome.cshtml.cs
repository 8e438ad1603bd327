using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class AssignmentHomeModel(Issuing issuing, Regrading regrading, Marking marking, TimeProvider clock)
    : AssignmentPage
{
    public AssignmentStandings Standings { get; private set; } = null!;

    public bool CanRegrade { get; private set; }

    public DateTimeOffset Now { get; } = clock.GetUtcNow();

    public async Task<IActionResult> OnPostCatchUpAsync()
    {
        await issuing.CatchUpAsync(Group.Id);
        return Done(AssignmentAddress, "Варианты выданы.", "The variants are issued.");
    }

    public async Task<IActionResult> OnPostAcceptAsync()
    {
        var solved = Standings
            .Sheets.Where(sheet => sheet is { State: SheetState.HandedIn, Progress.IsSolved: true })
            .ToList();
        await Task.WhenAll(solved.Select(sheet => marking.MoveAsync(sheet.Id, Actor, SheetState.Accepted)));
        return Done(AssignmentAddress, $"Принято работ: {solved.Count}.", $"Sheets accepted: {solved.Count}.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standings = await StandingsAsync();
        var current = await regrading.WithCurrentContentAsync(Assignment);
        CanRegrade = Standings.Sheets.Any(sheet => Regrading.IsBehind(sheet, current));
    }
}
