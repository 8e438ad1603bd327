using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class GroupHomeModel(Courses courses, Enrolment enrolment, StandingsReader standings) : GroupPage
{
    public IReadOnlyList<Student> Students { get; private set; } = [];

    public IReadOnlyList<Student> Listed => Gradebook.Listed(Group.Id, Students, Assignments);

    public IReadOnlyList<AssignmentStandings> Assignments { get; private set; } = [];

    private Gradebook Gradebook => new(Group, Students, [.. Assignments.Reverse()], Words.PageLanguage);

    public IActionResult OnGetCsv(bool commas) =>
        File(Gradebook.ToCsv(commas ? ',' : ';'), "text/csv; charset=utf-8", FileName("csv"));

    public IActionResult OnGetXlsx() =>
        File(Gradebook.ToXlsx(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", FileName("xlsx"));

    public async Task<IActionResult> OnPostRenameAsync(string? name)
    {
        await courses.RenameGroupAsync(Actor, Group.Id, name);
        return Done(GroupAddress, "Группа переименована.", "The group is renamed.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        var students = await enrolment.EverInAsync([Group]);
        (Students, Assignments) = ([.. students[Group.Id]], (await standings.OfAsync([Group], students, Abandoned))[0]);
    }

    private string FileName(string extension) =>
        Downloads.FileName($"{Words.T("Ведомость", "Gradebook")} {Group.Name}", extension);
}
