using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Semester;

/// <summary>
/// A lecturer, who is the first teacher, with the groups T-1 and T-2; and a colleague with a course of their own.
/// </summary>
internal sealed record Department(School School, Group Second, School Colleague, Visitor Lecturer, Visitor Assistant)
    : IAsyncDisposable
{
    public TestSite Site => School.Site;

    public string Course => $"/teacher/courses/{School.Course.Id}";

    public static async Task<Department> OpenAsync()
    {
        var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 2);
        var second = await site.Get<RosterImport>()
            .ImportAsync(
                new Actor(school.Teacher.Id, ""),
                school.Course,
                "T-2",
                [new RosterEntry("Student 9", null, "009", null, 1)]
            );
        var colleague = await School.CreateAsync(site, "assistant", 1, _ => new RosterEntry(
            "Other",
            null,
            null,
            null,
            1
        ));
        return new(school, second[0], colleague, await school.TeacherAsync(), await colleague.TeacherAsync());
    }

    public Task<WebPage> AddAsync(StaffRole role, params string[] groupIds) =>
        Lecturer.PressAsync(
            $"{Course}/staff",
            "Give the rights",
            [("Login", "assistant"), ("Role", $"{role}"), .. groupIds.Select(id => ("GroupIds", id))]
        );

    public ValueTask DisposeAsync()
    {
        Lecturer.Dispose();
        Assistant.Dispose();
        return Site.DisposeAsync();
    }
}
