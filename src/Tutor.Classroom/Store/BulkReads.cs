namespace Tutor.Classroom.Store;

/// <summary>Reads whose number does not grow with the groups, students or sheets that a page shows.</summary>
public static class BulkReads
{
    /// <summary>Few enough that their bodies are garbage before a collection has to move them.</summary>
    internal const int Page = 250;

    /// <summary>Those that exist, in order of id.</summary>
    public static async Task<IReadOnlyList<Stored<T>>> GetManyAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        IEnumerable<string?> ids,
        CancellationToken cancellation = default
    )
        where T : class
    {
        var found = new List<Stored<T>>();
        var wanted = ids.OfType<string>().Where(StoreLimits.IsId).Distinct().Order(StringComparer.Ordinal);
        foreach (var page in wanted.Chunk(Page))
        {
            cancellation.ThrowIfCancellationRequested();
            found.AddRange((await store.ReadManyAsync(set.Name, page)).Select(set.Read));
        }

        return found;
    }

    /// <summary>The records whose key equals any of the values, in order of id.</summary>
    public static async Task<IReadOnlyList<Stored<T>>> FindAnyAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        string key,
        IEnumerable<string> values
    )
        where T : class
    {
        List<string> wanted = [.. values];
        return wanted is [var only]
            ? await store.FindAsync(set, key, only)
            : await store.GetManyAsync(set, (await store.VersionsAsync(set, key, wanted)).Select(one => one.Id));
    }

    /// <summary>As <see cref="FindAnyAsync"/>, without reading the records.</summary>
    public static async Task<IReadOnlyList<DocumentVersion>> VersionsAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        string key,
        IEnumerable<string> values
    )
        where T : class =>
        values.Where(StoreLimits.IsKey).Distinct().ToList() is [_, ..] wanted
            ?
            [
                .. (await store.ListVersionsAsync(set.Name, set.Declared(key), wanted)).OrderBy(
                    one => one.Id,
                    StringComparer.Ordinal
                ),
            ]
            : [];
}
