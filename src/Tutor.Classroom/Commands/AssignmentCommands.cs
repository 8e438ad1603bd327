using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Jobs;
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
    /// <summary>Null where the plan must be shown and confirmed first, and nothing has changed.</summary>
    public ChangeOutcome? Outcome { get; init; }

    public bool IsApplied => Outcome is not null;
}

/// <summary>
/// Changes an assignment that is out. The change is planned, committed with a <see cref="PendingChange"/>, and then
/// followed by the sheets; one that was cut short there is finished as it was planned.
/// </summary>
public sealed class AssignmentCommands(SheetStore sheets)
{
    /// <summary>Longer than any job that could ask again.</summary>
    private static readonly TimeSpan ReceiptLife = TimeSpan.FromDays(2);

    private readonly IStore store = sheets.Store;
    private readonly AccessPolicy access = new(sheets.Store);

    /// <summary>Nothing is changed.</summary>
    public async Task<RegradePlan> PreviewAsync(
        Actor actor,
        string assignmentId,
        AssignmentCommand command,
        Pace? pace = null
    ) => await PreviewAsync(await access.AssignmentAsync(actor, assignmentId, Right.Manage), command, pace);

    /// <summary>
    /// Applies the command if it moves nobody's mark, or if its plan is the one that the actor has previewed.
    /// </summary>
    public async Task<RegradePlan> RunAsync(
        Actor actor,
        string assignmentId,
        AssignmentCommand command,
        Pace? pace = null
    )
    {
        await access.AssignmentAsync(actor, assignmentId, Right.Manage);
        return await ApplyAsync(actor, assignmentId, command, pace);
    }

    /// <summary>
    /// Finishes the changes whose sheets have not moved for so long, and forgets those long finished.
    /// </summary>
    public async Task FinishInterruptedAsync(TimeSpan idle, Pace pace)
    {
        foreach (var (pending, _) in await store.ListAsync(PendingChange.Set))
        {
            if ((await store.GetAsync(ChangeReceipt.Set, pending.ReceiptId))?.Value.At <= sheets.Now - idle)
            {
                await Following.FinishAsync(sheets, pending.AssignmentId, pace);
            }
        }

        await store.DeleteAllAsync(ChangeReceipt.Set, Keys.Until(ChangeReceipt.ByEnd, sheets.Now - ReceiptLife));
    }

    internal async Task<RegradePlan> PreviewAsync(Assignment assignment, AssignmentCommand command, Pace? pace = null)
    {
        var (plan, planner) = await PlanAsync(assignment, command, pace ?? Pace.Free);
        await planner.KeepAsync();
        return plan;
    }

    internal async Task<RegradePlan> ApplyAsync(
        Actor by,
        string assignmentId,
        AssignmentCommand command,
        Pace? pace = null
    )
    {
        pace ??= Pace.Free;
        var receiptId = command.Request ?? Keys.NewId();
        var (plan, planner) = await store.TransactAsync<(RegradePlan, RegradePlanner?)>(async changes =>
        {
            // In this order, any change that is not finished here makes the commit conflict.
            var read = await store.GetAsync(Assignment.Set, assignmentId) ?? throw new NotFoundException();
            await Following.FinishAsync(sheets, assignmentId, pace);
            if (await store.GetAsync(ChangeReceipt.Set, receiptId) is not null)
            {
                return (new RegradePlan(read.Value, [], [], ""), null);
            }

            var (planned, replays) = await PlanAsync(read.Value, command, pace);
            var isSettled = planned.Stamp == command.Previewed && planned.LostSteps.All(step => step.Fate is not null);
            if (isSettled || !command.Previews.IsDue(planned.Regrades.Any(regrade => regrade.IsNotable)))
            {
                changes.Update(Assignment.Set, read, planned.Changed);
                changes.Insert(PendingChange.Set, PendingOf(planned, command, by, receiptId));
                changes.Insert(
                    ChangeReceipt.Set,
                    new ChangeReceipt(receiptId, sheets.Now, new(command is TakeVersions))
                );
            }
            else
            {
                await replays.KeepAsync();
            }

            return (planned, replays);
        });
        await Following.FinishAsync(sheets, assignmentId, pace, planner is null ? null : (receiptId, planner));
        return plan with { Outcome = (await store.GetAsync(ChangeReceipt.Set, receiptId))?.Value.Outcome };
    }

    private static PendingChange PendingOf(RegradePlan plan, AssignmentCommand command, Actor by, string receiptId) =>
        new(
            plan.Changed.Id,
            receiptId,
            by,
            command.Previews,
            plan.Regrades.Where(regrade => regrade.IsNotable)
                .ToDictionary(regrade => regrade.Before.Id, regrade => regrade.Shown!),
            command.Fates is null
                ? null
                : [.. plan.LostSteps.Select(step => new PendingChange.StepFate(step.TaskId, step.Id, step.Fate))]
        )
        {
            GivesNewVariants = command.GivesNewVariants,
            Act = command.Act,
        };

    private async Task<(RegradePlan, RegradePlanner)> PlanAsync(
        Assignment assignment,
        AssignmentCommand command,
        Pace pace
    )
    {
        var changed = command.Change(assignment, sheets.Now).Checked();
        var behind = (await sheets.ListAsync(StudentSheet.ByAssignment, [changed.Id], pace.Cancellation))
            .Where(sheet => RegradePlanner.IsBehind(sheet, changed, takesVersions: command.Fates is not null))
            .ToList();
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

        var planner = new RegradePlanner(sheets, changed, lost);
        var regrades = await planner.PlanAsync(behind, pace);
        var stamp = Stamps.Of(
            new
            {
                command.Substance,
                Sheets = regrades.Select(regrade => regrade.Shown).OfType<string>(),
                Lost = lost?.Select(step => new { step.Key, step.Fate }),
            }
        );
        return (new RegradePlan(changed, regrades, lost ?? [], stamp), planner);
    }
}
