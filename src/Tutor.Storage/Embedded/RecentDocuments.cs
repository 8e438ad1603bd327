using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>
/// The documents lately read by id, and the ids found absent, since one step check asks for a dozen.
/// It is never out of date: this process alone writes the files, and every write passes through <see cref="Commit"/>.
/// </summary>
internal sealed class RecentDocuments
{
    private const int MostCharacters = 12_000_000;
    private const int Overhead = 300;

    private readonly Lock gate = new();
    private readonly Dictionary<(string Collection, string Id), Document?> kept = [];
    private HashSet<(string Collection, string Id)> beingWritten = [];
    private long commits;
    private int characters;

    public async Task<Document?> ReadAsync(string collection, string id, Func<Task<Document?>> read)
    {
        long commitsBefore;
        lock (gate)
        {
            if (kept.TryGetValue((collection, id), out var known))
            {
                return known;
            }

            commitsBefore = commits;
        }

        var document = await read();
        lock (gate)
        {
            if (commits == commitsBefore && !beingWritten.Contains((collection, id)))
            {
                Keep((collection, id), document);
            }
        }

        return document;
    }

    /// <summary>
    /// Runs a commit. Its documents are read from the files meanwhile, and after a failure or a conflict.
    /// </summary>
    public bool[] Commit(IReadOnlyList<Changes> batch, Func<bool[]> commit)
    {
        HashSet<(string, string)> written =
        [
            .. batch.SelectMany(changes => changes.Items, (_, change) => (change.Collection, change.Id)),
        ];
        HashSet<(string, string)> wanted;
        lock (gate)
        {
            (beingWritten, wanted) = (written, [.. written.Where(Drop)]);
        }

        bool[] applied = [];
        try
        {
            return applied = commit();
        }
        finally
        {
            lock (gate)
            {
                (beingWritten, commits) = ([], commits + 1);
                foreach (var change in batch.Zip(applied).Where(one => one.Second).SelectMany(one => one.First.Items))
                {
                    if (wanted.Contains((change.Collection, change.Id)))
                    {
                        Keep((change.Collection, change.Id), change.Next);
                    }
                }
            }
        }
    }

    private static int SizeOf(Document? document) => Overhead + (document?.Body.Length ?? 0);

    private void Keep((string, string) key, Document? document)
    {
        Drop(key);
        if (characters + SizeOf(document) > MostCharacters)
        {
            kept.Clear();
            characters = 0;
        }

        kept[key] = document;
        characters += SizeOf(document);
    }

    private bool Drop((string, string) key)
    {
        var wasKept = kept.Remove(key, out var document);
        characters -= wasKept ? SizeOf(document) : 0;
        return wasKept;
    }
}
