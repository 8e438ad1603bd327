using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;

namespace Tutor.Lti.Marks;

/// <summary>Brings an activity's deliveries into line with its sheets, as changes for the caller to commit.</summary>
internal sealed class Comparison(IStore store, ActivityLink activity, Changes changes, DateTimeOffset now)
{
    /// <summary>Those that have yet to arrive, as they are once the changes are committed.</summary>
    public List<Stored<Delivery>> Waiting { get; } = [];

    public List<string> Sources { get; } = [];

    public int SheetsRead { get; private set; }

    /// <summary>When a sheet closes next. That may release its mark, with no commit to say so.</summary>
    public DateTimeOffset? NextClosing { get; private set; }

    public async Task RunAsync(ActivityMarks marks)
    {
        var known = (await store.FindAsync(Delivery.Set, Delivery.ByActivity, activity.Id)).ToDictionary(found =>
            found.Value.UserId
        );
        if (activity.LineItemUrl is not { } column)
        {
            known.Values.ToList().ForEach(read => changes.Delete(Delivery.Set, read));
            return;
        }

        var assignments = await activity.AssignmentsAsync(store);
        var rows = await marks.RowsAsync(activity, assignments);
        var sheets = rows.SelectMany(row => row.Sheets).ToList();
        SheetsRead = sheets.Count;
        Sources.AddRange(
            assignments.Select(assignment => assignment.Id).Union(sheets.Select(sheet => sheet.AssignmentId!))
        );
        NextClosing = sheets.Select(sheet => sheet.Rules.ClosesAt).Where(moment => moment >= now).Min()?.AddTicks(1);

        foreach (var row in rows.Where(row => row.ObstacleAt(now) is null))
        {
            known.Remove(row.Person!.UserId, out var read);
            var wanted = new Delivery(
                activity.Id,
                row.Person.UserId,
                activity.CourseId,
                row.Assignment.GroupId,
                row.Student.Id,
                row.Assignment.Id,
                column,
                row.MarkAt(now)
            );
            if (read is not null || wanted.Mark != PlatformMark.None)
            {
                Write(read, wanted);
            }
        }

        foreach (var read in known.Values)
        {
            await SettleAsync(read, column);
        }
    }

    /// <summary>
    /// For one of whom there is nothing new to tell. Their mark stays on the platform, unless it was somebody else's or
    /// its assignment is withdrawn.
    /// </summary>
    private async Task SettleAsync(Stored<Delivery> read, string column)
    {
        var delivery = read.Value with { LineItemUrl = column };
        var person = (
            await store.GetAsync(PersonLink.Set, PersonLink.IdOf(activity.CourseLinkId, delivery.UserId))
        )?.Value;
        if (person is null or { HasLeft: true })
        {
            changes.Delete(Delivery.Set, read);
            return;
        }

        var isVoid =
            person.StudentId != delivery.StudentId
            || await store.GetAsync(Assignment.Set, delivery.AssignmentId) is null;
        Write(read, isVoid ? delivery with { Mark = PlatformMark.None } : delivery);
    }

    private void Write(Stored<Delivery>? read, Delivery wanted)
    {
        var isSame = read?.Value.Carries(wanted) == true;
        var next = wanted with
        {
            HasArrived = isSame && read!.Value.HasArrived,
            Failures = isSame ? read!.Value.Failures : 0,
            TriedAt = read?.Value.TriedAt,
            Fault = read?.Value.Fault,
        };
        var version = read?.Version ?? 0;
        if (next != read?.Value)
        {
            changes.Put(Delivery.Set, read, next);
            version++;
        }

        if (!next.HasArrived)
        {
            Waiting.Add(new(next, version));
        }
    }
}
