using Tutor.Classroom.Store;

namespace Tutor.Classroom.Authoring;

/// <summary>
/// A teacher's own files of a task, as last published. Issued work has its own copy of the version it was given.
/// </summary>
/// <param name="Number">Counts the task's versions from 1.</param>
public sealed record PublishedTask(string Id, int Number, IReadOnlyDictionary<string, string> Files)
{
    internal static DocumentSet<PublishedTask> Set { get; } = new("published-tasks", task => task.Id);
}

/// <summary>
/// The teachers' tasks that are in the catalogue, with their versions: one small record that tells an instance what to
/// reload.
/// </summary>
internal sealed record Publications(IReadOnlyDictionary<string, int> Numbers)
{
    public const string Id = "all";

    /// <summary>
    /// By task, the teacher who alone sees it. A task that is not here is shared, as were all of the first release.
    /// </summary>
    public IReadOnlyDictionary<string, string> Private { get; init; } = new Dictionary<string, string>();

    public static DocumentSet<Publications> Set { get; } = new("publications", _ => Id);
}
