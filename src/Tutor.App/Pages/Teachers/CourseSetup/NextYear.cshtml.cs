using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.Homework;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Planning;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class NextYearModel(CourseYears years, Courses courses, TimeProvider clock) : CoursePage
{
    /// <summary>Made with the form, so that sending it twice copies once.</summary>
    [BindProperty]
    public string? NewId { get; set; }

    [BindProperty]
    public string? Title { get; set; }

    [BindProperty]
    public string? Days { get; set; }

    public IReadOnlyList<Group> Groups { get; private set; } = [];

    protected override Right Needs => Right.Manage;

    public string NameOf(Group group) =>
        Request.HasFormContentType && Request.Form.TryGetValue($"group-{group.Id}", out var typed)
            ? typed.ToString()
            : group.Name;

    public void OnGet() =>
        (NewId, Title, Days) = (
            Keys.NewId(),
            $"{Course.Title} {Numbers.Plain(clock.GetUtcNow().Year + 1)}",
            Numbers.Plain(CourseYears.UsualShift)
        );

    public async Task<IActionResult> OnPostCopyAsync()
    {
        var days = SettingsForm.Read(Days, 0, CourseYears.LongestShift, new("Сдвиг дат", "Shift of dates"))
            ?? CourseYears.UsualShift;
        var id = Guid.TryParseExact(NewId, "N", out _) ? NewId : Keys.NewId();
        await years.CopyAsync(
            Actor,
            Course.Id,
            id,
            Title,
            (int)days,
            Groups.ToDictionary(group => group.Id, string? (group) => NameOf(group))
        );
        return Done(
            "/teacher",
            "Курс скопирован. Загрузите списки в его группы.",
            "The course is copied. Import the lists into its groups."
        );
    }

    public async Task<IActionResult> OnPostArchiveAsync(bool archived)
    {
        OnGet();
        await years.SetArchivedAsync(Actor, Course.Id, archived);
        return archived
            ? Done("/teacher", "Курс перенесён в архив.", "The course is archived.")
            : Done("/teacher", "Курс возвращён из архива.", "The course is out of the archive.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Groups = await courses.GroupsAsync(Course.Id);
    }
}
