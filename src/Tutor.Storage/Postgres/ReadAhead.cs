using BitFaster.Caching.Lru;
using Tutor.Classroom.Store;
using Key = (string Collection, string Id);

namespace Tutor.Storage.Postgres;

/// <summary>
/// Makes one query of the dozen reads by id that a request makes. The documents that the last request for the same
/// address read are fetched together at this one's first read, and serve it until it commits. So nothing that it sees
/// is
/// older than the request itself, whichever instance wrote last.
/// </summary>
internal sealed class ReadAhead(Func<IReadOnlyCollection<Key>, Task<List<Document>>> read)
{
    private const int MostAddresses = 4000;
    private const int MostDocuments = 24;

    private readonly FastConcurrentLru<string, Key[]> lastRead = new(MostAddresses);
    private readonly DocumentCache recent = new();
    private readonly AsyncLocal<Request?> current = new();

    public IDisposable Begin(string address) => current.Value = new Request(this, address);

    /// <summary>Null outside a request that reads ahead.</summary>
    public Task<Document?>? ReadAsync(Key key) => current.Value?.ReadAsync(key);

    /// <summary>Whatever comes of a commit, the request must see the database as it is afterwards.</summary>
    public void Committing() => current.Value?.Dispose();

    public void Committed(Changes changes)
    {
        foreach (var change in changes.Items.Where(change => recent.TryGet((change.Collection, change.Id), out _)))
        {
            recent.Keep((change.Collection, change.Id), change.Next);
        }
    }

    /// <summary>
    /// Gives the very document that was seen before where it has not changed, since that one is parsed.
    /// </summary>
    private async Task<Dictionary<Key, Document?>> FetchAsync(Key[] keys)
    {
        var found = keys.ToDictionary(key => key, Document? (_) => null);
        foreach (var document in await read(keys))
        {
            var key = (document.Collection, document.Id);
            if (!recent.TryGet(key, out var known) || !IsSame(known, document))
            {
                recent.Keep(key, known = document);
            }

            found[key] = known;
        }

        return found;
    }

    private static bool IsSame(Document? known, Document read) =>
        known?.Version == read.Version && known.Body == read.Body;

    private sealed class Request(ReadAhead owner, string address) : IDisposable
    {
        private readonly Lock gate = new();
        private readonly Dictionary<Key, Task<Dictionary<Key, Document?>>> fetches = [];
        private readonly HashSet<Key> asked = [];
        private bool isOver;

        public Task<Document?>? ReadAsync(Key key)
        {
            lock (gate)
            {
                if (isOver || (asked.Count == MostDocuments && !asked.Contains(key)))
                {
                    return null;
                }

                asked.Add(key);
                if (!fetches.TryGetValue(key, out var fetch) || fetch.IsFaulted)
                {
                    Key[] keys =
                        fetches.Count == 0 && owner.lastRead.TryGet(address, out var last)
                            ? [.. last.Union([key])]
                            : [key];
                    fetch = owner.FetchAsync(keys);
                    Array.ForEach(keys, one => fetches[one] = fetch);
                }

                return PickAsync(fetch, key);
            }
        }

        public void Dispose()
        {
            lock (gate)
            {
                // What this request did not need, the next of another kind may.
                if (!isOver && fetches.Count > 0)
                {
                    owner.lastRead.AddOrUpdate(address, [.. asked.Union(fetches.Keys).Take(MostDocuments)]);
                }

                isOver = true;
                fetches.Clear();
            }
        }

        private static async Task<Document?> PickAsync(Task<Dictionary<Key, Document?>> fetch, Key key) =>
            (await fetch)[key];
    }
}
