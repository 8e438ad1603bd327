namespace Tutor.Classroom.Store;

/// <summary>A record as a store sees it. The version starts at 1 and grows with every update.</summary>
public sealed record Document(
    string Collection,
    string Id,
    long Version,
    string Body,
    IReadOnlyDictionary<string, string> Keys
)
{
    private Memo parsed;

    /// <summary>The record that the body reads as, where a <see cref="DocumentSet{T}"/> has left it here.</summary>
    internal object? Parsed
    {
        get => parsed.Held is (var body, var record) && ReferenceEquals(body, Body) ? record : null;
        set => parsed = new(Tuple.Create(Body, value));
    }

    /// <summary>Takes no part in a document's equality.</summary>
    private readonly record struct Memo(Tuple<string, object?>? Held)
    {
        public bool Equals(Memo other) => true;

        public override int GetHashCode() => 0;
    }
}

/// <summary>A record with the version it was read at, which an update or a deletion must still find.</summary>
public sealed record Stored<T>(T Value, long Version);

/// <summary>The values of a key from <paramref name="From"/> to <paramref name="To"/>, both included.</summary>
public sealed record KeyRange(string Key, string From, string To);

/// <summary>
/// Replaces a document with <paramref name="Next"/>, or deletes it. An expected version of 0 means "absent".
/// </summary>
public sealed record Change(string Collection, string Id, long ExpectedVersion, Document? Next);
