using Tutor.Classroom.Store;

namespace Tutor.Lti.Links;

/// <summary>Whose account in Tutor a platform's account is. It is never guessed from a name or an address.</summary>
internal sealed record TeacherLink(string AccountId, string TeacherId)
{
    public static DocumentSet<TeacherLink> Set { get; } = new("lti-teachers", link => link.AccountId);
}
