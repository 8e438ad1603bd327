using System.IO.Compression;
using System.Net;
using Microsoft.AspNetCore.Http;
using Tutor.Classroom.Administration;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;
using static Tutor.App.Tests.Launching.Campus;

namespace Tutor.App.Tests.Launching;

[Collection<OnSharedSite>]
public sealed class PeopleTests(SharedSite shared)
{
    private const string Waits = "Your teacher has to confirm you";
    private static readonly PlatformPerson Vera = new("v", "Волкова", "Вера") { Email = "v@example.test" };

    [Fact]
    public async Task Listed_students_are_matched_by_address_or_number_and_land_on_their_own_sheets()
    {
        await using var campus = await shared.StartAsync();

        var (_, page) = await campus.LinkAsync();

        Assert.Equal(campus.Homework.Address, page.Path);
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
        Assert.Equal(await campus.SheetAddressAsync(0), (await campus.OpenAsync(Anna)).Page.Path);
        var (boris, sheet) = await campus.OpenAsync(Boris);
        Assert.Equal(await campus.SheetAddressAsync(1), sheet.Path);
        Assert.Equal(HttpStatusCode.NotFound, (await boris.GetAsync(await campus.SheetAddressAsync(0))).Status);
        Assert.Equal(2, campus.Platform.Asked.Count(path => path.EndsWith("/members", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_name_alone_waits_for_the_teacher_and_is_not_left_in_the_last_persons_session()
    {
        await using var campus = await shared.StartAsync();
        var boris = campus.People[2] = Boris with { Number = null };
        var (teacher, page) = await campus.LinkAsync();
        var (computer, _) = await campus.OpenAsync(Anna);

        var waiting = await computer.LaunchAsync(campus.Platform, campus.ClickOf(boris));

        Assert.Equal(Waits, waiting.TextOf("h1"));
        Assert.StartsWith("/sign-in", (await computer.GetAsync("/student")).Path);
        Assert.Equal(campus.PeoplePage, page.Path);
        Assert.Equal("Белов Борис Олегович, T-1, 0102", page.TextOf(".doubts [selected]"));

        Assert.EndsWith("confirm: 1", (await teacher.GetAsync("/teacher")).TextOf(".notice.warn"));
        await teacher.SubmitAsync(page, "Confirm");
        Assert.Equal("", (await teacher.SubmitAsync(page, "Confirm")).Problem);

        Assert.Equal(await campus.SheetAddressAsync(1), (await computer.GetAsync(waiting.Link("Check again"))).Path);
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
    }

    [Fact]
    public async Task One_who_copies_a_classmates_name_and_number_gets_no_sheet_and_a_wrong_match_can_be_undone()
    {
        await using var campus = await shared.StartAsync();
        var copier = Boris with { Id = "x" };
        campus.People.Add(copier);
        var (teacher, page) = await campus.LinkAsync();
        var (real, fake, studentId) = (
            await campus.FieldOfAsync(Boris),
            await campus.FieldOfAsync(copier),
            campus.School.Students[1].Id
        );
        Assert.Equal(Waits, (await campus.OpenAsync(copier)).Page.TextOf("h1"));
        Assert.Empty(page.All(".doubts [selected]"));

        var both = await teacher.SubmitAsync(page, "Confirm", (real, studentId), (fake, studentId));
        Assert.Contains("chosen for two people", both.Problem);
        var mistaken = await teacher.SubmitAsync(page, "Confirm", (fake, studentId));
        var (intruder, sheet) = await campus.OpenAsync(copier);
        Assert.Equal(HttpStatusCode.Conflict, (await teacher.SubmitAsync(page, "Confirm", (fake, "none"))).Status);
        var undone = await teacher.SubmitAsync(mistaken, "Undo the match", ("personId", fake[4..]));
        await teacher.SubmitAsync(undone, "Confirm", (real, studentId), (fake, "none"));

        Assert.StartsWith("/sign-in", (await intruder.GetAsync(sheet.Path)).Path);
        Assert.Contains("not in this course's list", (await campus.OpenAsync(copier)).Page.Problem);
        Assert.Equal(await campus.SheetAddressAsync(1), (await campus.OpenAsync(Boris)).Page.Path);
    }

    [Fact]
    public async Task Nobody_is_added_unasked_while_a_listed_student_may_be_the_same_person_in_other_letters()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var teacher = await campus.School.TeacherAsync();
        await teacher.PressAsync(campus.PeoplePage, "Save the groups", ("intake", campus.School.Group.Id));
        await campus
            .Site.Get<RosterImport>()
            .ImportAsync(
                new(campus.School.Teacher.Id, ""),
                campus.School.Course,
                "T-1",
                [new("Гусев Глеб", null, null, null, 1), new("Выбывший Иван", null, null, null, 2)]
            );
        var gleb = new PlatformPerson("g", "Gusev", "Gleb");
        campus.People.Add(gleb);

        var page = await teacher.PressAsync(campus.PeoplePage, "Fetch the list");
        var listed = await campus.StudentsAsync();
        Assert.Equal(4, listed.Count);
        Assert.EndsWith("another spelling: Гусев Глеб, Выбывший Иван.", page.TextOf(".notice.warn"));
        await teacher.SubmitAsync(page, "Confirm", (await campus.FieldOfAsync(gleb), listed[2].Id));

        Assert.StartsWith("/sheets/", (await campus.OpenAsync(gleb)).Page.Path);
        Assert.StartsWith("/sheets/", (await campus.OpenAsync(Vera)).Page.Path);
        Assert.Equal(
            ["Гусев Глеб", "Выбывший Иван", "Волкова Вера"],
            (await campus.StudentsAsync()).Skip(2).Select(one => one.Name)
        );
    }

    [Fact]
    public async Task Launches_at_once_add_each_newcomer_once()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var teacher = await campus.School.TeacherAsync();
        await teacher.PressAsync(campus.PeoplePage, "Save the groups", ("intake", campus.School.Group.Id));
        PlatformPerson[] people = [Vera, Vera, Vera, new("g", "Гусев", "Глеб")];

        var opened = await Task.WhenAll(people.Select(campus.OpenAsync));

        Assert.All(opened, one => Assert.StartsWith("/sheets/", one.Page.Path));
        Assert.Equal(2, opened.DistinctBy(one => one.Page.Path).Count());
        Assert.Equal(4, (await campus.StudentsAsync()).Count);
    }

    /// <summary>Moodle's list has no groups, and its launches only their ids.</summary>
    [Fact]
    public async Task Naming_a_moodle_group_moves_its_newcomers_there_with_their_work()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var teacher = await campus.School.TeacherAsync();
        var (vera, gleb) = (Vera with { Groups = "7,12" }, new PlatformPerson("g", "Гусев", "Глеб") { Groups = "12" });
        await teacher.PressAsync(campus.PeoplePage, "Save the groups", ("intake", campus.School.Group.Id));
        var before = (await campus.OpenAsync(vera)).Page.Path;
        await campus.OpenAsync(Anna with { Groups = "12" });

        await teacher.PressAsync(campus.PeoplePage, "Save the groups", ("group-12", "T-2"));

        Assert.Equal(before, (await campus.OpenAsync(vera)).Page.Path);
        Assert.StartsWith("/sheets/", (await campus.OpenAsync(gleb)).Page.Path);
        var made = (await campus.Site.Get<Courses>().GroupsAsync(campus.School.Course.Id))[1];
        Assert.Equal(
            ["Волкова Вера", "Гусев Глеб"],
            (await campus.Site.Get<Enrolment>().StudentsAsync(made.Id)).Select(one => one.Name)
        );
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
    }

    [Fact]
    public async Task A_list_that_is_cut_short_endless_or_elsewhere_changes_nobody()
    {
        await using var campus = await shared.StartLinkedAsync();
        await using var other = await TestPlatform.StartAsync(campus.Site);
        using var teacher = await campus.School.TeacherAsync();
        static IResult Leading(HttpRequest request, string next)
        {
            request.HttpContext.Response.Headers.Link = $"<{next}>; rel=next";
            return Results.Text("""{"members": []}""");
        }

        (Func<HttpRequest, IResult> SecondPage, string Cause)[] cases =
        [
            (_ => Results.StatusCode(500), "500"),
            (_ => Results.Text("{}"), "not a list"),
            (_ => Results.Redirect($"{other.Address}/courses/course-1/members"), "302"),
            (request => Leading(request, $"{other.Address}/courses/course-1/members"), "not its own"),
            (request => Leading(request, "?from=2"), "does not end"),
        ];
        foreach (var (secondPage, cause) in cases)
        {
            campus.Platform.Interfere = request => request.Query.ContainsKey("from") ? secondPage(request) : null;
            Assert.Contains(cause, (await teacher.PressAsync(campus.PeoplePage, "Fetch the list")).Problem);
            Assert.False((await campus.LinkOfAsync(Boris)).HasLeft);
        }

        Assert.Empty(other.Asked);
        campus.Platform.Interfere = _ => null;
        campus.Platform.ForgetTokens();
        campus.People.Remove(Boris);
        Assert.Contains(
            "Белов Борис has left",
            (await teacher.PressAsync(campus.PeoplePage, "Fetch the list")).TextOf(".learners")
        );
        Assert.Equal(campus.School.Students, await campus.StudentsAsync());
    }

    [Fact]
    public async Task One_person_works_in_two_courses_in_two_tabs()
    {
        await using var campus = await shared.StartLinkedAsync();
        campus.Platform.Courses["course-2"] = [Lecturer, Anna];
        var (teacher, page) = await campus.OpenAsync(new Click(Lecturer, Course: "course-2"));
        page = await teacher.SubmitAsync(page, "Start the course");
        page = await teacher.PressAsync(
            page.Link("Issue to course-2"),
            "css=.actions button.primary",
            ("Tasks", TieTask.Id)
        );
        await teacher.SubmitAsync(page, "Choose");
        var (anna, first) = await campus.OpenAsync(Anna);

        var second = await anna.LaunchAsync(campus.Platform, new Click(Anna, Course: "course-2"));
        var answered = await anna.SubmitAsync(first, "css=.step button", ("answer-sigma", "20"));

        Assert.StartsWith("/sheets/", second.Path);
        Assert.NotEqual(first.Path, second.Path);
        Assert.Equal("", answered.Problem);
        Assert.NotNull((await campus.Homework.SheetAsync()).Progress.AnsweredAt);
        var home = await anna.GetAsync(answered.Link("My assignments"));
        Assert.EndsWith("Test course", home.TextOf("main > .eyebrow"));
        Assert.EndsWith(
            "Title of course-2",
            (await anna.GetAsync(home.Link("Title of course-2"))).TextOf("main > .eyebrow")
        );
        Assert.Equal("/sign-in", (await anna.SubmitAsync(answered, "Sign out")).Path);
    }

    [Fact]
    public async Task What_is_known_from_the_platform_is_exported_and_erased_with_the_student_and_the_course()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (site, student) = (campus.Site, campus.School.Students[0]);
        var administrator = new Actor(campus.School.Teacher.Id, "");

        using var archive = new ZipArchive(
            new MemoryStream(await site.Get<PersonalData>().ExportAsync(administrator, student.Id))
        );
        Assert.NotNull(archive.GetEntry($"lti-people/{(await campus.LinkOfAsync(Anna)).Id}.json"));
        await site.Get<Erasure>().EraseStudentAsync(administrator, student.Id, student.Name);
        Assert.Equal(["b", "t"], (await campus.FindAsync(PersonLink.Set)).Select(one => one.UserId).Order());
        await site.Get<Erasure>().EraseCourseAsync(administrator, campus.School.Course.Id, campus.School.Course.Title);

        Assert.Empty(await campus.FindAsync(PersonLink.Set));
        Assert.Empty(await campus.FindAsync(ActivityLink.Set));
        Assert.Contains("not linked", (await campus.OpenAsync(Boris)).Page.Problem);
    }
}
