using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

public sealed record FormerPlace(string StudentId, int Place);

public sealed record Group(string Id, string CourseId, string Name)
{
    internal const string ByCourse = "course";

    public static DocumentSet<Group> Set { get; } =
        new("groups", group => group.Id, (ByCourse, group => group.CourseId)) { IsKeptParsed = true };

    /// <summary>Its students are made by a program, and every page says so.</summary>
    public bool IsSimulated { get; init; }

    /// <summary>The highest place given so far.</summary>
    public int LastPlace { get; init; }

    /// <summary>Those who are now in another group; null until somebody moves.</summary>
    public IReadOnlyList<FormerPlace>? MovedOut { get; init; }
}
