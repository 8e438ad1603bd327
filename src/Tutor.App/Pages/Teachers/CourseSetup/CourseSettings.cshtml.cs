using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers.CourseSetup;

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

    [BindProperty]
    public string? Institution { get; set; }

    [BindProperty]
    public string? Department { get; set; }

    [BindProperty]
    public string? City { get; set; }

    protected override Right Needs => Right.Manage;

    public void OnGet()
    {
        (Title, TimeZone, Scale, MomentSide) = (Course.Title, Course.TimeZone, Course.Scale, Course.MomentSide);
        (Institution, Department, City) = (Course.Institution, Course.Department, Course.City);
    }

    public async Task<IActionResult> OnPostAsync(string? seen)
    {
        await courses.SaveAsync(
            Actor,
            Course with
            {
                Title = Title ?? "",
                TimeZone = TimeZone ?? "",
                Scale = Scale,
                MomentSide = MomentSide,
                Institution = Institution,
                Department = Department,
                City = City,
            },
            seen
        );
        return Done("/teacher", "Настройки курса сохранены.", "The course settings are saved.");
    }
}
