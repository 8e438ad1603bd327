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

    public static IReadOnlyList<(MoodleValues Values, Text Name, Text Use)> Kinds { get; } =
    [
        (
            MoodleValues.Percent,
            new("Проценты", "Per cent"),
            new("Для элемента оценивания на 100 баллов.", "For a grade item of 100 points.")
        ),
        (
            MoodleValues.Marks,
            new("Оценки", "Marks"),
            new(
                "Для шкалы «1, …, 10», «2, 3, 4, 5» или «не зачтено, зачтено».",
                "For the scale “1, …, 10”, “2, 3, 4, 5” or “fail, pass”."
            )
        ),
        (
            MoodleValues.Places,
            new("Номера в шкале, начиная с 1", "Places in the scale, from 1"),
            new(
                "Для шкалы с другими словами. При импорте выключите «Многословные шкалы».",
                "For a scale in other words. Import with “Verbose scales” off."
            )
        ),
    ];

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
