using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Lti.Launches;

namespace Tutor.Lti.Links;

/// <summary>
/// A platform's course, and the course of Tutor's that it opens. Its id comes from the issuer, not the registration,
/// so a platform that is registered anew finds its courses again.
/// </summary>
/// <param name="PlatformId">The registration that launched it last.</param>
public sealed record CourseLink(string Id, string PlatformId, string CourseId, string Title)
{
    public const string ByCourse = "course";

    public static DocumentSet<CourseLink> Set { get; } =
        new("lti-courses", link => link.Id, (ByCourse, link => link.CourseId));

    public string? MembersUrl { get; init; }

    public string? LineItemsUrl { get; init; }

    /// <summary>The group for newcomers whose own is not known. Without one they wait for the teacher.</summary>
    public string? IntakeGroupId { get; init; }

    /// <summary>Tutor's group for each of the platform's, by their ids.</summary>
    public IReadOnlyDictionary<string, string> Groups { get; init; } = new Dictionary<string, string>();

    /// <summary>Students whom the teacher has seen to be nobody on the platform.</summary>
    public IReadOnlyList<string> AbsentStudentIds { get; init; } = [];

    /// <summary>When the list of people was last asked for.</summary>
    public DateTimeOffset? ListedAt { get; init; }

    /// <summary>Why it did not come.</summary>
    public Text? ListFault { get; init; }

    /// <summary>The group that the teacher has named for the person's groups, if there is just one.</summary>
    internal string? GroupOf(PersonLink person) =>
        person.GroupIds.Select(Groups.GetValueOrDefault).OfType<string>().Distinct().ToList() is [var only]
            ? only
            : null;

    internal CourseLink With(Launch launch) =>
        this with
        {
            PlatformId = launch.PlatformId,
            Title = launch.CourseTitle,
            MembersUrl = launch.MembersUrl ?? MembersUrl,
            LineItemsUrl = launch.LineItemsUrl ?? LineItemsUrl,
        };
}
