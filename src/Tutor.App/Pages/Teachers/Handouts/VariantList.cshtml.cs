using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.Homework;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;

namespace Tutor.App.Pages.Teachers.Handouts;

internal sealed class VariantListModel(Issuing issuing, Regrading regrading) : AssignmentPage
{
    private const int MostRows = 100_000;

    [BindProperty]
    public string? StudentId { get; set; }

    [BindProperty]
    public string? Until { get; set; }

    [BindProperty]
    public string? TaskId { get; set; }

    [BindProperty]
    public string? Number { get; set; }

    public AssignmentStandings Standings { get; private set; } = null!;

    private Student Student =>
        Standings.Rows.FirstOrDefault(row => row.Student.Id == StudentId)?.Student ?? throw new NotFoundException();

    public async Task<IActionResult> OnPostExtendAsync()
    {
        await regrading.ExtendAsync(Assignment.Id, Actor, Student.Id, Course.ReadField(Until));
        return Done($"{AssignmentAddress}/variants", "Срок изменён.", "The deadline is changed.");
    }

    public async Task<IActionResult> OnPostReplaceAsync()
    {
        await issuing.ReplaceAsync(
            Assignment.Id,
            TaskId ?? "",
            Student,
            (int?)SettingsForm.Read(Number, 1, MostRows, new("Номер варианта", "Variant number"))
        );
        return Done($"{AssignmentAddress}/variants", "Вариант заменён.", "The variant is changed.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standings = await StandingsAsync();
    }
}
