using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Queue;

/// <summary>A sheet that awaits a mark, a reply, or both.</summary>
public sealed record WaitingSheet(
    Course Course,
    Group Group,
    Student Student,
    string Assignment,
    StudentSheet Sheet,
    DateTimeOffset Since,
    bool AwaitsMark
);

/// <summary>What waits for a teacher in all their groups, the longest wait first.</summary>
public sealed class WaitingSheets(SheetStore sheets)
{
    private readonly IStore store = sheets.Store;

    /// <summary>A sheet that closed with files on it waits too, since nobody can hand it in any more.</summary>
    internal static DateTimeOffset? AwaitsMarkSince(StudentSheet sheet, DateTimeOffset now) =>
        sheet.State switch
        {
            SheetState.HandedIn => sheet.Progress.HandedInAt,
            SheetState.InProgress when sheet.IsClosed(now) && sheet.Progress.HasPresentFiles => sheet.Rules.ClosesAt,
            _ => null,
        };

    /// <summary>Its place in the queue; null where it does not wait.</summary>
    public static DateTimeOffset? WaitsSince(StudentSheet sheet, DateTimeOffset now) =>
        new[]
        {
            AwaitsMarkSince(sheet, now),
            sheet.Progress.Questions.FirstOrDefault(question => question.IsOpen)?.At,
        }.Min();

    public async Task<IReadOnlyList<WaitingSheet>> OfAsync(Actor actor)
    {
        var waiting = new List<WaitingSheet>();
        foreach (var (course, group) in await GroupsAsync(actor))
        {
            foreach (var sheet in await sheets.FindAsync(StudentSheet.ByGroup, group.Id))
            {
                if (
                    WaitsSince(sheet, sheets.Now) is { } since
                    && await store.GetAsync(Student.Set, sheet.Owner) is { Value: { IsRemoved: false } student }
                    && await store.GetAsync(Assignment.Set, sheet.AssignmentId) is { Value.Title: var title }
                )
                {
                    waiting.Add(
                        new(course, group, student, title, sheet, since, AwaitsMarkSince(sheet, sheets.Now) is not null)
                    );
                }
            }
        }

        return [.. waiting.OrderBy(one => one.Since).ThenBy(one => one.Sheet.Id, StringComparer.Ordinal)];
    }

    /// <summary>
    /// The neighbour of a sheet that may have left the queue since. Past an end it goes round; null where no other
    /// waits.
    /// </summary>
    /// <param name="since">The place that the sheet had; null where it had none.</param>
    public async Task<WaitingSheet?> BesideAsync(Actor actor, string? sheetId, DateTimeOffset? since, bool isBack)
    {
        var others = (await OfAsync(actor)).Where(one => one.Sheet.Id != sheetId).ToList();
        var later = others.FindIndex(one =>
            one.Since > since || (one.Since == since && string.CompareOrdinal(one.Sheet.Id, sheetId) > 0)
        );
        var next = Math.Max(0, later);
        return others.Count == 0 ? null : others[isBack ? (next + others.Count - 1) % others.Count : next];
    }

    private async Task<IEnumerable<(Course, Group)>> GroupsAsync(Actor actor) =>
        (await new AccessPolicy(store).TaughtAsync(actor))
            .Where(taught => !taught.Grant.Course.IsArchived)
            .SelectMany(taught => taught.Groups, (taught, group) => (taught.Grant.Course, group));
}
