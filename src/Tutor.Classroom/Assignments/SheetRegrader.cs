using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Brings one sheet to its assignment's rules, and to its version of the task.</summary>
internal sealed class SheetRegrader(SheetStore sheets)
{
    private static readonly Text KeepsData = new(
        "Строка таблицы исправлена, но работа начата и остаётся с прежними данными.",
        "Its row of the table is corrected, but the sheet is begun and keeps its data."
    );

    /// <summary>Nothing is stored.</summary>
    /// <param name="lost">
    /// What becomes of steps that the new version lacks; null to leave the sheet's version alone.
    /// </param>
    public async Task<Regrade> PlanAsync(StudentSheet sheet, Assignment assignment, IReadOnlyList<LostStep>? lost)
    {
        var underRules = sheet with { Rules = sheet.Under(assignment.RulesFor(sheet.Owner)) };
        var version = assignment.TaskOf(sheet).Version;
        Text? obstacle = null;
        if (lost is not null && version != sheet.Version)
        {
            try
            {
                return await ToVersionAsync(sheet, underRules with { Version = version }, assignment, lost);
            }
            catch (BadInputException misfit)
            {
                obstacle = misfit.Reason;
            }
        }

        var needsReplay = new TermsChange(sheet, underRules.Rules).NeedsReplay;
        return await DescribeAsync(
            new Regrade(sheet, needsReplay ? await ReplayAsync(sheet, underRules) : underRules, obstacle)
        );
    }

    /// <exception cref="BadInputException">The data do not fit the version.</exception>
    public async Task<StudentSheet> ReplayAsync(
        StudentSheet sheet,
        StudentSheet changed,
        IReadOnlyDictionary<string, string>? renames = null
    )
    {
        var work = await sheets.OpenAsync(changed);
        IEnumerable<SheetEvent> history = await sheets.HistoryAsync(sheet);
        history = renames is null
            ? history
            : history.Append(new SheetEvent(EventKind.Regraded) { Renames = renames, At = sheets.Now });
        return changed with
        {
            Progress = new Scoring(work.Variant, work.Rules).Replay(history),
            Supports = SchemeLikeness.SupportsOf(work.Variant),
        };
    }

    /// <summary>Lists the writes of a regrade that was planned for the sheet as it was read.</summary>
    /// <param name="newVariant">Starts the sheet afresh in the same commit.</param>
    public StudentSheet Write(
        Changes changes,
        Stored<StudentSheet> read,
        Regrade regrade,
        Actor by,
        Dealt? newVariant = null
    )
    {
        var (before, number) = (read.Value, read.Value.Revision + 1);
        var asksAnew = regrade.ChangesData || regrade.After.Version != before.Version;
        var sheet = regrade.After with { Revision = number, PosedAt = asksAnew ? number : before.PosedAt };
        changes.Insert(
            SheetEvent.Set,
            new SheetEvent(EventKind.Regraded)
            {
                SheetId = sheet.Id,
                Number = number,
                At = sheets.Now,
                By = by,
                ScoreBefore = regrade.ChangesMark ? before.Progress.Score : null,
                ScoreAfter = regrade.ChangesMark ? sheet.Progress.Score : null,
                GivenBefore = regrade.ChangesData ? before.Given : null,
                Renames = regrade.Renames,
            }
        );
        sheet = newVariant is null ? sheet : new Redealing(sheets).Apply(changes, sheet, newVariant, by);
        changes.Update(StudentSheet.Set, read, sheet);
        return sheet;
    }

    private async Task<Regrade> ToVersionAsync(
        StudentSheet sheet,
        StudentSheet changed,
        Assignment assignment,
        IReadOnlyList<LostStep> lost
    )
    {
        var (old, present) = (
            await sheets.Versions.GetAsync(sheet.Version),
            await sheets.Versions.GetAsync(changed.Version)
        );
        var dealer = new Dealer(assignment, present, [], await ServerSecret.OfAsync(sheets.Store));
        var isUntouched = !sheet.HoldsWork;
        var corrected =
            isUntouched || sheet is not { Number: null, Cipher: null } ? dealer.Corrected(sheet, old) : null;
        changed = isUntouched && corrected is not null ? changed with { Given = corrected.Given } : changed;

        var renames = lost.Where(step =>
                step.TaskId == sheet.TaskId && step.ContinuesAs is not null && old.Task.FindStep(step.Id) is not null
            )
            .ToDictionary(step => step.Id, step => step.ContinuesAs!);
        var kept = renames.Count == 0 ? null : renames;
        var regrade = await DescribeAsync(
            new Regrade(sheet, await ReplayAsync(sheet, changed, kept), null) { Renames = kept }
        );
        var keepsOldRow = corrected is not null && RegradeCauses.OfData(changed.Given, corrected).Any();
        return keepsOldRow ? regrade with { Causes = [.. regrade.Causes, KeepsData] } : regrade;
    }

    private async Task<Regrade> DescribeAsync(Regrade regrade)
    {
        var (before, after, _) = regrade;
        var losesSteps = before.Progress.Steps.Count != after.Progress.Steps.Count;
        return regrade with
        {
            Causes =
                regrade.ChangesMark || regrade.ChangesData || losesSteps
                    ? new RegradeCauses(
                        await sheets.OpenAsync(before),
                        await sheets.OpenAsync(after),
                        regrade.Renames
                    ).All()
                    : [],
        };
    }
}
