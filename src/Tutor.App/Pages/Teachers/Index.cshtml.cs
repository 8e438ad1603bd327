using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers;

internal sealed class IndexModel(Courses courses, Issuing issuing) : TeacherPage
{
    public List<(Course Course, IReadOnlyList<Group> Groups)> Courses { get; } = [];

    public Dictionary<string, IReadOnlyList<Assignment>> Assignments { get; } = [];

    protected override async Task LoadAsync()
    {
        foreach (var course in await courses.OfAsync(Teacher.Id))
        {
            Courses.Add((course, await courses.GroupsAsync(course.Id)));
        }

        foreach (var group in Courses.SelectMany(course => course.Groups))
        {
            Assignments[group.Id] = await issuing.OfGroupAsync(group.Id);
        }
    }
}
