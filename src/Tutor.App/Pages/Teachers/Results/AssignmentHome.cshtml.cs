using Microsoft.AspNetCore.Mvc;
using Tutor.App.Jobs;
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
    TaskVersions versions,
    TimeProvider clock
) : AssignmentPage
{
    private const int AcceptedAtOnce = 4;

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
        var count = 0;
        using var pace = Service<JobRunner>().PaceUntil(CancellationToken.None);
        foreach (var some in Solved.Where(sheet => stamps?.Contains(Stamp(sheet)) != false).Chunk(AcceptedAtOnce))
        {
            count += (await Task.WhenAll(some.Select(AcceptAsync))).Count(isAccepted => isAccepted);
            await pace.AdvanceAsync();
        }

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
            if (isSolved && !sheet.LacksHandwork((await versions.GetAsync(sheet.Version)).Task))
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
