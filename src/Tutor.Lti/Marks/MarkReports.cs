using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Lti.Links;

namespace Tutor.Lti.Marks;

/// <summary>Where a student's mark stands, the most pressing first.</summary>
public enum Arrival
{
    Failed,

    /// <summary>Nobody on the platform is matched with the student.</summary>
    Unmatched,

    /// <summary>The platform's list no longer has them.</summary>
    NotEnrolled,

    /// <summary>They are removed from Tutor's list, so their mark on the platform is left as it is.</summary>
    Removed,
    OnItsWay,

    /// <summary>Their test has not closed.</summary>
    HeldBack,
    Arrived,
}

/// <param name="Percent">Tutor's mark now; null where it is withdrawn.</param>
public sealed record MarkReport(Student Student, int? Percent, Arrival Arrival)
{
    public DateTimeOffset? TriedAt { get; init; }

    public DateTimeOffset? NextTry { get; init; }

    public Setback? Fault { get; init; }
}

/// <param name="Marks">Without those who have never had one.</param>
public sealed record ActivityReport(ActivityLink Activity, Assignment Assignment, IReadOnlyList<MarkReport> Marks);

/// <summary>What a group's teachers see of the marks that go to a platform.</summary>
public sealed class MarkReports(IStore store, ActivityMarks marks, AccessPolicy access, TimeProvider clock)
{
    /// <summary>
    /// Whether the group's course has any activity on a platform, and how many of its marks have failed.
    /// </summary>
    public async Task<(bool IsLinked, int Failed)> GlanceAsync(Group group) =>
        await store.FindAsync(ActivityLink.Set, new(ActivityLink.ByCourse, group.CourseId, group.CourseId), 1) is []
            ? (false, 0)
            : (true, (await store.FindAsync(Delivery.Set, Delivery.ByFailingGroup, group.Id)).Count);

    /// <summary>It compares with the sheets as they are now, so it never calls an outdated mark arrived.</summary>
    public async Task<IReadOnlyList<ActivityReport>> OfAsync(Actor actor, string groupId)
    {
        var (course, _) = await access.GroupAsync(actor, groupId, Right.See);
        var reports = new List<ActivityReport>();
        foreach (var (activity, _) in await store.FindAsync(ActivityLink.Set, ActivityLink.ByCourse, course.Id))
        {
            var assignments = await activity.AssignmentsAsync(store);
            if (assignments.FirstOrDefault(assignment => assignment.GroupId == groupId) is { } own)
            {
                reports.Add(new(activity, own, await MarksAsync(activity, own, assignments)));
            }
        }

        return [.. reports.OrderByDescending(report => report.Assignment.IssuedAt)];
    }

    /// <summary>Sends the group's marks for an activity again at once, even those that have arrived.</summary>
    public async Task ResendAsync(Actor actor, string groupId, string? activityId)
    {
        var activity = await ActivityAsync(actor, groupId, activityId, Right.Mark);
        await store.TransactAsync(async changes =>
        {
            var deliveries = await store.FindAsync(Delivery.Set, Delivery.ByActivity, activity.Id);
            foreach (var read in deliveries.Where(read => read.Value.GroupId == groupId))
            {
                changes.Update(Delivery.Set, read, read.Value.Again());
            }

            await new Waking(store, clock).WakeAsync(changes, activity.Id, activity.CourseId, isChange: true);
        });
    }

    /// <summary>
    /// Stops sending to an activity that the platform no longer has. If it is there after all, its next launch links it
    /// anew.
    /// </summary>
    public async Task ForgetAsync(Actor actor, string groupId, string? activityId)
    {
        var activity = await ActivityAsync(actor, groupId, activityId, Right.Manage);
        await store.TransactAsync(async changes =>
        {
            var deliveries = await store.FindAsync(Delivery.Set, Delivery.ByActivity, activity.Id);
            if (!deliveries.Any(read => read.Value.GroupId == groupId && read.Value.Fault?.IsGone == true))
            {
                throw new BadInputException(
                    "Moodle снова отвечает за этот элемент, поэтому он оставлен.",
                    "Moodle answers for this activity again, so it is kept."
                );
            }

            deliveries.ToList().ForEach(read => changes.Delete(Delivery.Set, read));
            changes.Delete(
                ActivityLink.Set,
                await store.GetAsync(ActivityLink.Set, activity.Id) ?? throw new NotFoundException()
            );
        });
    }

    private static MarkReport Report(ActivityLink activity, ActivityRow row, Delivery? delivery, DateTimeOffset now)
    {
        var mark = row.MarkAt(now);
        var isPresent = delivery?.Mark == mark && delivery.LineItemUrl == activity.LineItemUrl;
        var arrival = (delivery, row.ObstacleAt(now)) switch
        {
            ({ Fault: not null }, _) => Arrival.Failed,
            (_, { } obstacle) => obstacle,
            ({ HasArrived: true }, _) when isPresent => Arrival.Arrived,
            _ => Arrival.OnItsWay,
        };
        return new MarkReport(row.Student, mark.Percent, arrival)
        {
            TriedAt = delivery?.TriedAt,
            NextTry = delivery?.DueAt > now ? delivery.DueAt : null,
            Fault = delivery?.Fault,
        };
    }

    /// <summary>Marks go on arriving from an archived course, so its teachers may still see to them.</summary>
    private async Task<ActivityLink> ActivityAsync(Actor actor, string groupId, string? activityId, Right right)
    {
        var (course, _) = await access.GroupAsync(actor, groupId, Right.See);
        (await access.GrantAsync(actor, course.Id)).Require(right, groupId);
        return
            await store.GetAsync(ActivityLink.Set, activityId) is { Value: var activity }
            && activity.CourseId == course.Id
            ? activity
            : throw new NotFoundException();
    }

    private async Task<List<MarkReport>> MarksAsync(
        ActivityLink activity,
        Assignment own,
        IReadOnlyList<Assignment> all
    )
    {
        var now = clock.GetUtcNow();
        var deliveries = (await store.FindAsync(Delivery.Set, Delivery.ByActivity, activity.Id))
            .Select(found => found.Value)
            .ToDictionary(delivery => delivery.UserId);
        return
        [
            .. (await marks.RowsAsync(activity, [own]))
                .Where(row => !HasMovedOn(row.Student))
                .Select(row => (Row: row, Delivery: deliveries.GetValueOrDefault(row.Person?.UserId ?? "")))
                .Where(one => one.Row.Standing.Score is not null || one.Delivery is not null)
                .Select(one => Report(activity, one.Row, one.Delivery, now))
                .OrderBy(report => report.Arrival)
                .ThenBy(report => report.Student.Place),
        ];

        bool HasMovedOn(Student student) =>
            student.GroupId != own.GroupId && all.Any(assignment => assignment.GroupId == student.GroupId);
    }
}
