namespace Tutor.Classroom.Store;

/// <summary>Writes that happen together or not at all. Each document may appear once.</summary>
public sealed class Changes
{
    private readonly List<Change> items = [];
    private readonly HashSet<(string Collection, string Id)> touched = [];

    public IReadOnlyList<Change> Items => items;

    /// <summary>Conflicts if the id is taken, which is also how a value is kept unique.</summary>
    public Changes Insert<T>(DocumentSet<T> set, T value)
        where T : class => Insert(set.Write(value, 1));

    public Changes Insert(Document document) => Add(new Change(document.Collection, document.Id, 0, document));

    public Changes Update<T>(DocumentSet<T> set, Stored<T> read, T value)
        where T : class =>
        set.IdOf(read.Value) == set.IdOf(value)
            ? Add(new Change(set.Name, set.IdOf(value), read.Version, set.Write(value, read.Version + 1)))
            : throw new ArgumentException("An update cannot change the id.", nameof(value));

    /// <summary>Updates what was read, or inserts where nothing was.</summary>
    public Changes Put<T>(DocumentSet<T> set, Stored<T>? read, T value)
        where T : class => read is null ? Insert(set, value) : Update(set, read, value);

    public Changes Delete<T>(DocumentSet<T> set, Stored<T> read)
        where T : class => Add(new Change(set.Name, set.IdOf(read.Value), read.Version, null));

    public Changes Delete(Document read) => Add(new Change(read.Collection, read.Id, read.Version, null));

    /// <summary>For a migration, which has the store to itself: the document keeps its version.</summary>
    public Changes Replace(Document changed) =>
        Add(new Change(changed.Collection, changed.Id, changed.Version, changed));

    private Changes Add(Change change)
    {
        if (change.Next is { } document)
        {
            StoreLimits.Check(document);
        }

        if (!touched.Add((change.Collection, change.Id)))
        {
            throw new ArgumentException(
                $"{change.Collection}/{change.Id} is changed twice in one commit.",
                nameof(change)
            );
        }

        items.Add(change);
        return this;
    }
}
