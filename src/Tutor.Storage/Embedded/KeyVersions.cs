using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>
/// The ids and versions of the documents under the keys lately asked for, which LiteDB can tell only by reading every
/// one of them. This process alone writes the files, and every commit passes through <see cref="Note"/>.
/// </summary>
internal sealed class KeyVersions
{
    /// <summary>A commit looks at each, so there are few.</summary>
    private const int MostKeys = 256;

    private readonly Lock gate = new();

    /// <summary>The one asked for longest ago comes first.</summary>
    private readonly List<Watch> watches = [];

    /// <param name="read">Lists them from the files, while commits go on.</param>
    public async Task<List<DocumentVersion>> ListAsync(
        string collection,
        string key,
        string value,
        Func<Task<List<DocumentVersion>>> read
    )
    {
        var watch = new Watch(collection, key, value);
        lock (gate)
        {
            if (watches.Find(watch.IsServedBy) is { } known)
            {
                watches.Remove(known);
                watches.Add(known);
                return known.List();
            }

            watches.RemoveRange(0, Math.Max(0, watches.Count + 1 - MostKeys));
            watches.Add(watch);
        }

        try
        {
            var found = await read();
            lock (gate)
            {
                watch.Fill(found);
                return watch.List();
            }
        }
        catch
        {
            lock (gate)
            {
                watches.Remove(watch);
            }

            throw;
        }
    }

    /// <summary>Runs a commit. After a failure nothing is known, since the commit may be whole or absent.</summary>
    public bool[] Note(IReadOnlyList<Changes> batch, Func<bool[]> commit)
    {
        bool[]? applied = null;
        try
        {
            return applied = commit();
        }
        finally
        {
            lock (gate)
            {
                watches.RemoveRange(0, applied is null ? watches.Count : 0);
                foreach (var change in batch.Where((_, at) => applied?[at] == true).SelectMany(one => one.Items))
                {
                    watches.ForEach(watch => watch.Apply(change));
                }
            }
        }
    }

    private sealed class Watch(string collection, string key, string value)
    {
        private readonly (string Collection, string Key, string Value) subject = (collection, key, value);
        private readonly Dictionary<string, long> versions = [];

        /// <summary>The commits made while the files were being read; null once that is over.</summary>
        private List<Change>? meanwhile = [];

        public bool IsServedBy(Watch other) => other.meanwhile is null && other.subject == subject;

        public List<DocumentVersion> List() => [.. versions.Select(one => new DocumentVersion(one.Key, one.Value))];

        public void Fill(List<DocumentVersion> found)
        {
            (var missed, meanwhile) = (meanwhile!, null);
            found.ForEach(one => versions[one.Id] = one.Version!.Value);
            missed.ForEach(Apply);
        }

        public void Apply(Change change)
        {
            if (change.Collection != subject.Collection)
            {
                return;
            }

            if (meanwhile is not null)
            {
                meanwhile.Add(change);
            }
            else if (change.Next is { } next && next.Keys.GetValueOrDefault(subject.Key) == subject.Value)
            {
                versions[change.Id] = next.Version;
            }
            else
            {
                versions.Remove(change.Id);
            }
        }
    }
}
