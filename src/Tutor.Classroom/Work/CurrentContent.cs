using System.Collections.Concurrent;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Tables;

namespace Tutor.Classroom.Work;

/// <summary>The tasks and tables that can be issued now. Ask for each request, and do not keep the answer.</summary>
public sealed class CurrentContent(ContentLibrary shipped, IStore store)
{
    private volatile Loaded? loaded;

    public CurrentContent(IContentFiles shipped, IStore store)
        : this(new ContentLibrary(shipped), store) { }

    /// <summary>Without the teachers' tasks.</summary>
    public ContentLibrary Shipped => shipped;

    /// <summary>
    /// Every published task, the private ones too. What a visitor may find is <see cref="ListedAsync"/>.
    /// </summary>
    public async Task<ContentLibrary> GetAsync() => (await LoadAsync())?.Library ?? Shipped;

    /// <summary>The shipped and the shared tasks, and the teacher's own private ones.</summary>
    /// <param name="teacherId">Null, or any other person's id, for those who have none.</param>
    public async Task<ContentLibrary> ListedAsync(string? teacherId)
    {
        if (await LoadAsync() is not { } all)
        {
            return Shipped;
        }

        var hidden = all.List.Private;
        var reader = hidden.Values.FirstOrDefault(author => author == teacherId) ?? "";
        return all.Listed.GetOrAdd(reader, _ => new ContentLibrary(
            Shipped,
            all.List.Numbers.Keys.Where(id => hidden.GetValueOrDefault(id, reader) == reader)
                .ToDictionary(id => id, all.Library.HomeOf)
        ));
    }

    /// <summary>By task, the name of the teacher who wrote it. Shipped tasks are not here.</summary>
    public async Task<IReadOnlyDictionary<string, string>> AuthorsAsync()
    {
        var names = new Dictionary<string, string>();
        foreach (var tasks in ((await LoadAsync())?.AuthorIds ?? []).GroupBy(task => task.Value, task => task.Key))
        {
            if (await store.GetAsync(Teacher.Set, tasks.Key) is { Value.Name: var name })
            {
                tasks.ToList().ForEach(task => names[task] = name);
            }
        }

        return names;
    }

    /// <summary>Whether a task's table is the one that the reference pages show.</summary>
    public bool Ships(Sheet task, Table table) =>
        task.Task.Course != OwnFiles.Course
        || (task.Content.Tables.PathOf(table) is var path && task.Content.Files.Read(path) == shipped.Files.Read(path));

    /// <summary>Looks at the store each time, so what one instance publishes, all the others have at once.</summary>
    private async Task<Loaded?> LoadAsync()
    {
        if (await store.GetAsync(Publications.Set, Publications.Id) is not { } list)
        {
            return null;
        }

        var before = loaded;
        if (before?.Revision == list.Version)
        {
            return before;
        }

        var (homes, authors) = (new Dictionary<string, ContentLibrary>(), new Dictionary<string, string>());
        foreach (var (id, number) in list.Value.Numbers)
        {
            authors[id] = before?.AuthorIds.GetValueOrDefault(id)
                ?? (await store.GetAsync(Draft.Set, id))?.Value.AuthorId
                ?? "";
            if (before?.List.Numbers.GetValueOrDefault(id) == number)
            {
                homes[id] = before.Library.HomeOf(id);
            }
            else if (await store.GetAsync(PublishedTask.Set, id) is { } published)
            {
                homes[id] = new ContentLibrary(new MemoryContent(published.Value.Files, shipped.Files));
            }
        }

        return loaded = new Loaded(list.Version, list.Value, new ContentLibrary(Shipped, homes), authors);
    }

    private sealed record Loaded(
        long Revision,
        Publications List,
        ContentLibrary Library,
        Dictionary<string, string> AuthorIds
    )
    {
        /// <summary>By the id of a teacher who has private tasks, and under the empty id for everybody else.</summary>
        public ConcurrentDictionary<string, ContentLibrary> Listed { get; } = [];
    }
}
