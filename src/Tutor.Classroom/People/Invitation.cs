using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

public enum InvitationKind
{
    /// <summary>Good only while there is no teacher.</summary>
    FirstTeacher,
    Colleague,
    NewPassword,
}

/// <summary>A one-time link. Only the hash of its token is stored.</summary>
/// <param name="TeacherId">Who invited, or whose password is to be set.</param>
public sealed record Invitation(string Id, InvitationKind Kind, DateTimeOffset Expires, string? TeacherId)
{
    public const int Days = 7;

    internal static DocumentSet<Invitation> Set { get; } = new("invitations", invitation => invitation.Id);
}
