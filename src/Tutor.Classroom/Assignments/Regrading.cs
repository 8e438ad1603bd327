using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>What a regrade does to one sheet.</summary>
/// <param name="Obstacle">Why the sheet must keep its version of the task.</param>
public sealed record Regrade(StudentSheet Before, StudentSheet After, Text? Obstacle)
{
    public bool ChangesMark =>
        Scales.Percent(Before.Progress.Score) != Scales.Percent(After.Progress.Score)
        || Before.Progress.IsSolved != After.Progress.IsSolved;
}

/// <summary>
/// Changes an assignment that is out: its settings, its extensions, or the versions of its tasks. Each sheet follows in
/// a commit of
/// its own, so students go on working meanwhile, and a change that was cut short is finished by repeating it.
/// </summary>
public sealed class Regrading(IStore store, SheetStore sheets, TaskVersions versions, Marking marking)
{
    private static readonly ParallelOptions Together = new() { MaxDegreeOfParallelism = 16 };

    /// <summary>
    /// The assignment with each task in its present version. A task that is gone or broken keeps the one it has.
    /// </summary>
    public async Task<Assignment> WithCurrentContentAsync(Assignment assignment)
    {
        var tasks = new List<AssignedTask>();
        foreach (var task in assignment.Tasks)
        {
            try
            {
                var version = await versions.CurrentAsync(task.TaskId);
                tasks.Add(task with { Version = version.Id, Title = version.Task.Task.Title });
            }
            catch (Exception failure) when (failure is NotFoundException or BadInputException)
            {
                tasks.Add(task);
            }
        }

        return assignment with
        {
            Tasks = tasks,
        };
    }

    /// <summary>
    /// The sheets that differ from <paramref name="changed"/>, as they would stand under it. Nothing is stored.
    /// </summary>
    public async Task<IReadOnlyList<Regrade>> PreviewAsync(Assignment changed)
    {
        changed = changed.Checked();
        var regrades = new List<Regrade>();
        foreach (
            var sheet in (await sheets.FindAsync(StudentSheet.ByAssignment, changed.Id)).Where(sheet =>
                IsBehind(sheet, changed)
            )
        )
        {
            var rules = changed.RulesFor(sheet.Owner);
            try
            {
                regrades.Add(
                    new Regrade(
                        sheet,
                        await marking.PreviewRegradeAsync(sheet, await VersionAsync(sheet, changed), rules),
                        null
                    )
                );
            }
            catch (BadInputException problem)
            {
                regrades.Add(
                    new Regrade(sheet, await marking.PreviewRegradeAsync(sheet, rules: rules), problem.Reason)
                );
            }
        }

        return regrades;
    }

    public async Task ApplyAsync(string assignmentId, Actor by, Func<Assignment, Assignment> change)
    {
        var applied = await store.UpdateAsync(Assignment.Set, assignmentId, assignment => change(assignment).Checked())
            ?? throw new NotFoundException();

        // Another change may be under way, and whichever ends last must leave the sheets as the assignment now has
        // them.
        for (
            long? followed = null;
            await store.GetAsync(Assignment.Set, applied.Id) is { } read && read.Version != followed;
            followed = read.Version
        )
        {
            var behind = (await sheets.FindAsync(StudentSheet.ByAssignment, applied.Id)).Where(sheet =>
                IsBehind(sheet, read.Value)
            );
            await Parallel.ForEachAsync(behind, Together, async (sheet, _) => await FollowAsync(sheet, read.Value, by));
        }
    }

    /// <param name="until">Null takes the extension back.</param>
    public Task ExtendAsync(string assignmentId, Actor by, string studentId, DateTimeOffset? until) =>
        ApplyAsync(assignmentId, by, assignment =>
        {
            var extensions = assignment.Extensions.Where(extension => extension.Key != studentId).ToDictionary();
            if (until is { } moment)
            {
                extensions[studentId] =
                    moment > (assignment.Rules.DueAt ?? assignment.Rules.ClosesAt)
                        ? moment
                        : throw new BadInputException(
                            "Личный срок должен быть позже общего.",
                            "A personal deadline must be later than the group's."
                        );
            }

            return assignment with
            {
                Extensions = extensions,
            };
        });

    /// <summary>Whether a sheet has other rules or another version of its task than the assignment gives it.</summary>
    public static bool IsBehind(StudentSheet sheet, Assignment assignment) =>
        sheet.Version != TaskOf(sheet, assignment).Version
        || sheet.Rules != assignment.RulesFor(sheet.Owner) with { DefaultTolerance = sheet.Rules.DefaultTolerance };

    private static AssignedTask TaskOf(StudentSheet sheet, Assignment assignment) =>
        assignment.Tasks.First(task => task.TaskId == sheet.TaskId);

    private Task<TaskVersion> VersionAsync(StudentSheet sheet, Assignment assignment) =>
        versions.GetAsync(TaskOf(sheet, assignment).Version);

    private async Task FollowAsync(StudentSheet sheet, Assignment assignment, Actor by)
    {
        var rules = assignment.RulesFor(sheet.Owner);
        try
        {
            await marking.RegradeAsync(sheet.Id, by, await VersionAsync(sheet, assignment), rules);
        }
        catch (BadInputException)
        {
            // Its data do not fit the new version, as the preview said.
            await marking.RegradeAsync(sheet.Id, by, rules: rules);
        }
    }
}
