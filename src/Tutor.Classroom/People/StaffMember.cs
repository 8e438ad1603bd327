using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

public enum StaffRole
{
    /// <summary>Marks, but changes no terms or lists.</summary>
    Marker,
    CoTeacher,

    /// <summary>The course's <see cref="Course.TeacherId"/>, who is never stored as a member.</summary>
    Owner,
}

/// <summary>A colleague in somebody's course.</summary>
/// <param name="GroupIds">Null for the whole course, with its future groups.</param>
public sealed record StaffMember(string CourseId, string TeacherId, StaffRole Role, IReadOnlyList<string>? GroupIds)
{
    internal const string ByTeacher = "teacher";
    internal const string ByCourse = "course";

    internal static DocumentSet<StaffMember> Set { get; } =
        new(
            "staff",
            member => IdOf(member.CourseId, member.TeacherId),
            (ByTeacher, member => member.TeacherId),
            (ByCourse, member => member.CourseId)
        );

    /// <summary>A role on a learning platform gave this place, and takes it away.</summary>
    public bool IsFromPlatform { get; init; }

    internal static string IdOf(string courseId, string teacherId) => $"{courseId}-{teacherId}";
}
