using Tutor.Classroom.Work;

namespace Tutor.Classroom.Queue;

/// <summary>
/// The teacher's parts that a sheet was given after it had been accepted. They earn nothing until they are marked, so
/// the sheet waits in the queue again.
/// </summary>
public sealed record OwedMarks(IReadOnlyList<string> PartIds, DateTimeOffset Since)
{
    /// <summary>What a sheet is owed after a change of its rules or of its task's version.</summary>
    internal static async Task<OwedMarks?> AfterAsync(SheetStore sheets, StudentSheet before, StudentSheet after)
    {
        if (
            before.State < SheetState.Accepted
            || (before.Version, before.Rules.Parts) == (after.Version, after.Rules.Parts)
        )
        {
            return before.Owed;
        }

        var earlier = before.Owed?.IsDueOn(before) == true ? before.Owed : null;
        var settled = (await IdsAsync(before)).Except(earlier?.PartIds ?? []);
        List<string> owed = [.. (await IdsAsync(after)).Except(settled)];
        return owed.Count == 0 ? null : new(owed, earlier?.Since ?? sheets.Now);

        async Task<IEnumerable<string>> IdsAsync(StudentSheet sheet) =>
            TeacherParts.Of((await sheets.Versions.GetAsync(sheet.Version)).Task, sheet.Rules).Select(part => part.Id);
    }

    /// <summary>A teacher who has accepted the sheet again, or marked it as a whole, has had their say.</summary>
    internal bool IsDueOn(StudentSheet sheet) =>
        sheet is { State: >= SheetState.Accepted, Progress.Override: null }
        && !(sheet.Progress.AcceptedAt > Since)
        && PartIds.Any(id => sheet.Progress.MarkOfPart(id) is null);
}
