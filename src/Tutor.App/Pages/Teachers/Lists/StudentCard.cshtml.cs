using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;

namespace Tutor.App.Pages.Teachers.Lists;

internal sealed class StudentCardModel(Enrolment enrolment, Issuing issuing, StandingsReader standings, IStore store)
    : GroupPage
{
    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? RecordBook { get; set; }

    [BindProperty]
    public string? Email { get; set; }

    public Student Student { get; private set; } = null!;

    public string Code { get; private set; } = "";

    public Grid Work { get; private set; } = null!;

    private string Address => $"/teacher/students/{Student.Id}";

    public void OnGet() => (Name, RecordBook, Email) = (Student.Name, Student.RecordBook, Student.Email);

    public async Task<IActionResult> OnPostEditAsync()
    {
        await enrolment.EditAsync(Student, Name, RecordBook, Email);
        return Done(Address, "Данные сохранены.", "The details are saved.");
    }

    public async Task<IActionResult> OnPostResetAsync()
    {
        await enrolment.ResetCodeAsync(Student.Id);
        return Done(Address, "Выдан новый код.", "A new code is made.");
    }

    public async Task<IActionResult> OnPostRemoveAsync()
    {
        await enrolment.SetRemovedAsync(Student.Id, isRemoved: true);
        return Done(Address, "Студент исключён из списка.", "The student is removed from the list.");
    }

    public async Task<IActionResult> OnPostRestoreAsync()
    {
        await enrolment.SetRemovedAsync(Student.Id, isRemoved: false);
        await issuing.CatchUpAsync(Group.Id);
        return Done(Address, "Студент возвращён в группу.", "The student is back in the group.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Code = (await StudentCodes.OfAsync(store)).Show(Student);
        Work = new Grid([Student], [.. (await standings.OfAsync(Student)).Reverse()]);
    }

    protected override async Task<string?> GroupIdAsync()
    {
        Student = await RequireAsync(Student.Set, RouteValue("studentId"));
        return Student.GroupId;
    }
}
