using System.Net;
using Tutor.App.Tests.Assignments;
using Tutor.Classroom;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.People;

/// <summary>Students who change their group or leave it. The first of the four has solved the homework.</summary>
public sealed class MoveTests
{
    [Fact]
    public async Task An_import_moves_a_student_with_their_code_and_work()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await ProgressTests.WorkedAsync(site);
        var (school, sheet) = (homework.School, await homework.SheetAsync());
        using var teacher = await school.TeacherAsync();

        var preview = await teacher.PressAsync(
            "/teacher/import",
            "Preview",
            ("Pasted", "ФИО;Группа;Зачётная книжка\nСтудент 1;T-2;001\nСтудент 2;T-1;002")
        );
        await teacher.SubmitAsync(preview, "Import the list");
        await Homework.IssueAsync(school, title: "Later");

        Assert.Equal("T-2: 0 new, 0 updated, 0 unchanged, 1 moved here", preview.All("caption")[0]);
        using var student = await school.StudentAsync();
        var home = await student.GetAsync("/student");
        Assert.Contains("T-2", home.TextOf(".eyebrow"), StringComparison.Ordinal);
        Assert.Equal(["Homework"], home.All(".assignment h2"));
        Assert.Equal(HttpStatusCode.OK, (await student.GetAsync($"/sheets/{sheet.Id}")).Status);
        Assert.Equal(HttpStatusCode.OK, (await teacher.GetAsync($"/sheets/{sheet.Id}")).Status);
        Assert.Equal(["100"], (await teacher.GetAsync($"/teacher/students/{sheet.Owner}")).All(".score"));
        Assert.Equal(
            "1;Студент 1;T-1;\"001\t\";s1@example.org;100;10;;;in progress;;moved to another group",
            (await GradebookAsync(teacher, school))[1]
        );
    }

    [Fact]
    public async Task A_sheet_brought_from_the_card_counts_in_the_new_group_and_a_return_keeps_the_place()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await ProgressTests.WorkedAsync(site);
        var (school, mover) = (homework.School, homework.School.Students[0]);
        var other = await SecondGroupAsync(school);
        await Homework.IssueAsync(other, title: "Theirs");
        using var teacher = await school.TeacherAsync();

        await teacher.PressAsync($"/teacher/students/{mover.Id}", "Move the student");

        Assert.Single(await site.Get<SheetStore>().FindAsync(StudentSheet.ByOwner, mover.Id));
        Assert.Equal(
            "2;Студент 1;T-2;\"001\t\";s1@example.org;100;10;in progress",
            (await GradebookAsync(teacher, other))[2]
        );
        using var student = await school.StudentAsync();
        Assert.Equal(["Theirs"], (await student.GetAsync("/student")).All(".assignment h2"));
        Assert.Contains(
            "Студент 1 moved to another group",
            (await teacher.GetAsync(homework.Address)).All("tbody .who")
        );

        await teacher.PressAsync($"/teacher/students/{mover.Id}", "Move the student");
        Assert.Equal(
            "1;Студент 1;T-1;\"001\t\";s1@example.org;100;10;in progress",
            (await GradebookAsync(teacher, school))[1]
        );
        Assert.Equal(4, (await site.Get<Enrolment>().EverInAsync(school.Group.Id)).Count);
    }

    [Fact]
    public async Task Begun_work_counts_in_a_later_assignment_of_its_title_and_in_no_other()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = (await ProgressTests.WorkedAsync(site)).School;
        var other = await SecondGroupAsync(school);
        await site.Get<Enrolment>().MoveAsync(new(school.Teacher.Id, ""), school.Students[0].Id, other.Group.Id);

        var (same, another) = (await Homework.IssueAsync(other), await Homework.IssueAsync(other, title: "Another"));

        Assert.Equal((1, 2), ((await same.SheetsAsync()).Count, (await another.SheetsAsync()).Count));
        using var teacher = await school.TeacherAsync();
        Assert.Contains(";100;10;", (await GradebookAsync(teacher, other))[2], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Homework_does_not_stand_in_for_a_test()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = (await ProgressTests.WorkedAsync(site)).School;
        var rules = new SheetRules
        {
            Feedback = FeedbackTime.AfterClosing,
            ClosesAt = site.Clock.GetUtcNow().AddDays(1),
        };
        var test = await Homework.IssueAsync(await SecondGroupAsync(school), rules);
        using var teacher = await school.TeacherAsync();

        await teacher.PressAsync($"/teacher/students/{school.Students[0].Id}", "Move the student");

        Assert.Contains(school.Students[0].Id, (await test.SheetsAsync()).Select(sheet => sheet.Owner));
    }

    [Fact]
    public async Task A_leaver_stays_in_the_gradebook_of_their_time_unless_entered_by_mistake()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = (await ProgressTests.WorkedAsync(site)).School;
        using var teacher = await school.TeacherAsync();
        string[] cards = [$"/teacher/students/{school.Students[0].Id}", $"/teacher/students/{school.Students[3].Id}"];
        await Task.WhenAll(cards.Select(card => teacher.PressAsync(card, "Remove from the list")));
        var later = await Homework.IssueAsync(school, title: "Later");

        var before = await GradebookAsync(teacher, school);
        await Task.WhenAll(cards.Select(card => teacher.PressAsync(card, "Entered by mistake: hide the blank rows")));

        Assert.Equal(2, (await later.SheetsAsync()).Count);
        Assert.Equal("1;Студент 1;T-1;\"001\t\";s1@example.org;100;10;;;in progress;;left", before[1]);
        Assert.Equal("4;Студент 4;T-1;\"004\t\";s4@example.org;;;;;issued;;left", before[4]);
        Assert.Equal(before[..4], await GradebookAsync(teacher, school));
        Assert.Equal(
            ["Студент 1 left", "Студент 2", "Студент 3"],
            (await teacher.GetAsync(school.GroupAddress)).All("tbody .who")
        );
    }

    [Fact]
    public async Task Nobody_is_moved_by_another_teacher_or_into_another_course()
    {
        await using var site = await TestSite.StartAsync();
        var (own, foreign) = (await School.CreateAsync(site), await School.CreateAsync(site, "stranger"));
        var (enrolment, student) = (site.Get<Enrolment>(), own.Students[0].Id);

        await Assert.ThrowsAsync<NotFoundException>(() =>
            enrolment.MoveAsync(new(own.Teacher.Id, ""), student, foreign.Group.Id)
        );
        await Assert.ThrowsAsync<NotFoundException>(() =>
            enrolment.ResetCodeAsync(new(foreign.Teacher.Id, ""), student)
        );
        await Assert.ThrowsAsync<NotFoundException>(() =>
            site.Get<RosterImport>()
                .ImportAsync(new(foreign.Teacher.Id, ""), own.Course, "X", [new("Lee Ann", null, null, null, 1)])
        );
    }

    private static async Task<School> SecondGroupAsync(School school)
    {
        var groups = await school
            .Site.Get<RosterImport>()
            .ImportAsync(new(school.Teacher.Id, ""), school.Course, "T-2", [new("Lee Ann", null, null, null, 1)]);
        return school with { Group = groups[0] };
    }

    private static async Task<string[]> GradebookAsync(Visitor teacher, School school) =>
        (await teacher.GetAsync(school.GroupAddress + "?handler=Csv")).Html.Split(
            "\r\n",
            StringSplitOptions.RemoveEmptyEntries
        );
}
