using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>What a command would do to an assignment's sheets.</summary>
/// <param name="Regrades">One for each sheet that differs from the changed assignment.</param>
/// <param name="Stamp">Differs whenever anything that a preview shows does.</param>
public sealed record RegradePlan(
    Assignment Changed,
    IReadOnlyList<Regrade> Regrades,
    IReadOnlyList<LostStep> LostSteps,
    string Stamp
)
{
    /// <summary>False where the plan must be shown and confirmed first, and nothing has changed.</summary>
    public bool IsApplied { get; init; }

    /// <summary>
    /// The sheets that moved on while it was applied, to another result than was shown. They are as they were.
    /// </summary>
    public int LeftBehind { get; init; }
}

/// <summary>
/// Changes an assignment that is out. Each sheet follows in a commit of its own, so students go on working meanwhile,
/// and a change that was cut short is finished by a regrade.
/// </summary>
public sealed class AssignmentCommands(SheetStore sheets)
{
    private static readonly ParallelOptions Together = new() { MaxDegreeOfParallelism = 16 };

    private readonly IStore store = sheets.Store;
    private readonly AccessPolicy access = new(sheets.Store);
    private readonly SheetRegrader regrader = new(sheets);

    /// <summary>Nothing is stored.</summary>
    public async Task<RegradePlan> PreviewAsync(Actor actor, string assignmentId, AssignmentCommand command) =>
        await PlanAsync(await access.AssignmentAsync(actor, assignmentId, Right.Manage), command);

    /// <summary>
    /// Applies the command if it moves nobody's mark, or if its plan is the one that the actor has previewed.
    /// </summary>
    public async Task<RegradePlan> RunAsync(Actor actor, string assignmentId, AssignmentCommand command)
    {
        await access.AssignmentAsync(actor, assignmentId, Right.Manage);
        return await ApplyAsync(actor, assignmentId, command);
    }

    internal async Task<RegradePlan> ApplyAsync(Actor by, string assignmentId, AssignmentCommand command)
    {
        var plan = await store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Assignment.Set, assignmentId) ?? throw new NotFoundException();
            var planned = await PlanAsync(read.Value, command);
            var isSettled = planned.Stamp == command.Previewed && planned.LostSteps.All(step => step.Fate is not null);
            if (command.NeedsPreview(planned) && !isSettled)
            {
                return planned;
            }

            changes.Update(Assignment.Set, read, planned.Changed);
            return planned with { IsApplied = true };
        });
        return plan.IsApplied ? plan with { LeftBehind = await FollowAsync(by, plan, command) } : plan;
    }

    internal async Task<RegradePlan> PlanAsync(Assignment assignment, AssignmentCommand command)
    {
        var changed = command.Change(assignment, sheets.Now).Checked();
        var behind = await BehindAsync(changed, command);
        var lost = command.Fates is { } fates
            ? await LostStep.FindAsync(sheets.Versions, changed, behind, fates)
            : null;
        if (
            lost?.Where(step => step.ContinuesAs is not null)
                .CountBy(step => (step.TaskId, step.Fate))
                .Any(heir => heir.Value > 1) == true
        )
        {
            throw new BadInputException(
                "Два прежних шага нельзя перенести в один новый.",
                "Two earlier steps cannot go on as one new step."
            );
        }

        var regrades = new List<Regrade>();
        foreach (var sheet in behind)
        {
            regrades.Add(await regrader.PlanAsync(sheet, changed, lost));
        }

        var stamp = Stamps.Of(
            new
            {
                command.Substance,
                Sheets = regrades.Select(regrade => regrade.Shown).OfType<string>(),
                Lost = lost?.Select(step => new { step.Key, step.Fate }),
            }
        );
        return new RegradePlan(changed, regrades, lost ?? [], stamp);
    }

    private async Task<List<StudentSheet>> BehindAsync(Assignment assignment, AssignmentCommand command) =>
        [
            .. (await sheets.FindAsync(StudentSheet.ByAssignment, assignment.Id)).Where(sheet =>
                IsBehind(sheet, assignment, command)
            ),
        ];

    private static bool IsBehind(StudentSheet sheet, Assignment assignment, AssignmentCommand command) =>
        command.Fates is null ? !assignment.HasRulesOf(sheet) : Regrading.IsBehind(sheet, assignment);

    /// <summary>Returns how many sheets were left behind.</summary>
    private async Task<int> FollowAsync(Actor by, RegradePlan plan, AssignmentCommand command)
    {
        var left = 0;
        await Parallel.ForEachAsync(plan.Regrades, Together, async (shown, _) =>
            Interlocked.Add(ref left, await FollowAsync(by, plan, command, shown.Before.Id, shown) ? 0 : 1)
        );

        // Another change may be under way, and whichever ends last must leave the sheets as the assignment now has
        // them.
        var followed = plan.Changed;
        while (
            await store.GetAsync(Assignment.Set, followed.Id) is { Value: var present }
            && Stamps.Of(present) != Stamps.Of(followed)
        )
        {
            followed = present;
            foreach (var sheet in await BehindAsync(present, command))
            {
                await FollowAsync(by, plan with { Changed = present }, command, sheet.Id, null);
            }
        }

        return left;
    }

    private Task<bool> FollowAsync(
        Actor by,
        RegradePlan plan,
        AssignmentCommand command,
        string sheetId,
        Regrade? shown
    ) =>
        store.TransactAsync(async changes =>
        {
            if (
                await store.GetAsync(StudentSheet.Set, sheetId) is not { } read
                || !IsBehind(read.Value, plan.Changed, command)
            )
            {
                return true;
            }

            var regrade =
                shown?.Before.Revision == read.Value.Revision
                    ? shown
                    : await regrader.PlanAsync(read.Value, plan.Changed, command.Fates is null ? null : plan.LostSteps);
            var isAsShown = regrade.Shown == shown?.Shown || !command.NeedsPreview(plan with { Regrades = [regrade] });
            var changesNothing = regrade.After.Version == read.Value.Version && regrade.After.Rules == read.Value.Rules;
            if (isAsShown && !changesNothing)
            {
                var newVariant =
                    regrade.ReopensSeenKeys && command.GivesNewVariants
                        ? await new Redealing(sheets).ChooseAsync(plan.Changed, regrade.After, null)
                        : null;
                regrader.Write(changes, read, regrade, by, newVariant);
            }

            return isAsShown;
        });
}
