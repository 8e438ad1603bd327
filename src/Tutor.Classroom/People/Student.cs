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

    /// <summary>A removed student cannot sign in and is given nothing new, but their work is kept.</summary>
    public bool IsRemoved { get; init; }

    /// <summary>Whether they stay in the gradebook of a group that they left even where they have no mark.</summary>
    public bool KeepsBlankRows { get; init; }

    /// <summary>Null for one who has never moved.</summary>
    public IReadOnlyList<BroughtSheet>? Brought { get; init; }

    /// <summary>The personal code is made from it, so changing it ends the old code and the old sessions.</summary>
    public string Stamp { get; init; } = "";

    public string? CodeHash { get; init; }

    public bool StudiesIn(string groupId) => GroupId == groupId && !IsRemoved;

    /// <summary>
    /// The id of the sheet from a former group that counts for this task, so that no second one is dealt.
    /// </summary>
    public string? BroughtFor(string assignmentId, string taskId) =>
        Brought?.LastOrDefault(sheet => sheet.AssignmentId == assignmentId && sheet.TaskId == taskId)?.SheetId;
}
