using System.Globalization;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.KnownFaults;

/// <summary>Faults that graders are known for when time passes: edits, sessions and deadlines.</summary>
public sealed class TimeFaultTests
{
    [Fact]
    public async Task Editing_a_problem_does_not_change_or_break_a_variant_that_is_begun()
    {
        var modulus = "200";
        await using var site = await TieTask.StartSiteAsync(() => modulus);
        using var desk = await Desk.OpenAsync(site, TieTask.Id);
        await desk.CheckAsync("sigma", "20");

        foreach (var (edit, step, typed) in new[] { ("70", "epsilon", "0.0001"), ("( broken", "delta", "0.2") })
        {
            modulus = edit;
            await site.RestartAsync();
            Assert.Equal("correct", await desk.VerdictAsync(step, typed));
        }

        Assert.Equal("100 %", (await desk.Student.GetAsync(desk.Address)).TextOf("#score"));
    }

    [Fact]
    public async Task Answers_typed_before_a_sign_in_expires_are_there_afterwards_and_are_not_graded_as_blanks()
    {
        await using var site = await TieTask.StartSiteAsync();
        using var desk = await Desk.OpenAsync(site, TieTask.Id);
        var open = await desk.CheckAsync("sigma", "20");
        site.Clock.Advance(TimeSpan.FromDays(30));

        var held = await desk.Student.SubmitAsync(
            open,
            "Hand in",
            ("answer-epsilon", "0,0001"),
            ("answer-delta", "0,2")
        );
        Assert.Equal(
            ("Your session has ended", SheetState.InProgress),
            (held.TextOf("h1"), (await desk.Homework.SheetAsync()).State)
        );
        await desk.Student.SignInAsync(await desk.Homework.School.CodeAsync());
        var back = await desk.Student.SubmitAsync(held, "2. Back to the sheet");

        Assert.Equal(
            ["20", "0,0001", "0,2"],
            back.Document.QuerySelectorAll("input[name^=answer-]").Select(field => field.GetAttribute("value"))
        );
        Assert.Equal("100 %", (await desk.Student.SubmitAsync(back, "Hand in")).TextOf("#score"));
    }

    // New York is four hours behind UTC in summer and five in winter; Vladivostok is ten ahead all year.
    [Theory]
    [InlineData("America/New_York", "2026-10-31T23:59", "2026-11-01T03:59Z", "31.10.2026 23:59")]
    [InlineData("America/New_York", "2026-11-01T23:59", "2026-11-02T04:59Z", "01.11.2026 23:59")]
    [InlineData("Asia/Vladivostok", "2026-11-01T08:00", "2026-10-31T22:00Z", "01.11.2026 08:00")]
    public async Task A_deadline_is_entered_and_shown_in_the_courses_named_time_zone(
        string zone,
        string typed,
        string moment,
        string shown
    )
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        using var student = await school.StudentAsync();
        await teacher.PressAsync($"/teacher/courses/{school.Course.Id}", "Save", ("TimeZone", zone));

        var issued = await teacher.PressAsync(
            school.GroupAddress + "/issue",
            "Issue",
            ("Tasks", TieTask.Id),
            ("Settings.Due", typed)
        );

        var sheet = (await site.Get<SheetStore>().FindAsync(StudentSheet.ByOwner, school.Students[0].Id)).Single();
        Assert.Equal(DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture), sheet.Rules.DueAt);
        Assert.All([issued, await student.GetAsync("/student"), await student.GetAsync($"/sheets/{sheet.Id}")], page =>
            Assert.Contains($"{shown} ({zone})", page.Text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Lateness_follows_the_submission_and_still_applies_after_a_teachers_marking()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(
            await School.CreateAsync(site),
            new SheetRules { DueAt = site.Clock.GetUtcNow().AddDays(1), LatePenalty = 0.25 }
        );
        await homework.AnswerAsync(0, ("sigma", "20"));
        site.Clock.Advance(TimeSpan.FromDays(2));
        await homework.AnswerAsync(1, ("sigma", "40"));
        site.Clock.Advance(TimeSpan.FromDays(5));
        using var teacher = await homework.School.TeacherAsync();

        // The third handed a paper in on time, and the teacher types it in a week later.
        await teacher.PressAsync(
            $"/sheets/{(await homework.SheetAsync(2)).Id}/paper",
            "Enter and grade",
            ("SubmittedAt", "2026-09-01T12:00"),
            ("answer-sigma", "60")
        );
        Assert.Equal(["33", "25", "33"], (await teacher.GetAsync(homework.Address)).All(".score"));
        foreach (var sheet in await homework.SheetsAsync())
        {
            var page = await teacher.PressAsync($"/sheets/{sheet.Id}/review", "Accept", ("percent", "80"));
            if (sheet.Owner == homework.School.Students[1].Id)
            {
                await teacher.SubmitAsync(page, "Save as shown");
            }
        }

        Assert.Equal(["80", "60", "80"], (await teacher.GetAsync(homework.Address)).All(".score"));
    }
}
