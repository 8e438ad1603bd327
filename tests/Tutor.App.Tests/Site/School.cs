using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests;

/// <summary>A teacher with a course and a group, made without going through the pages.</summary>
internal sealed record School(
    TestSite Site,
    Teacher Teacher,
    Course Course,
    Group Group,
    IReadOnlyList<Student> Students
)
{
    public const string Password = "a test password";

    public string GroupAddress => $"/teacher/groups/{Group.Id}";

    public static async Task<School> CreateAsync(
        TestSite site,
        string login = "teacher",
        int students = 3,
        Func<int, RosterEntry>? entry = null
    )
    {
        var accounts = site.Get<Accounts>();
        var teacher = await accounts.AcceptAsync(
            await accounts.InviteAsync(InvitationKind.Colleague),
            $"Test {login}",
            login,
            Password
        );
        var course = new Course(Keys.NewId(), teacher.Id, "Test course", "Europe/Minsk");
        entry ??= place => new RosterEntry($"Student {place}", null, $"00{place}", null, place);
        var groups = await site.Get<RosterImport>()
            .ImportAsync(
                new(teacher.Id, teacher.Name),
                course,
                "T-1",
                [.. Enumerable.Range(1, students).Select(entry)]
            );
        return new School(site, teacher, course, groups[0], await site.Get<Enrolment>().StudentsAsync(groups[0].Id));
    }

    public async Task<string> CodeAsync(int student = 0) =>
        (await StudentCodes.OfAsync(Site.Store)).Show(Students[student]);
}
