using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Moodle;

internal sealed class MoodleFileModel(Enrolment enrolment, StandingsReader reader, TimeProvider clock) : GroupPage
{
    private IReadOnlyList<Student> students = [];
    private IReadOnlyList<AssignmentStandings> assignments = [];
    private IReadOnlySet<string>? participants;

    [BindProperty]
    public MoodleValues Values { get; set; }

    /// <summary>The students whom the download form has ticked; null until it is sent.</summary>
    public string[]? Ticked { get; private set; }

    public MoodleGradebook Gradebook => field ??= new(Group, students, assignments, clock.GetUtcNow(), participants);

    public bool IsCompared => participants is not null;

    public void OnPostCompare(IFormFile? file) =>
        participants = MoodleGradebook.AddressesIn(
            file?.ReadAll()
                ?? throw new BadInputException(
                    "Выберите файл со списком участников.",
                    "Choose the file with the participants."
                )
        );

    public IActionResult OnPostCsv(string[] student) =>
        File(
            Gradebook.ToCsv(Ticked = student, Values, Words.PageLanguage),
            "text/csv; charset=utf-8",
            Downloads.FileName($"Moodle {Group.Name}", "csv")
        );

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        students = await enrolment.EverInAsync(Group.Id);
        assignments = [.. (await reader.OfAsync(Group, students)).Reverse()];
    }
}
