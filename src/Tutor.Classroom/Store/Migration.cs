namespace Tutor.Classroom.Store;

/// <summary>A rewriting of stored documents, which each of them undergoes exactly once; see docs/storage.md.</summary>
/// <param name="Name">The store remembers it, so it never changes.</param>
/// <param name="Apply">Lists the changes that one document of the collection needs.</param>
public sealed record Migration(string Name, string Collection, Action<Document, Changes> Apply)
{
    /// <summary>In the order in which they run. Format 2 reads the documents of format 1 as they are.</summary>
    public static IReadOnlyList<Migration> All { get; } = [];
}
