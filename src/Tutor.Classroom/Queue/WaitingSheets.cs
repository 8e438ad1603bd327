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
    private const int LookAhead = 8;

    private readonly IStore store = sheets.Store;

    /// <summary>A sheet that closed with files on it waits too, since nobody can hand it in any more.</summary>
    internal static DateTimeOffset? AwaitsMarkSince(StudentSheet sheet, DateTimeOffset now) =>
        sheet.State switch
        {
            SheetState.HandedIn => sheet.Progress.HandedInAt,
            SheetState.InProgress when sheet.IsClosed(now) && sheet.Progress.HasPresentFiles => sheet.Rules.ClosesAt,
            _ => sheet.Owed?.IsDueOn(sheet) == true ? sheet.Owed.Since : null,
        };

    /// <summary>Whether it waits now, or will once it has closed. The store finds such sheets by a key.</summary>
    internal static bool MayWait(StudentSheet sheet) =>
        sheet.GroupId is not null && WaitsSince(sheet, DateTimeOffset.MaxValue) is not null;

    /// <summary>Its place in the queue; null where it does not wait.</summary>
    public static DateTimeOffset? WaitsSince(StudentSheet sheet, DateTimeOffset now) =>
        new[]
        {
            AwaitsMarkSince(sheet, now),
            sheet.Progress.Questions.FirstOrDefault(question => question.IsOpen)?.At,
        }.Min();

    public async Task<IReadOnlyList<WaitingSheet>> OfAsync(Actor actor, CancellationToken cancellation = default)
    {
        var groups = await GroupsAsync(actor);
        return await DescribeAsync(await QueueAsync(groups, cancellation), groups, cancellation);
    }

    /// <summary>
    /// The neighbour of a sheet that may have left the queue since. Past an end it goes round; null where no other
    /// waits.
    /// </summary>
    /// <param name="since">The place that the sheet had; null where it had none.</param>
    public async Task<WaitingSheet?> BesideAsync(Actor actor, string? sheetId, DateTimeOffset? since, bool isBack)
    {
        var groups = await GroupsAsync(actor);
        var others = (await QueueAsync(groups, CancellationToken.None)).FindAll(one => one.Sheet.Id != sheetId);
        var later = others.FindIndex(one =>
            one.Since > since || (one.Since == since && string.CompareOrdinal(one.Sheet.Id, sheetId) > 0)
        );
        var next = Math.Max(0, later);
        List<Place> onward = [.. others[next..], .. others[..next]];

        // A removed student's sheets are passed over.
        foreach (var nearest in (isBack ? Enumerable.Reverse(onward) : onward).Chunk(LookAhead))
        {
            if (await DescribeAsync(nearest, groups, CancellationToken.None) is [var neighbour, ..])
            {
                return neighbour;
            }
        }

        return null;
    }

    private async Task<Dictionary<string, (Course Course, Group Group)>> GroupsAsync(Actor actor) =>
        (await new AccessPolicy(store).TaughtAsync(actor))
            .Where(taught => !taught.Grant.Course.IsArchived)
            .SelectMany(taught => taught.Groups, (taught, group) => (taught.Grant.Course, Group: group))
            .ToDictionary(one => one.Group.Id);

    private async Task<List<Place>> QueueAsync(
        Dictionary<string, (Course, Group)> groups,
        CancellationToken cancellation
    ) =>
        [
            .. (await sheets.ListAsync(StudentSheet.ByQueue, groups.Keys, cancellation))
                .Select(sheet => WaitsSince(sheet, sheets.Now) is { } since ? new Place(sheet, since) : null)
                .OfType<Place>()
                .OrderBy(place => place.Since),
        ];

    private async Task<List<WaitingSheet>> DescribeAsync(
        IReadOnlyList<Place> places,
        Dictionary<string, (Course Course, Group Group)> groups,
        CancellationToken cancellation
    )
    {
        var students = (await store.GetManyAsync(Student.Set, places.Select(place => place.Sheet.Owner), cancellation))
            .Where(student => !student.Value.IsRemoved)
            .ToDictionary(student => student.Value.Id, student => student.Value);
        var titles = (
            await store.GetManyAsync(Assignment.Set, places.Select(place => place.Sheet.AssignmentId), cancellation)
        ).ToDictionary(assignment => assignment.Value.Id, assignment => assignment.Value.Title);
        var waiting = new List<WaitingSheet>();
        foreach (var (sheet, since) in places)
        {
            if (
                students.TryGetValue(sheet.Owner, out var student)
                && titles.TryGetValue(sheet.AssignmentId!, out var title)
            )
            {
                var (course, group) = groups[sheet.GroupId!];
                waiting.Add(
                    new(course, group, student, title, sheet, since, AwaitsMarkSince(sheet, sheets.Now) is not null)
                );
            }
        }

        return waiting;
    }

    private sealed record Place(StudentSheet Sheet, DateTimeOffset Since);
}
