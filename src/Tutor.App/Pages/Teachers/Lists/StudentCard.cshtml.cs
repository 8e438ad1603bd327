using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;

namespace Tutor.App.Pages.Teachers.Lists;

internal sealed class StudentCardModel(
    Enrolment enrolment,
    Issuing issuing,
    StandingsReader standings,
    Courses courses,
    IStore store
) : GroupPage
{
    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? RecordBook { get; set; }

    [BindProperty]
    public string? Email { get; set; }

    /// <summary>The details as the form first showed them.</summary>
    [BindProperty]
    public StudentDetails? Seen { get; set; }

    public IReadOnlyList<Group> OtherGroups { get; private set; } = [];

    public Student Student { get; private set; } = null!;

    public string Code { get; private set; } = "";

    public Grid Work { get; private set; } = null!;

    private string Address => $"/teacher/students/{Student.Id}";

    public async Task<IActionResult> OnPostEditAsync()
    {
        await enrolment.EditAsync(Actor, Student.Id, new(Name, RecordBook, Email), Seen?.Name is null ? null : Seen);
        return Done(Address, "Данные сохранены.", "The details are saved.");
    }

    public async Task<IActionResult> OnPostResetAsync()
    {
        await enrolment.ResetCodeAsync(Actor, Student.Id);
        return Done(Address, "Выдан новый код.", "A new code is made.");
    }

    public async Task<IActionResult> OnPostRemoveAsync()
    {
        await enrolment.SetRemovedAsync(Actor, Student.Id, isRemoved: true);
        return Done(Address, "Студент исключён из списка.", "The student is removed from the list.");
    }

    public async Task<IActionResult> OnPostRestoreAsync()
    {
        await enrolment.SetRemovedAsync(Actor, Student.Id, isRemoved: false);
        await issuing.CatchUpAsync(Actor, Group.Id);
        return Done(Address, "Студент возвращён в группу.", "The student is back in the group.");
    }

    public async Task<IActionResult> OnPostMoveAsync(string groupId)
    {
        await enrolment.MoveAsync(Actor, Student.Id, groupId);
        await issuing.CatchUpAsync(Actor, groupId);
        return Done(Address, "Студент переведён вместе с работами.", "The student is moved, with their work.");
    }

    public async Task<IActionResult> OnPostBlankRowsAsync(bool keeps)
    {
        await enrolment.KeepBlankRowsAsync(Actor, Student.Id, keeps);
        return Done(Address, "Ведомости обновлены.", "The gradebooks are updated.");
    }

    protected override Act ActOf(Formulas.Text words) => base.ActOf(words) with { StudentId = Student.Id };

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Code = (await StudentCodes.OfAsync(store)).Show(Student);
        Work = new Grid([Student], [.. (await standings.OfAsync(Student)).Reverse()]);
        OtherGroups =
        [
            .. (await courses.GroupsAsync(Course.Id)).Where(group =>
                group.Id != Group.Id && Grant.Allows(Right.Manage, group.Id)
            ),
        ];
        if (!Request.HasFormContentType || !Request.Form.ContainsKey(nameof(Name)))
        {
            (Name, RecordBook, Email) = Seen = new(Student.Name, Student.RecordBook, Student.Email);
        }
    }

    protected override async Task<string?> GroupIdAsync()
    {
        Student = await RequireAsync(Student.Set, RouteValue("studentId"));
        return Student.GroupId;
    }
}
