using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using BitFaster.Caching;
using BitFaster.Caching.Lru;
using Tutor.Classroom.Store;
using Tutor.Engine.Adapting;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Classroom.Work;

/// <summary>
/// A task as its files stood once. The id is their hash, so equal content has one id on every machine.
/// </summary>
public sealed record TaskVersion(string Id, Sheet Task)
{
    /// <summary>The same for versions that differ only in statements and figures, and so mark alike.</summary>
    internal string Marking { get; init; } = Id;
}

/// <summary>Stores the files of each version of a task that is issued, and loads them back.</summary>
public sealed class TaskVersions(IStore store, CurrentContent content)
{
    private const int MostKept = 200;
    private const int MostVariants = 1000;
    private static readonly DocumentSet<Snapshot> Set = new("task-versions", snapshot => snapshot.Id);

    private readonly ConditionalWeakTable<ContentLibrary, ConcurrentDictionary<string, string>> currentIds = [];

    // A whole group may open a version in the same second, and it is loaded once.
    private readonly IAsyncCache<string, TaskVersion> loaded = new ConcurrentLruBuilder<string, TaskVersion>()
        .WithCapacity(MostKept)
        .WithAtomicGetOrAdd()
        .AsAsyncCache()
        .Build();

    // By the identity of the givens, which a sheet in the store's memory hands on from check to check.
    private readonly FastConcurrentLru<(string Version, object Given), Variant> variants = new(MostVariants);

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

    public Task<TaskVersion> GetAsync(string id) => loaded.GetOrAddAsync(id, LoadAsync).AsTask();

    internal async Task<Variant> RecentVariantAsync(StudentSheet sheet)
    {
        var task = (await GetAsync(sheet.Version)).Task;
        return variants.GetOrAdd((sheet.Version, sheet.Given), _ => Variant.FromGiven(task, sheet.Given));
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

    private async Task<TaskVersion> LoadAsync(string id)
    {
        var snapshot = (await store.GetAsync(Set, id))?.Value ?? throw new NotFoundException();
        SheetLanguage.RequireKnown(snapshot.Language);
        var library = new ContentLibrary(new MemoryContent(snapshot.Files, new CommonWording(content.Shipped.Files)));
        return new TaskVersion(id, library.Adapted(snapshot.Adaptation ?? Adaptation.None).Load(snapshot.TaskId))
        {
            Marking = Stamps.Of(
                new
                {
                    Files = snapshot.Files.Where(file => !CommonWording.IsTemplate(file.Key)),
                    snapshot.Adaptation,
                    snapshot.Language,
                },
                bytes: 16
            ),
        };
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

        public static bool IsTemplate(string path) => path.StartsWith("templates/", StringComparison.Ordinal);
    }
}
