using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;

namespace Tutor.Lti.Marks;

/// <summary>Where marks may have moved: in a course, a group, or the sheets of one assignment of a group.</summary>
internal readonly record struct Touch(string? CourseId = null, string? GroupId = null, string? AssignmentId = null)
{
    /// <summary>A deletion does not say whose document it was.</summary>
    public static Touch Anywhere => default;
}

/// <summary>
/// The store, noting what is written to it. Whatever changes a mark is a commit, so no command can forget to report
/// one. The notes stay in memory and add nothing to a commit: they only hasten the <see cref="Courier"/>, which works
/// from the stored sheets.
/// </summary>
public sealed class MarkWatch(IStore inner) : IStore
{
    private readonly Lock gate = new();
    private HashSet<Touch> touches = [];

    public Task<Document?> ReadAsync(string collection, string id) => inner.ReadAsync(collection, id);

    public Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit) =>
        inner.SearchAsync(collection, range, limit);

    public Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit) =>
        inner.ScanAsync(collection, afterId, limit);

    public Task<IReadOnlyList<Document>> ReadManyAsync(string collection, IReadOnlyList<string> ids) =>
        inner.ReadManyAsync(collection, ids);

    public Task<IReadOnlyList<DocumentVersion>> ListVersionsAsync(
        string collection,
        string key,
        IReadOnlyList<string> values
    ) => inner.ListVersionsAsync(collection, key, values);

    public async Task<bool> TryCommitAsync(Changes changes)
    {
        try
        {
            return await inner.TryCommitAsync(changes);
        }
        finally
        {
            // A commit whose answer was lost may have been applied all the same.
            for (var at = 0; at < changes.Items.Count; at++)
            {
                if (TouchOf(changes.Items[at]) is { } touch)
                {
                    Note(touch);
                }
            }
        }
    }

    public IAsyncEnumerable<Document> ExportAsync() => inner.ExportAsync();

    // Whoever opened the store disposes of it.
    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    internal void Note(Touch touch)
    {
        lock (gate)
        {
            touches.Add(touch);
        }
    }

    internal HashSet<Touch> Take()
    {
        lock (gate)
        {
            var taken = touches;
            touches = [];
            return taken;
        }
    }

    private static Touch? TouchOf(Change change)
    {
        var (name, keys) = (change.Collection, change.Next?.Keys);
        if (name == StudentSheet.Set.Name)
        {
            // A sheet with a mark is deleted only with its assignment or its student.
            return keys?.GetValueOrDefault(StudentSheet.ByAssignment) is { } assignmentId
                ? new Touch(GroupId: keys.GetValueOrDefault(StudentSheet.ByGroup), AssignmentId: assignmentId)
                : null;
        }

        if (name == Assignment.Set.Name || name == Student.Set.Name)
        {
            return new Touch(GroupId: keys?.GetValueOrDefault(StudentSheet.ByGroup));
        }

        if (name == ActivityLink.Set.Name || name == PersonLink.Set.Name)
        {
            return new Touch(CourseId: keys?.GetValueOrDefault(ActivityLink.ByCourse));
        }

        return name == Course.Set.Name ? new Touch(CourseId: change.Id) : null;
    }
}
