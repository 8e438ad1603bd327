using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers;

internal sealed class IndexModel(Courses courses) : TeacherPage
{
    public List<(Course Course, IReadOnlyList<Group> Groups)> Courses { get; } = [];

    protected override async Task LoadAsync()
    {
        foreach (var course in await courses.OfAsync(Teacher.Id))
        {
            Courses.Add((course, await courses.GroupsAsync(course.Id)));
        }
    }
}
