using Tutor.Classroom.Store;

namespace Tutor.Storage.Transfer;

/// <summary>
/// Replaces all that a store holds. That takes many commits, so a mark stands in the store until the last of them.
/// </summary>
public static class Refill
{
    private const int BatchDocuments = 1000;
    private const int PageDocuments = 250;
    private const int BatchCharacters = 4_000_000;
    private static readonly Document Mark = new("unfinished", "refill", 1, "{}", new Dictionary<string, string>());

    /// <summary>An interrupted refill holds nothing worth keeping, so it counts as empty.</summary>
    public static async Task<bool> HasDataAsync(IStore store) =>
        !await IsUnfinishedAsync(store) && await store.ExportAsync().AnyAsync();

    /// <summary>Half of the data must never pass for all of it.</summary>
    public static async Task RefuseUnfinishedAsync(IStore store)
    {
        if (await IsUnfinishedAsync(store))
        {
            throw new StoreUnavailableException(
                new(
                    "Восстановление или перенос данных были прерваны. Повторите tutor restore или tutor migrate.",
                    "A restore or a migration was interrupted. Run tutor restore or tutor migrate again."
                )
            );
        }
    }

    /// <summary>The caller must be the store's only user. Returns the number of documents.</summary>
    public static async Task<long> RunAsync(IStore store, IAsyncEnumerable<Document> documents)
    {
        await store.TryCommitAsync(new Changes().Insert(Mark));
        await InBatchesAsync(store, EverythingAsync(store), (changes, old) => changes.Delete(old));
        var count = await InBatchesAsync(store, documents, (changes, document) => changes.Insert(document));
        await CommitAsync(store, new Changes().Delete(Mark));
        return count;
    }

    private static async Task<bool> IsUnfinishedAsync(IStore store) =>
        await store.ReadAsync(Mark.Collection, Mark.Id) is not null;

    /// <summary>Page by page, since the embedded store's log would grow for as long as an export is open.</summary>
    private static async IAsyncEnumerable<Document> EverythingAsync(IStore store)
    {
        var collections = await store.ExportAsync().Select(old => old.Collection).ToHashSetAsync();
        foreach (var collection in collections.Except([Mark.Collection]))
        {
            for (
                var afterId = "";
                await store.ScanAsync(collection, afterId, PageDocuments) is [.., var last] page;
                afterId = last.Id
            )
            {
                foreach (var document in page)
                {
                    yield return document;
                }
            }
        }
    }

    private static async Task<long> InBatchesAsync(
        IStore store,
        IAsyncEnumerable<Document> documents,
        Action<Changes, Document> add
    )
    {
        var (changes, characters, count) = (new Changes(), 0, 0L);
        await foreach (var document in documents)
        {
            add(changes, document);
            (characters, count) = (characters + document.Body.Length, count + 1);
            if (changes.Items.Count >= BatchDocuments || characters >= BatchCharacters)
            {
                await CommitAsync(store, changes);
                (changes, characters) = (new Changes(), 0);
            }
        }

        await CommitAsync(store, changes);
        return count;
    }

    internal static async Task CommitAsync(IStore store, Changes changes)
    {
        if (!await store.TryCommitAsync(changes))
        {
            throw new StoreUnavailableException(
                new("Данные изменились во время переноса.", "The data changed while it was being replaced.")
            );
        }
    }
}
