using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class StaffModel(Staffing staffing, Courses courses, Enrolment enrolment, Journal journal) : CoursePage
{
    [BindProperty]
    public string? Login { get; set; }

    [BindProperty]
    public StaffRole Role { get; set; }

    [BindProperty]
    public List<string> GroupIds { get; set; } = [];

    public IReadOnlyList<(Teacher Teacher, StaffMember Member)> Staff { get; private set; } = [];

    public IReadOnlyList<Group> Groups { get; private set; } = [];

    public JournalView Journal { get; private set; } = null!;

    public bool IsOwner => Grant.Allows(Right.Own);

    private string Address => $"{CourseAddress}/staff";

    public static string Name(StaffRole role) =>
        role switch
        {
            StaffRole.Owner => Words.T("владелец", "owner"),
            StaffRole.CoTeacher => Words.T("преподаватель", "co-teacher"),
            _ => Words.T("проверяющий", "marker"),
        };

    public async Task<IActionResult> OnPostAddAsync()
    {
        var name = (await staffing.PutAsync(Actor, Course.Id, Login, Role, GroupIds)).Name;
        return Done(Address, $"Права в курсе выданы: {name}.", $"Rights in the course are given to {name}.");
    }

    public async Task<IActionResult> OnPostRemoveAsync()
    {
        var name = (await staffing.RemoveAsync(Actor, Course.Id, Login)).Name;
        return Done(Address, $"Права в курсе сняты: {name}.", $"{name} is taken off the course.");
    }

    public async Task<IActionResult> OnPostHandOverAsync()
    {
        var name = (await staffing.HandOverAsync(Actor, Course.Id, Login)).Name;
        return Done(Address, $"Курс передан. Новый владелец: {name}.", $"The course is handed over to {name}.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        (Staff, Groups) = (await staffing.OfAsync(Actor, Course.Id), await courses.GroupsAsync(Course.Id));
        var names = Groups.ToDictionary(group => group.Id, group => group.Name);
        foreach (var student in (await enrolment.EverInAsync(Groups)).SelectMany(group => group))
        {
            names[student.Id] = student.Name;
        }

        Journal = new(await journal.OfCourseAsync(Actor, Course.Id), Course.Show, names);
    }
}
