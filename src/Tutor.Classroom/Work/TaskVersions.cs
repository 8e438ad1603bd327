using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using Tutor.Classroom.Store;
using Tutor.Engine.Adapting;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;

namespace Tutor.Classroom.Work;

/// <summary>
/// A task as its files stood once. The id is their hash, so equal content has one id on every machine.
/// </summary>
public sealed record TaskVersion(string Id, Sheet Task);

/// <summary>Stores the files of each version of a task that is issued, and loads them back.</summary>
public sealed class TaskVersions(IStore store, CurrentContent content)
{
    private const int MostKept = 300;
    private static readonly DocumentSet<Snapshot> Set = new("task-versions", snapshot => snapshot.Id);

    private readonly ConditionalWeakTable<ContentLibrary, ConcurrentDictionary<string, string>> currentIds = [];
    private readonly ConcurrentDictionary<string, TaskVersion> loaded = [];

    /// <summary>The version that would be issued now. It is on disk when this returns.</summary>
    public async Task<TaskVersion> CurrentAsync(string taskId)
    {
        var library = (await content.GetAsync()).HomeOf(taskId);
        var ids = currentIds.GetOrCreateValue(library);
        if (!ids.TryGetValue(taskId, out var id))
        {
            ids[taskId] = id = await KeepAsync(library, taskId);
        }

        return await GetAsync(id);
    }

    /// <summary>A version on a teacher's terms. It is on disk when this returns.</summary>
    internal async Task<TaskVersion> AdaptedAsync(string id, Adaptation adaptation)
    {
        var plain = (await store.GetAsync(Set, id))?.Value ?? throw new NotFoundException();
        var adapted = plain with
        {
            Id = Stamps.Of(new { id, adaptation }, bytes: 16),
            Adaptation = adaptation,
            Language = SheetLanguage.Version,
        };
        await store.TryCommitAsync(new Changes().Insert(Set, adapted));
        return await GetAsync(adapted.Id);
    }

    public async Task<TaskVersion> GetAsync(string id)
    {
        if (loaded.TryGetValue(id, out var version))
        {
            return version;
        }

        var snapshot = (await store.GetAsync(Set, id))?.Value ?? throw new NotFoundException();
        SheetLanguage.RequireKnown(snapshot.Language);
        var library = new ContentLibrary(new MemoryContent(snapshot.Files, new CommonWording(content.Shipped.Files)));
        if (loaded.Count >= MostKept)
        {
            loaded.Clear();
        }

        return loaded.GetOrAdd(
            id,
            new TaskVersion(id, library.Adapted(snapshot.Adaptation ?? Adaptation.None).Load(snapshot.TaskId))
        );
    }

    /// <summary>Stores the task as this library has it, and returns the id of that version.</summary>
    internal async Task<string> KeepAsync(ContentLibrary library, string taskId)
    {
        var files = library.Has(taskId) ? TaskFiles.Of(library.Files, taskId) : throw new NotFoundException();

        // A teacher's own files all belong to the task, even one whose name a template computes.
        foreach (var path in library.Files.Paths.Except(content.Shipped.Files.Paths))
        {
            files[path] = library.Files.Read(path) ?? "";
        }

        foreach (var (path, steps) in library.Load(taskId).Schemes?.WrittenFiles() ?? [])
        {
            files[path] = steps;
        }

        var id = Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(files)).AsSpan(0, 16));

        // A conflict means that the same files are there already.
        await store.TryCommitAsync(
            new Changes().Insert(Set, new Snapshot(id, taskId, files) { Language = SheetLanguage.Version })
        );
        return id;
    }

    private sealed record Snapshot(string Id, string TaskId, IReadOnlyDictionary<string, string> Files)
    {
        /// <summary>The version of the sheet language that the files are written in.</summary>
        public int Language { get; init; } = SheetLanguage.First;

        public Adaptation? Adaptation { get; init; }
    }

    /// <summary>
    /// Feedback, hint and theory templates belong to the program, not to a task, and so move on with it.
    /// </summary>
    private sealed class CommonWording(IContentFiles shipped) : IContentFiles
    {
        public IReadOnlyCollection<string> Paths => [.. shipped.Paths.Where(IsTemplate)];

        public string? Read(string path) => IsTemplate(path) ? shipped.Read(path) : null;

        private static bool IsTemplate(string path) => path.StartsWith("templates/", StringComparison.Ordinal);
    }
}
