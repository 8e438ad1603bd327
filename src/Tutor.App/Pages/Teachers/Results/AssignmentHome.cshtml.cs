using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class AssignmentHomeModel(
    Issuing issuing,
    Regrading regrading,
    SheetCommands commands,
    SheetStore sheets,
    TimeProvider clock
) : AssignmentPage
{
    public AssignmentStandings Standings { get; private set; } = null!;

    public bool CanRegrade { get; private set; }

    public DateTimeOffset Now { get; } = clock.GetUtcNow();

    public async Task<IActionResult> OnPostCatchUpAsync()
    {
        await issuing.CatchUpAsync(Actor, Group.Id);
        return (await StandingsAsync()).LacksSheets
            ? Done(
                $"{AssignmentAddress}/variants",
                "Варианты выданы не всем; причины указаны ниже.",
                "Some students still have no variant; the reasons are below."
            )
            : Done(AssignmentAddress, "Варианты выданы.", "The variants are issued.");
    }

    /// <summary>
    /// The sheets that the button accepts. One that lacks a file or a part's mark needs a look first.
    /// </summary>
    public List<StudentSheet> Solved { get; } = [];

    /// <summary>Names a sheet as the page shows it.</summary>
    public static string Stamp(StudentSheet sheet) => FormattableString.Invariant($"{sheet.Id}:{sheet.Revision}");

    /// <param name="shown">The stamps of the sheets that the page counted; null for whichever are solved now.</param>
    public async Task<IActionResult> OnPostAcceptAsync(string? shown)
    {
        var stamps = shown?.Split(' ').ToHashSet();
        var accepted = await Task.WhenAll(
            Solved.Where(sheet => stamps?.Contains(Stamp(sheet)) != false).Select(AcceptAsync)
        );
        var count = accepted.Count(isAccepted => isAccepted);
        return stamps?.Count - count is > 0 and var moved
            ? Done(
                AssignmentAddress,
                $"Принято работ: {count}. Успели измениться и не тронуты: {moved}.",
                $"Sheets accepted: {count}. Changed meanwhile, and left alone: {moved}."
            )
            : Done(AssignmentAddress, $"Принято работ: {count}.", $"Sheets accepted: {count}.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standings = await StandingsAsync();
        var current = await regrading.WithCurrentContentAsync(Assignment);
        CanRegrade = Standings.Sheets.Any(sheet => Regrading.IsBehind(sheet, current));
        foreach (var sheet in Standings.Sheets)
        {
            var isSolved =
                sheet is { State: SheetState.HandedIn, Progress: { IsSolved: true, AnsweredAfterKeys: false } };
            if (isSolved && await sheets.OpenAsync(sheet) is { LacksFiles: false } work && !work.UnmarkedParts.Any())
            {
                Solved.Add(sheet);
            }
        }
    }

    private async Task<bool> AcceptAsync(StudentSheet sheet)
    {
        try
        {
            await commands.RunAsync(
                Actor,
                sheet.Id,
                new Review { Seen = sheet.Revision, MovesTo = SheetState.Accepted }
            );
            return true;
        }
        catch (Exception moved) when (moved is StaleViewException or UnconfirmedException)
        {
            return false;
        }
    }
}
