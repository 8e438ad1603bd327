using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;

namespace Tutor.Lti.Links;

/// <summary>An activity of a platform's course. It is stored when somebody first opens it.</summary>
/// <param name="PlatformId">The registration that launched it last.</param>
public sealed record ActivityLink(
    string CourseLinkId,
    string ResourceLinkId,
    string CourseId,
    string PlatformId,
    string Title
)
{
    public const string ByCourse = "course";

    public static DocumentSet<ActivityLink> Set { get; } =
        new("lti-activities", link => link.Id, (ByCourse, link => link.CourseId));

    public string Id => IdOf(CourseLinkId, ResourceLinkId);

    /// <summary>At most one for a group. Read them through <see cref="AssignmentsAsync"/>.</summary>
    public IReadOnlyList<string> AssignmentIds { get; init; } = [];

    /// <summary>The assignment that the platform last named, by which a new choice there is noticed.</summary>
    public string? Named { get; init; }

    /// <summary>Its column in the platform's gradebook; null where it takes no marks.</summary>
    public string? LineItemUrl { get; init; }

    /// <summary>The chosen assignments, and for each other group of the course the one of the same title.</summary>
    public async Task<IReadOnlyList<Assignment>> AssignmentsAsync(IStore store)
    {
        var same = (await Namesakes.OfAsync(store, CourseId))
            .Where(work => work.Any(assignment => AssignmentIds.Contains(assignment.Id)))
            .SelectMany(work => work);
        return
        [
            .. same.OrderBy(assignment => !AssignmentIds.Contains(assignment.Id))
                .DistinctBy(assignment => assignment.GroupId),
        ];
    }

    internal static string IdOf(string courseLinkId, string resourceLinkId) => Digest.Of(courseLinkId, resourceLinkId);
}
