using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class GroupHomeModel(Courses courses, Enrolment enrolment, StandingsReader standings) : GroupPage
{
    public IReadOnlyList<Student> Students { get; private set; } = [];

    public IReadOnlyList<Student> Present => [.. Students.Where(student => !student.IsRemoved)];

    public IReadOnlyList<AssignmentStandings> Assignments { get; private set; } = [];

    private Gradebook Gradebook => new(Group, Present, [.. Assignments.Reverse()], Words.PageLanguage);

    public IActionResult OnGetCsv() => File(Gradebook.ToCsv(), "text/csv; charset=utf-8", FileName("csv"));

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
        Students = await enrolment.StudentsAsync(Group.Id, withRemoved: true);
        Assignments = await standings.OfAsync(Group, Present);
    }

    private string FileName(string extension) =>
        Downloads.FileName($"{Words.T("Ведомость", "Gradebook")} {Group.Name}", extension);
}
