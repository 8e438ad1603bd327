using Tutor.App.Jobs;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers;

internal sealed class IndexModel(Issuing issuing, JobBoard board) : TeacherPage
{
    /// <summary>The archived ones last.</summary>
    public IReadOnlyList<(Grant Grant, IReadOnlyList<Group> Groups)> Courses { get; private set; } = [];

    public ILookup<string, Assignment> Assignments { get; private set; } = null!;

    public IReadOnlyList<Job> Jobs { get; private set; } = [];

    public bool KeepsServer { get; private set; }

    public bool IsAdministrator { get; private set; }

    protected override async Task LoadAsync()
    {
        Courses = [.. (await Access.TaughtAsync(Actor)).OrderBy(course => course.Grant.Course.IsArchived)];
        var groupIds = Courses.SelectMany(course => course.Groups).Select(group => group.Id).ToHashSet();
        Jobs =
        [
            .. (await board.OfAsync(Actor))
                .Where(job => groupIds.Contains(job.GroupId))
                .OrderBy(job => job.RunId, StringComparer.Ordinal),
        ];
        (KeepsServer, IsAdministrator) = (
            await Access.KeepsServerAsync(Actor),
            await Access.IsAdministratorAsync(Actor)
        );
        Assignments = await issuing.OfGroupsAsync(Courses.SelectMany(course => course.Groups, (_, group) => group.Id));
    }
}
