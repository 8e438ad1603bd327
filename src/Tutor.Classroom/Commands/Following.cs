using Tutor.Classroom.Assignments;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Queue;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>
/// Brings an assignment's sheets to its pending change, a few to a commit, so students go on working meanwhile. It may
/// be stopped between two commits, and taken up by anybody.
/// </summary>
internal sealed class Following
{
    /// <summary>Few enough that a student's check does not wait long behind them.</summary>
    private const int MostInCommit = 32;
    private static readonly Text Stage = new("Сохранение работ", "Saving the sheets");

    private readonly SheetStore sheets;
    private readonly IStore store;
    private readonly Stored<PendingChange> pending;
    private readonly Assignment assignment;
    private readonly RegradePlanner planner;

    private Following(SheetStore sheets, Stored<PendingChange> pending, Assignment assignment, RegradePlanner? planner)
    {
        (this.sheets, store, this.pending, this.assignment) = (sheets, sheets.Store, pending, assignment);
        this.planner = planner ?? new RegradePlanner(sheets, assignment, pending.Value.LostSteps());
    }

    /// <summary>Does nothing where no change is pending.</summary>
    /// <param name="planned">The change that the caller has just planned, whose replays are still in memory.</param>
    public static async Task FinishAsync(
        SheetStore sheets,
        string assignmentId,
        Pace pace,
        (string ReceiptId, RegradePlanner Planner)? planned = null
    )
    {
        if (await sheets.Store.GetAsync(PendingChange.Set, assignmentId) is not { } pending)
        {
            return;
        }

        // A withdrawn assignment has no sheets, so its change ends at the first commit.
        var assignment = (await sheets.Store.GetAsync(Assignment.Set, assignmentId))?.Value
            ?? new Assignment(assignmentId, "", "", [], new SheetRules());
        var planner = planned?.ReceiptId == pending.Value.ReceiptId ? planned.Value.Planner : null;
        await new Following(sheets, pending, assignment, planner).RunAsync(pace);
    }

    private async Task RunAsync(Pace pace)
    {
        var issued = await sheets.Listed.FindAsync(StudentSheet.ByAssignment, [assignment.Id], pace.Cancellation);
        var behind = issued.Where(sheet => IsBehind(sheet.Value)).Select(sheet => sheet.Value.Id).ToList();
        pace.Begin(Stage, behind.Count);
        while (await CommitNextAsync(behind) is { } followed)
        {
            await pace.AdvanceAsync(followed);
        }

        await planner.ForgetAsync();
    }

    private bool IsBehind(StudentSheet sheet) =>
        RegradePlanner.IsBehind(sheet, assignment, takesVersions: pending.Value.Fates is not null);

    /// <summary>Returns how many sheets it dealt with, or null once the change is finished.</summary>
    private Task<int?> CommitNextAsync(List<string> behind)
    {
        var conflicts = -1;
        return store.TransactAsync<int?>(async changes =>
        {
            conflicts++;
            if (
                await store.GetAsync(ChangeReceipt.Set, pending.Value.ReceiptId) is not { Value.IsFinished: false } read
            )
            {
                return null;
            }

            // The fewer the sheets, the likelier that no student answers on one of them meanwhile.
            var (receipt, taken) = (read.Value with { At = sheets.Now }, 0);
            var rest = behind.FindAll(id => string.CompareOrdinal(id, read.Value.AfterId) > 0);
            var batch = rest.Take(Math.Max(1, MostInCommit >> Math.Min(conflicts, 5))).ToList();
            var fresh = (await store.GetManyAsync(StudentSheet.Set, batch)).ToDictionary(sheet => sheet.Value.Id);
            foreach (var id in batch)
            {
                var outcome = await FollowAsync(changes, fresh.GetValueOrDefault(id), receipt.Outcome);
                (receipt, taken) = (receipt with { AfterId = id, Outcome = outcome }, taken + 1);

                // The next new variant must be chosen with this one in the store.
                if (outcome.Redealt > read.Value.Outcome.Redealt)
                {
                    break;
                }
            }

            var isLast = taken == rest.Count;
            changes.Update(ChangeReceipt.Set, read, receipt with { IsFinished = isLast });
            if (isLast)
            {
                End(changes, receipt.Outcome);
            }

            return isLast ? null : taken;
        });
    }

    private void End(Changes changes, ChangeOutcome outcome)
    {
        changes.Delete(PendingChange.Set, pending);
        if (pending.Value.Act is { } act)
        {
            changes.Insert(
                Journal.Set,
                act with
                {
                    Id = Keys.NewId(),
                    At = sheets.Now,
                    Words = outcome.After(act.Words),
                }
            );
        }
    }

    private async Task<ChangeOutcome> FollowAsync(Changes changes, Stored<StudentSheet>? read, ChangeOutcome counts)
    {
        if (read is null || !IsBehind(read.Value))
        {
            return counts;
        }

        var change = pending.Value;
        if (await OrNullAsync(() => planner.PlanAsync(read.Value)) is not { } regrade || !change.Covers(regrade))
        {
            return counts with { LeftBehind = counts.LeftBehind + 1 };
        }

        var redeals = regrade.ReopensSeenKeys && change.GivesNewVariants;
        var dealt = redeals
            ? await OrNullAsync(() => new Redealing(sheets).ChooseAsync(assignment, regrade.After, null))
            : null;
        if (redeals && dealt is null)
        {
            return counts with { LackedVariant = counts.LackedVariant + 1 };
        }

        if (regrade.After.Version != read.Value.Version || regrade.After.Rules != read.Value.Rules)
        {
            var after = regrade.After with { Owed = await OwedMarks.AfterAsync(sheets, read.Value, regrade.After) };
            new SheetRegrader(sheets).Write(changes, read, regrade with { After = after }, change.By, dealt);
        }

        return counts with
        {
            Followed = counts.Followed + 1,
            MarksChanged = counts.MarksChanged + (regrade.ChangesMark ? 1 : 0),
            KeptVersion = counts.KeptVersion + (regrade.Obstacle is null ? 0 : 1),
            Redealt = counts.Redealt + (redeals ? 1 : 0),
            Reopened = counts.Reopened + (regrade.ReopensSeenKeys && !redeals ? 1 : 0),
        };
    }

    /// <summary>One sheet that cannot follow must not hold up the rest, and every later change with them.</summary>
    private static async Task<T?> OrNullAsync<T>(Func<Task<T>> work)
        where T : class
    {
        try
        {
            return await work();
        }
        catch (Exception failure) when (failure is BadInputException or NotFoundException)
        {
            return null;
        }
    }
}
