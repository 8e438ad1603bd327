using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers;

internal sealed class GroupHomeModel(Courses courses, Enrolment enrolment) : GroupPage
{
    public IReadOnlyList<Student> Students { get; private set; } = [];

    public async Task<IActionResult> OnPostRenameAsync(string? name)
    {
        await courses.RenameGroupAsync(Group, name);
        return Done(GroupAddress, "Группа переименована.", "The group is renamed.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Students = await enrolment.StudentsAsync(Group.Id, withRemoved: true);
    }
}
