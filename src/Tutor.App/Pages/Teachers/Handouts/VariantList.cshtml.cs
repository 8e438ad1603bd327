using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.Homework;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;

namespace Tutor.App.Pages.Teachers.Handouts;

internal sealed class VariantListModel(Issuing issuing) : RegradingPage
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

    /// <param name="seen">
    /// The stamps of the extensions that the page showed, after a word that says that it had a list.
    /// </param>
    public Task<IActionResult> OnPostExtendAsync(string? seen) =>
        RunAsync(
            new Extend(Student.Id, Course.ReadField(Until), seen?.Split(' ')),
            $"{AssignmentAddress}/variants",
            "Срок изменён.",
            "The deadline is changed."
        );

    public async Task<IActionResult> OnPostReplaceAsync()
    {
        await issuing.ReplaceAsync(
            Actor,
            Assignment.Id,
            TaskId ?? "",
            Student,
            (int?)SettingsForm.Read(Number, 1, MostRows, new("Номер варианта", "Variant number"))
        );
        return Done($"{AssignmentAddress}/variants", "Вариант заменён.", "The variant is changed.");
    }

    protected override void Restore(ChangeErrand errand)
    {
        base.Restore(errand);
        if (errand.Command is Extend extension)
        {
            (StudentId, Until) = (extension.StudentId, Course.Field(extension.Until));
        }
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standings = await StandingsAsync();
    }
}
