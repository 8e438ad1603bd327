using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Jobs;

/// <summary>Lets a test count the site's reads, hold one up, and refuse commits.</summary>
internal sealed class StoreWatch
{
    private int listedSheets;

    public List<string> Reads { get; } = [];

    /// <summary>How many sheets have been read in bulk.</summary>
    public int ListedSheets => listedSheets;

    /// <summary>Runs before each read, with its collection.</summary>
    public Func<string, Task> BeforeRead { get; set; } = _ => Task.CompletedTask;

    public Func<Changes, Task> BeforeCommit { get; set; } = _ => Task.CompletedTask;

    public int Count(string? collection = null)
    {
        lock (Reads)
        {
            return Reads.Count(read => read == (collection ?? read));
        }
    }

    public void NoteListed(string collection, int documents) =>
        Interlocked.Add(ref listedSheets, collection == "sheets" ? documents : 0);

    public Task NoteAsync(string collection)
    {
        lock (Reads)
        {
            Reads.Add(collection);
        }

        return BeforeRead(collection);
    }
}

internal sealed class WatchedStore(IStore inner, StoreWatch watch) : IStore
{
    public async Task<Document?> ReadAsync(string collection, string id)
    {
        await watch.NoteAsync(collection);
        return await inner.ReadAsync(collection, id);
    }

    public async Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit)
    {
        await watch.NoteAsync(collection);
        return await inner.SearchAsync(collection, range, limit);
    }

    public async Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit)
    {
        await watch.NoteAsync(collection);
        return await inner.ScanAsync(collection, afterId, limit);
    }

    public async Task<IReadOnlyList<Document>> ReadManyAsync(string collection, IReadOnlyList<string> ids)
    {
        await watch.NoteAsync(collection);
        watch.NoteListed(collection, ids.Count);
        return await inner.ReadManyAsync(collection, ids);
    }

    public async Task<IReadOnlyList<DocumentVersion>> ListVersionsAsync(
        string collection,
        string key,
        IReadOnlyList<string> values
    )
    {
        await watch.NoteAsync(collection);
        return await inner.ListVersionsAsync(collection, key, values);
    }

    public async Task<bool> TryCommitAsync(Changes changes)
    {
        await watch.BeforeCommit(changes);
        return await inner.TryCommitAsync(changes);
    }

    public IAsyncEnumerable<Document> ExportAsync() => inner.ExportAsync();

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
