using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Lti.Launches;

namespace Tutor.Lti.Links;

/// <summary>A person in a platform's course, and who they are in Tutor's.</summary>
/// <param name="UserId">The platform's own, which its services take.</param>
public sealed record PersonLink(string CourseLinkId, string UserId, string CourseId, string Name)
{
    public const string ByCourse = "course";
    public const string ByStudent = "student";
    internal const string ByWaiting = "waiting";

    public static DocumentSet<PersonLink> Set { get; } =
        new(
            "lti-people",
            link => link.Id,
            (ByCourse, link => link.CourseId),
            (ByStudent, link => link.StudentId),
            (ByWaiting, link => link.IsWaiting ? link.CourseId : null)
        );

    public string Id => IdOf(CourseLinkId, UserId);

    /// <summary>Null until they are matched with a student of the course, or added to it.</summary>
    public string? StudentId { get; init; }

    /// <summary>Set while their last launch was a teacher's.</summary>
    public string? TeacherId { get; init; }

    /// <summary>The same in all the courses of one platform.</summary>
    public string AccountId { get; init; } = "";

    public string? Email { get; init; }

    /// <summary>Moodle's ID number, which may be that of the record book.</summary>
    public string? Number { get; init; }

    /// <summary>The platform's ids of their groups.</summary>
    public IReadOnlyList<string> GroupIds { get; init; } = [];

    /// <summary>The student was made for this person, and was in no imported list.</summary>
    public bool IsAdded { get; init; }

    /// <summary>They were put in the group for newcomers, and move on once their own is known.</summary>
    public bool AwaitsGroup { get; init; }

    /// <summary>The teacher has said that they are not a student here.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>The platform's list no longer has them.</summary>
    public bool HasLeft { get; init; }

    /// <summary>The teacher has taken a match of theirs back, so Tutor makes no other by itself.</summary>
    public bool IsDisputed { get; init; }

    /// <summary>Their role in the platform's list; null if it has never had them.</summary>
    public CourseRole? Listed { get; init; }

    /// <summary>Their role at their last launch, unless the list has changed its mind since.</summary>
    public CourseRole? Launched { get; init; }

    public bool IsLearner => (Launched ?? Listed) == CourseRole.Learner;

    public bool IsWaiting => IsLearner && StudentId is null && !IsLeftOut && !HasLeft;

    internal Newcomer AsNewcomer() => new(Name, Number, Email);

    /// <summary>Equal to this where the platform says nothing new.</summary>
    internal PersonLink With(Member member) =>
        this with
        {
            Name = member.Name ?? Name,
            Email = member.Email ?? Email,
            Number = member.Number ?? Number,
            GroupIds = member.GroupIds?.SequenceEqual(GroupIds) == false ? member.GroupIds : GroupIds,
        };

    internal static string IdOf(string courseLinkId, string userId) => Digest.Of(courseLinkId, userId);
}
