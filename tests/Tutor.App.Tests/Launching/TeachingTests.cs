using System.Net;
using Tutor.Classroom.Access;
using Tutor.Classroom.Administration;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;
using static Tutor.App.Tests.Launching.Campus;

namespace Tutor.App.Tests.Launching;

[Collection<OnSharedSite>]
public sealed class TeachingTests(SharedSite shared)
{
    private static readonly PlatformPerson Colleague = new("c", "Коллегина", "Ольга", PlatformPerson.Instructor);

    [Fact]
    public async Task Deep_linking_returns_the_assignment_with_a_line_item_and_each_group_opens_its_own()
    {
        await using var campus = await shared.StartAsync();
        var (school, vera) = (campus.School, new PlatformPerson("v", "Волкова", "Вера") { Number = "7" });
        var groups = await campus
            .Site.Get<RosterImport>()
            .ImportAsync(new(school.Teacher.Id, ""), school.Course, "T-2", [new("Волкова Вера", null, "7", null, 1)]);
        campus.People.Add(vera);
        await campus.LinkAsync();
        var (teacher, page) = await campus.OpenAsync(new Click(Lecturer, Activity: null));
        Assert.Contains("not issued to T-2", page.Text);

        var added = await teacher.OnwardAsync(await teacher.SubmitAsync(page, "Choose"));

        Assert.Equal("Added: Homework", added.Text);
        var item = campus.Platform.Chosen!;
        Assert.Equal(("ltiResourceLink", 100), ((string?)item["type"], (int)item["lineItem"]!["scoreMaximum"]!));

        // Given an address, Moodle unties the activity from the tool that made it.
        Assert.Null(item["url"]);
        var click = new Click(vera, "activity-2") { AssignmentId = (string?)item["custom"]!["assignment"] };
        Assert.Contains("has not been issued to you", (await campus.OpenAsync(click)).Page.Text);
        var later = await Homework.IssueAsync(school with { Group = groups[0] });
        Assert.Equal($"/sheets/{(await later.SheetsAsync())[0].Id}", (await campus.OpenAsync(click)).Page.Path);
        var stored = (await campus.FindAsync(ActivityLink.Set)).Single(one => one.Title == "activity-2");
        Assert.Equal([campus.Homework.Id, later.Id], stored.AssignmentIds);
        Assert.Equal(campus.Platform.LineItemOf("course-1", "activity-2"), stored.LineItemUrl);

        // A second assignment of the same title is other work.
        campus.Site.Clock.Advance(TimeSpan.FromMinutes(1));
        click = new Click(vera, "activity-3") { AssignmentId = (await Homework.IssueAsync(school)).Id };
        Assert.Contains("has not been issued to you", (await campus.OpenAsync(click)).Page.Text);
        var again = await Homework.IssueAsync(school with { Group = groups[0] });
        Assert.Equal($"/sheets/{(await again.SheetsAsync())[0].Id}", (await campus.OpenAsync(click)).Page.Path);
    }

    [Fact]
    public async Task An_activity_opens_only_its_own_courses_assignments_and_follows_a_new_choice()
    {
        await using var campus = await shared.StartLinkedAsync();
        var other = await School.CreateAsync(campus.Site, "other");
        var (lastYears, foreign) = (
            await Homework.IssueAsync(other),
            await Homework.IssueAsync(other, title: "Foreign")
        );
        var opening = campus.Site.Clock.GetUtcNow().AddDays(1);
        var future = await Homework.IssueAsync(campus.School, new SheetRules { OpensAt = opening }, title: "Future");
        async Task<WebPage> OpenAsync(Homework named) =>
            (await campus.OpenAsync(new Click(Anna) { AssignmentId = named.Id })).Page;

        Assert.Contains("has not been issued", (await OpenAsync(foreign)).Text);
        Assert.Equal(await campus.SheetAddressAsync(0), (await OpenAsync(lastYears)).Path);
        Assert.StartsWith("/student", (await OpenAsync(future)).Path);
        campus.Site.Clock.SetUtcNow(opening);
        Assert.Equal($"/sheets/{(await future.SheetAsync()).Id}", (await OpenAsync(future)).Path);

        var (teacher, page) = await campus.OpenAsync(new Click(Lecturer, Activity: null));
        Assert.Contains(
            "from the list",
            (await teacher.SubmitAsync(page, "Choose", ("assignmentId", foreign.Id))).Problem
        );
        var astray = new Click(Lecturer, Activity: null)
        {
            Alter = claims =>
                claims[TestPlatform.LinkingClaim + "deep_linking_settings"]!["deep_link_return_url"] =
                    "https://other.example/",
        };
        Assert.Contains("not its own", (await campus.OpenAsync(astray)).Page.Problem);
    }

    /// <summary>The teacher is the administrator and owns both courses, so only the launch limits them.</summary>
    [Fact]
    public async Task A_launch_opens_its_course_and_no_route_of_another_or_of_the_server_or_the_account()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (site, owner) = (campus.Site, new Actor(campus.School.Teacher.Id, ""));
        var course = campus.School.Course with { Id = Keys.NewId(), Title = "Private" };
        var group = (
            await site.Get<RosterImport>().ImportAsync(owner, course, "P-1", [new("Student 1", null, null, null, 1)])
        )[0];
        var routes = await SampleIds.RoutesAsync(
            campus.School with
            {
                Course = course,
                Group = group,
                Students = await site.Get<Enrolment>().StudentsAsync(group.Id),
            }
        );
        var (teacher, page) = await campus.OpenAsync(Lecturer);
        var token = page.Document.QuerySelector("[name=__RequestVerificationToken]")!.GetAttribute("value");
        string[] sections =
        [
            "/teacher/administration",
            "/teacher/backups",
            "/teacher/network",
            "/teacher/account",
            "/teacher/tasks",
        ];

        foreach (var route in routes.Where(route => route.IsOwned || sections.Any(route.IsUnder)))
        {
            var form =
                route.Method == HttpMethod.Get
                    ? null
                    : new FormUrlEncodedContent([new("__RequestVerificationToken", token)]);
            var answer = await teacher.SendAsync(route.Method, route.Address, form);
            Assert.True(
                answer.Status is HttpStatusCode.NotFound or HttpStatusCode.Unauthorized,
                $"{route.Method} {route.Pattern} {route.Handler} gave {answer.Status}"
            );
        }

        Assert.Equal(campus.Homework.Address, page.Path);
        Assert.Equal(["Test course"], (await teacher.GetAsync("/teacher")).All("main h2"));
        var copy = await teacher.PressAsync(
            $"/teacher/courses/{campus.School.Course.Id}/next-year",
            "css=form[action*=Copy] button"
        );
        Assert.Contains("with a password", copy.Problem);
        var unlinked = await teacher.LaunchAsync(campus.Platform, new Click(Lecturer, Course: "course-2"));
        Assert.DoesNotContain("Private", unlinked.Html);
        Assert.Contains(
            "password is wrong",
            (await teacher.SubmitAsync(unlinked, "Sign in", ("Login", campus.School.Teacher.Login))).Problem
        );
    }

    [Fact]
    public async Task A_colleague_teaches_while_the_platform_says_so_unless_the_owner_has_set_their_place()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var owner = await campus.School.TeacherAsync();
        campus.People.Add(Colleague);
        var (colleague, page) = await campus.OpenAsync(Colleague);
        Assert.Equal(campus.Homework.Address, (await colleague.SubmitAsync(page, "Continue")).Path);
        Assert.Equal(StaffRole.CoTeacher, await RoleAsync(campus, Colleague));
        var account = (
            await campus.Site.Store.GetAsync(Teacher.Set, (await campus.LinkOfAsync(Colleague)).TeacherId)
        )!.Value;
        Assert.Null(await campus.Site.Get<Accounts>().SignInAsync(account.Login, ""));

        campus.People.Remove(Colleague);
        await owner.PressAsync(campus.PeoplePage, "Fetch the list");
        Assert.Equal(HttpStatusCode.NotFound, (await colleague.GetAsync(campus.Homework.Address)).Status);

        var actor = new Actor(campus.School.Teacher.Id, "");
        await campus.Site.Get<Staffing>().PutAsync(actor, campus.School.Course.Id, account.Login, StaffRole.Marker, []);
        await campus.OpenAsync(Colleague);
        Assert.Equal(StaffRole.Marker, await RoleAsync(campus, Colleague));
        await campus.Site.Get<AccountKeeping>().SetSuspendedAsync(actor, account.Id, true);
        Assert.Contains("suspended", (await campus.OpenAsync(Colleague)).Page.Problem);
    }

    /// <summary>
    /// Moodle lists a non-editing teacher as "Learner", by that short name, and launches them as an instructor.
    /// </summary>
    [Fact]
    public async Task Moodles_non_editing_teacher_only_marks_and_does_not_stay_among_the_students()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var owner = await campus.School.TeacherAsync();
        campus.People.Add(Colleague with { Role = "Learner" });
        await owner.PressAsync(campus.PeoplePage, "Save the groups", ("intake", campus.School.Group.Id));
        await owner.PressAsync(campus.PeoplePage, "Fetch the list");
        Assert.Equal(3, (await campus.StudentsAsync()).Count);

        var (colleague, page) = await campus.OpenAsync(Colleague);
        await colleague.SubmitAsync(page, "Continue");
        await owner.PressAsync(campus.PeoplePage, "Fetch the list");

        Assert.Equal(StaffRole.Marker, await RoleAsync(campus, Colleague));
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
    }

    [Fact]
    public async Task A_teacher_who_switches_role_sees_a_sheet_and_switches_back()
    {
        await using var campus = await shared.StartAsync();
        await campus.LinkAsync();
        var (teacher, _) = await campus.OpenAsync(Lecturer);
        await teacher.PressAsync(campus.PeoplePage, "Save the groups", ("intake", campus.School.Group.Id));

        var sheet = await teacher.LaunchAsync(
            campus.Platform,
            campus.ClickOf(Lecturer with { Role = PlatformPerson.Learner })
        );
        Assert.StartsWith("/sheets/", sheet.Path);
        Assert.Equal(HttpStatusCode.Forbidden, (await teacher.GetAsync(campus.Homework.Address)).Status);

        Assert.Equal(
            campus.Homework.Address,
            (await teacher.LaunchAsync(campus.Platform, campus.ClickOf(Lecturer))).Path
        );
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
    }

    [Fact]
    public async Task Two_tabs_start_one_course_and_unlinking_keeps_its_students()
    {
        await using var campus = await shared.StartAsync();
        Assert.Contains("not linked", (await campus.OpenAsync(Anna)).Page.Problem);
        var before = (await campus.Site.Store.ListAsync(Course.Set)).Count;
        var (teacher, first) = await campus.OpenAsync(Lecturer);
        first = await teacher.SubmitAsync(first, "Continue");
        var second = await teacher.LaunchAsync(campus.Platform, new Click(Lecturer, Activity: null));
        Assert.Contains(
            "time zone",
            (await teacher.SubmitAsync(first, "Start the course", ("TimeZone", "Mars"))).Problem
        );

        await teacher.SubmitAsync(first, "Start the course");
        await teacher.SubmitAsync(second, "Start the course");

        var course = Assert.Single((await campus.Site.Store.ListAsync(Course.Set)).Skip(before)).Value;
        var link = Assert.Single(await campus.Site.Get<CourseLinking>().OfCourseAsync(course.Id));
        await teacher.PressAsync($"/teacher/courses/{link.CourseId}/lti", "Unlink the Moodle course");
        Assert.Contains("not linked", (await campus.OpenAsync(Anna)).Page.Problem);
        Assert.Equal(
            [("Алова Анна", null), ("Белов Борис", "102")],
            (await campus.Site.Get<Enrolment>().StudentsAsync(link.IntakeGroupId!)).Select(one =>
                (one.Name, one.RecordBook)
            )
        );
    }

    [Fact]
    public async Task Moodle_names_no_list_until_an_activity_is_saved_and_it_is_fetched_as_soon_as_one_is()
    {
        await using var campus = await shared.StartAsync();
        var first = new Click(Lecturer, Activity: null)
        {
            Alter = claims => claims.Remove("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"),
        };
        var (teacher, page) = await campus.OpenAsync(first);
        page = await teacher.SubmitAsync(await teacher.SubmitAsync(page, "Continue"), "Start the course");
        Assert.Contains("comes once you save this activity", page.Text);

        page = await teacher.LaunchAsync(campus.Platform, new Click(Lecturer));

        Assert.Contains("Students in the Moodle course: 2.", page.Text);
    }

    private static async Task<StaffRole> RoleAsync(Campus campus, PlatformPerson person)
    {
        var actor = new Actor((await campus.LinkOfAsync(person)).TeacherId!, "");
        return (await campus.Site.Get<AccessPolicy>().GrantAsync(actor, campus.School.Course.Id)).Role;
    }
}
