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

    /// <summary>
    /// Applies all the changes and returns once they are on disk; or, if any version differs, none and returns false.
    /// </summary>
    Task<bool> TryCommitAsync(Changes changes);

    /// <summary>Every document as it stood at one moment, while writing goes on.</summary>
    IAsyncEnumerable<Document> ExportAsync();
}
