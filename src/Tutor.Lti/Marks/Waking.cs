using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;

namespace Tutor.Lti.Marks;

/// <summary>Makes outboxes due, and makes one for an activity that has none.</summary>
internal sealed class Waking(IStore store, TimeProvider clock)
{
    public async Task WakeAsync(IReadOnlySet<Touch> touches)
    {
        if (touches.Contains(Touch.Anywhere))
        {
            await WakeAllAsync(onlyNew: false);
        }

        if (touches.Count == 0 || await store.ListAsync(ActivityLink.Set, limit: 1) is [])
        {
            return;
        }

        var located = new List<(string? CourseId, string? AssignmentId)>();
        foreach (var touch in touches)
        {
            var courseId = touch.CourseId ?? (await store.GetAsync(Group.Set, touch.GroupId))?.Value.CourseId;
            located.Add((courseId, touch.AssignmentId));
        }

        foreach (var course in located.Where(one => one.CourseId is not null).GroupBy(one => one.CourseId!))
        {
            var assignmentIds = course.Select(one => one.AssignmentId).ToHashSet();
            foreach (var activityId in await ConcernedAsync(course.Key, assignmentIds))
            {
                await WakeAsync(activityId, course.Key, isChange: true);
            }
        }
    }

    /// <summary>Leaves alone the outboxes that rest in archived courses.</summary>
    public async Task WakeAllAsync(bool onlyNew)
    {
        var outboxes = (await store.ListAsync(Outbox.Set)).ToDictionary(one => one.Value.ActivityId, one => one.Value);
        foreach (var (activity, _) in await store.ListAsync(ActivityLink.Set))
        {
            outboxes.Remove(activity.Id, out var outbox);
            if (outbox is null || !(onlyNew || await RestsAsync(outbox)))
            {
                await WakeAsync(activity.Id, activity.CourseId, isChange: outbox is null);
            }
        }

        // Their activities are unlinked, and the courier clears them away.
        foreach (var orphan in outboxes.Values)
        {
            await WakeAsync(orphan.ActivityId, orphan.CourseId, isChange: false);
        }
    }

    /// <summary>It writes even where the outbox is due already, so that a comparison under way begins again.</summary>
    public async Task WakeAsync(Changes changes, string activityId, string courseId, bool isChange)
    {
        var now = clock.GetUtcNow();
        var read = await store.GetAsync(Outbox.Set, activityId);
        var outbox = read?.Value ?? new Outbox(activityId, courseId);
        var due = outbox.CalmUntil > now ? outbox.CalmUntil : now;
        changes.Put(
            Outbox.Set,
            read,
            outbox with
            {
                CourseId = courseId,
                DueAt = outbox.DueAt < due ? outbox.DueAt : due,
                ChangedAt = isChange ? now : outbox.ChangedAt,
            }
        );
    }

    private Task WakeAsync(string activityId, string courseId, bool isChange) =>
        store.TransactAsync(changes => WakeAsync(changes, activityId, courseId, isChange));

    /// <param name="assignmentIds">Those whose sheets were written; null among them for any other change.</param>
    private async Task<IEnumerable<string>> ConcernedAsync(string courseId, HashSet<string?> assignmentIds) =>
        assignmentIds.Contains(null)
            ? (await store.FindAsync(ActivityLink.Set, ActivityLink.ByCourse, courseId)).Select(found => found.Value.Id)
            : (await store.FindAsync(Outbox.Set, Outbox.ByCourse, courseId))
                .Where(found => assignmentIds.Overlaps(found.Value.Sources))
                .Select(found => found.Value.ActivityId);

    private async Task<bool> RestsAsync(Outbox outbox) =>
        outbox is { DueAt: null, LeasedUntil: null }
        && (await store.GetAsync(Course.Set, outbox.CourseId))?.Value.IsArchived != false;
}
