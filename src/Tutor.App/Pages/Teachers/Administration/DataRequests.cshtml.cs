using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Administration;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class DataRequestsModel(PersonalData data, Erasure erasure) : ServerPage
{
    private const string Address = "/teacher/administration/data";

    /// <summary>Posted, so that no name stands in an address or a log.</summary>
    [BindProperty]
    public string? Query { get; set; }

    public IReadOnlyList<FoundStudent> Found { get; private set; } = [];

    public IReadOnlyList<Course> Courses { get; private set; } = [];

    public IActionResult OnPostFind() => Page();

    public async Task<IActionResult> OnPostExportAsync(string? id)
    {
        var archive = await data.ExportAsync(Actor, id);
        await RecordAsync(new($"Выгружены данные студента {id}.", $"The data of the student {id} were exported."));
        return File(archive, "application/zip", "student.zip");
    }

    public async Task<IActionResult> OnPostEraseStudentAsync(string? id, string? confirmation)
    {
        await erasure.EraseStudentAsync(Actor, id, confirmation);
        return Done(Address, "Студент удалён со всеми работами.", "A student is erased, with all their work.");
    }

    public async Task<IActionResult> OnPostEraseCourseAsync(string? id, string? confirmation)
    {
        var title = (await erasure.EraseCourseAsync(Actor, id, confirmation)).Title;
        return Done(
            Address,
            $"Курс «{title}» удалён со всеми студентами и работами.",
            $"The course “{title}” is erased, with all its students and their work."
        );
    }

    protected override async Task LoadAsync() =>
        (Found, Courses) = (await data.FindAsync(Actor, Query), await data.CoursesAsync(Actor));
}
