using Microsoft.AspNetCore.Mvc;
using Tutor.App.Demo;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Access;

/// <summary>Signs in without a password. Outside the demo there is no such page.</summary>
internal sealed class DemoEntryModel(SiteOptions site, Accounts accounts, Courses courses, Enrolment enrolment)
    : TutorPage
{
    private Teacher teacher = null!;

    public IActionResult OnGet() => LocalRedirect("/");

    public async Task<IActionResult> OnPostTeacherAsync()
    {
        await HttpContext.SignInAsync(teacher);
        return LocalRedirect($"/teacher/groups/{(await SimulatedGroupAsync()).Id}");
    }

    public async Task<IActionResult> OnPostStudentAsync()
    {
        await HttpContext.SignInAsync(
            await enrolment.StudentsAsync((await SimulatedGroupAsync()).Id) is [var first, ..]
                ? first
                : throw new NotFoundException()
        );
        return LocalRedirect("/student");
    }

    protected override async Task LoadAsync() =>
        teacher = (site.Data.IsDemo ? await accounts.FindAsync(DemoSchool.Login) : null)
            ?? throw new NotFoundException();

    private async Task<Group> SimulatedGroupAsync() =>
        (await courses.GroupsAsync((await courses.OfAsync(teacher.Id))[0].Id)).First(group => group.IsSimulated);
}
