using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

/// <param name="Login">In lower case.</param>
/// <param name="Stamp">Changes with the password, which ends the sessions begun before.</param>
public sealed record Teacher(string Id, string Login, string Name, string PasswordHash, string Stamp)
{
    public static DocumentSet<Teacher> Set { get; } = new("teachers", teacher => teacher.Id);
}

/// <summary>Keeps a login unique.</summary>
internal sealed record TeacherLogin(string Login, string TeacherId)
{
    public static DocumentSet<TeacherLogin> Set { get; } = new("teacher-logins", login => login.Login);
}
