using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.People;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers;

internal sealed class CourseSettingsModel(Courses courses) : CoursePage
{
    [BindProperty]
    public string? Title { get; set; }

    [BindProperty]
    public string? TimeZone { get; set; }

    [BindProperty]
    public Scale Scale { get; set; }

    [BindProperty]
    public MomentSide MomentSide { get; set; }

    public void OnGet() => (Title, TimeZone, Scale, MomentSide) = (Course.Title, Course.TimeZone, Course.Scale, Course.MomentSide);

    public async Task<IActionResult> OnPostAsync()
    {
        await courses.SaveAsync(Course with { Title = Title ?? "", TimeZone = TimeZone ?? "", Scale = Scale, MomentSide = MomentSide });
        return Done("/teacher", "Настройки курса сохранены.", "The course settings are saved.");
    }
}
