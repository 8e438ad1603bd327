using Tutor.Classroom.Authoring;
using Tutor.Classroom.Store;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Tables;

namespace Tutor.Classroom.Work;

/// <summary>The tasks and tables that can be issued now. Ask for each request, and do not keep the answer.</summary>
public sealed class CurrentContent(IContentFiles shipped, IStore store)
{
    private volatile Loaded? loaded;

    /// <summary>Without the teachers' tasks.</summary>
    public ContentLibrary Shipped { get; } = new(shipped);

    /// <summary>Looks at the store each time, so what one instance publishes, all the others have at once.</summary>
    public async Task<ContentLibrary> GetAsync()
    {
        if (await store.GetAsync(Publications.Set, Publications.Id) is not { } list)
        {
            return Shipped;
        }

        var before = loaded;
        if (before?.Revision == list.Version)
        {
            return before.Library;
        }

        var homes = new Dictionary<string, ContentLibrary>();
        foreach (var (id, number) in list.Value.Numbers)
        {
            if (before?.List.Numbers.GetValueOrDefault(id) == number)
            {
                homes[id] = before.Library.HomeOf(id);
            }
            else if (await store.GetAsync(PublishedTask.Set, id) is { } published)
            {
                homes[id] = new ContentLibrary(new MemoryContent(published.Value.Files, shipped));
            }
        }

        return (loaded = new Loaded(list.Version, list.Value, new ContentLibrary(Shipped, homes))).Library;
    }

    /// <summary>Whether a task's table is the one that the reference pages show.</summary>
    public bool Ships(Sheet task, Table table) =>
        task.Task.Course != OwnFiles.Course
        || (task.Content.Tables.PathOf(table) is var path && task.Content.Files.Read(path) == shipped.Read(path));

    private sealed record Loaded(long Revision, Publications List, ContentLibrary Library);
}
