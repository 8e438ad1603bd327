using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

public enum TeacherRank
{
    /// <summary>An account of format 1, when every teacher could make backups. It keeps that right.</summary>
    Established,
    Plain,
    Administrator,
}

/// <param name="Login">In lower case.</param>
/// <param name="Stamp">Changes with the password, which ends the sessions begun before.</param>
public sealed record Teacher(string Id, string Login, string Name, string PasswordHash, string Stamp)
{
    public static DocumentSet<Teacher> Set { get; } = new("teachers", teacher => teacher.Id);

    public TeacherRank Rank { get; init; }

    /// <summary>A suspended teacher cannot sign in.</summary>
    public bool IsSuspended { get; init; }
}

/// <summary>Keeps a login unique.</summary>
internal sealed record TeacherLogin(string Login, string TeacherId)
{
    public static DocumentSet<TeacherLogin> Set { get; } = new("teacher-logins", login => login.Login);
}
