namespace Tutor.Classroom.Store;

/// <summary>
/// JSON documents in named collections. Features declare a <see cref="DocumentSet{T}"/> and go through
/// <see cref="TypedStore"/>.
/// Every member throws <see cref="StoreUnavailableException"/> when the disk or the database fails.
/// </summary>
public interface IStore : IAsyncDisposable
{
    Task<Document?> ReadAsync(string collection, string id);

    /// <summary>The documents whose key lies in the range, by key and then by id, in ordinal order.</summary>
    Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit);

    /// <summary>The documents whose id follows <paramref name="afterId"/>, in ordinal order.</summary>
    Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit);

    /// <summary>Those of the documents that exist, in the order of their ids, which the caller has sorted.</summary>
    async Task<IReadOnlyList<Document>> ReadManyAsync(string collection, IReadOnlyList<string> ids)
    {
        var found = new List<Document>();
        foreach (var id in ids)
        {
            found.AddRange(await ReadAsync(collection, id) is { } document ? [document] : []);
        }

        return found;
    }

    /// <summary>
    /// The documents whose key equals any of these different values, in no order and without their bodies.
    /// </summary>
    async Task<IReadOnlyList<DocumentVersion>> ListVersionsAsync(
        string collection,
        string key,
        IReadOnlyList<string> values
    )
    {
        var found = new List<Document>();
        foreach (var value in values)
        {
            found.AddRange(await SearchAsync(collection, new(key, value, value), int.MaxValue));
        }

        return found.ConvertAll(document => new DocumentVersion(document.Id, Version: null));
    }

    /// <summary>
    /// Applies all the changes and returns once they are on disk; or, if any version differs, none and returns false.
    /// </summary>
    Task<bool> TryCommitAsync(Changes changes);

    /// <summary>Every document as it stood at one moment, while writing goes on.</summary>
    IAsyncEnumerable<Document> ExportAsync();
}
