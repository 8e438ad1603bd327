namespace Tutor.Classroom.Store;

/// <summary>
/// The store in terms of records. An id or a key may come straight from a visitor: an impossible one finds nothing.
/// </summary>
public static class TypedStore
{
    private const int MostTries = 60;

    public static async Task<Stored<T>?> GetAsync<T>(this IStore store, DocumentSet<T> set, string? id)
        where T : class =>
        id is not null && StoreLimits.IsId(id) && await store.ReadAsync(set.Name, id) is { } document
            ? set.Read(document)
            : null;

    /// <summary>The records whose key equals the value, in order of id.</summary>
    public static Task<IReadOnlyList<Stored<T>>> FindAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        string key,
        string value
    )
        where T : class => store.FindAsync(set, new KeyRange(key, value, value));

    public static async Task<IReadOnlyList<Stored<T>>> FindAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        KeyRange range,
        int limit = int.MaxValue
    )
        where T : class
    {
        set.Declared(range.Key);
        return
            StoreLimits.IsKey(range.From)
            && StoreLimits.IsKey(range.To)
            && string.CompareOrdinal(range.From, range.To) <= 0
            ? [.. (await store.SearchAsync(set.Name, range, limit)).Select(set.Read)]
            : [];
    }

    /// <summary>A whole collection in order of id, or a page of it.</summary>
    public static async Task<IReadOnlyList<Stored<T>>> ListAsync<T>(
        this IStore store,
        DocumentSet<T> set,
        string afterId = "",
        int limit = int.MaxValue
    )
        where T : class => [.. (await store.ScanAsync(set.Name, afterId, limit)).Select(set.Read)];

    /// <summary>Stores a record under an id that cannot be taken, such as one from <see cref="Keys.NewId"/>.</summary>
    public static async Task InsertAsync<T>(this IStore store, DocumentSet<T> set, T value)
        where T : class
    {
        if (!await store.TryCommitAsync(new Changes().Insert(set, value)))
        {
            throw new InvalidOperationException($"'{set.Name}' already has a document with this id.");
        }
    }

    /// <summary>
    /// Reads, changes and writes one record. Returns the new value, or null if there is no such record.
    /// </summary>
    public static Task<T?> UpdateAsync<T>(this IStore store, DocumentSet<T> set, string id, Func<T, T> change)
        where T : class =>
        store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(set, id) is not { } read)
            {
                return null;
            }

            var value = change(read.Value);
            changes.Update(set, read, value);
            return value;
        });

    /// <summary>
    /// Runs <paramref name="work"/>, which reads and then lists its changes, and commits them; on a conflict runs it
    /// again.
    /// Only the documents it changes are checked, so a rule that spans several must also update one that they share.
    /// </summary>
    public static async Task<TResult> TransactAsync<TResult>(this IStore store, Func<Changes, Task<TResult>> work)
    {
        for (var tries = 0; tries < MostTries; tries++)
        {
            var changes = new Changes();
            var result = await work(changes);
            if (changes.Items.Count == 0 || await store.TryCommitAsync(changes))
            {
                return result;
            }

            await Task.Delay(Random.Shared.Next(1 << Math.Min(tries, 7)));
        }

        throw new StoreUnavailableException(
            new(
                "Эти данные сейчас меняет кто-то ещё. Повторите попытку.",
                "Someone else keeps changing this data. Try again."
            )
        );
    }

    public static Task TransactAsync(this IStore store, Func<Changes, Task> work) =>
        store.TransactAsync(async changes =>
        {
            await work(changes);
            return true;
        });
}
