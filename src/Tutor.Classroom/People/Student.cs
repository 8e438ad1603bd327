using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

/// <param name="Place">
/// In the group's list, from 1. It is never given to anybody else, because variants follow it.
/// </param>
public sealed record Student(string Id, string GroupId, string Name, int Place)
{
    internal const string ByGroup = "group";
    internal const string ByCode = "code";

    public static DocumentSet<Student> Set { get; } =
        new(
            "students",
            student => student.Id,
            (ByGroup, student => student.GroupId),
            (ByCode, student => student.CodeHash)
        );

    public string? RecordBook { get; init; }

    public string? Email { get; init; }

    /// <summary>A removed student cannot sign in and is left out of every list, but their work is kept.</summary>
    public bool IsRemoved { get; init; }

    /// <summary>The personal code is made from it, so changing it ends the old code and the old sessions.</summary>
    public string Stamp { get; init; } = "";

    public string? CodeHash { get; init; }
}
