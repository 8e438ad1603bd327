using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>
/// The documents lately read by id, and the ids found absent, since one step check asks for a dozen.
/// It is never out of date: this process alone writes the files, and every write passes through <see cref="Commit"/>.
/// </summary>
internal sealed class RecentDocuments
{
    private readonly Lock gate = new();
    private readonly DocumentCache kept = new();
    private HashSet<(string Collection, string Id)> beingWritten = [];
    private long commits;

    public async Task<Document?> ReadAsync(string collection, string id, Func<Task<Document?>> read)
    {
        var key = (collection, id);
        long commitsBefore;
        lock (gate)
        {
            if (!beingWritten.Contains(key) && kept.TryGet(key, out var known))
            {
                return known;
            }

            commitsBefore = commits;
        }

        var document = await read();
        lock (gate)
        {
            if (commits == commitsBefore && !beingWritten.Contains(key))
            {
                kept.Keep(key, document);
            }
        }

        return document;
    }

    /// <summary>Runs a commit. Its documents are read from the files meanwhile, and after a failure.</summary>
    /// <param name="commit">Is given the stored versions that are known here; 0 for an absent document.</param>
    public bool[] Commit(IReadOnlyList<Changes> batch, Func<Dictionary<(string, string), long>, bool[]> commit)
    {
        HashSet<(string, string)> written = [.. batch.SelectMany(changes => changes.Items).Select(KeyOf)];
        Dictionary<(string, string), long> versions = [];
        lock (gate)
        {
            beingWritten = written;
            foreach (var key in written)
            {
                if (kept.TryGet(key, out var document))
                {
                    versions[key] = document?.Version ?? 0;
                }
            }
        }

        bool[]? applied = null;
        try
        {
            return applied = commit(new(versions));
        }
        finally
        {
            lock (gate)
            {
                (beingWritten, commits) = ([], commits + 1);
                if (applied is null)
                {
                    written.ToList().ForEach(kept.Forget);
                }

                var changes = batch.Zip(applied ?? []).Where(one => one.Second).SelectMany(one => one.First.Items);
                foreach (var change in changes.Where(change => versions.ContainsKey(KeyOf(change))))
                {
                    kept.Keep(KeyOf(change), change.Next);
                }
            }
        }
    }

    private static (string, string) KeyOf(Change change) => (change.Collection, change.Id);
}
