using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Tests.Assignments;

public sealed class RegradingTests
{
    [Fact]
    public async Task A_content_fix_changes_no_mark_until_the_teacher_has_previewed_and_applied_it()
    {
        var modulus = "100";
        await using var site = await TieTask.StartSiteAsync(() => modulus);
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        using var teacher = await homework.School.TeacherAsync();
        await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));
        await homework.AnswerAsync(1, ("sigma", "40"), ("epsilon", "0.0004"), ("delta", "0.8"));
        await homework.AnswerAsync(2, ("sigma", "60"));
        Assert.DoesNotContain(
            "Preview the regrade",
            (await teacher.GetAsync(homework.Address)).Text,
            StringComparison.Ordinal
        );

        modulus = "200";
        await site.RestartAsync();
        var preview = await teacher.GetAsync((await teacher.GetAsync(homework.Address)).Link("Preview the regrade"));

        Assert.Equal(["Student 2", "Student 1"], preview.All("#regrades tbody th"));
        Assert.Equal(["100 %", "67 %", "67 %", "100 %"], preview.All("#regrades td.number"));
        Assert.Equal(["67", "100", "33"], (await teacher.GetAsync(homework.Address)).All(".score"));
        Assert.Contains(
            "changed again",
            (await teacher.SubmitAsync(preview, "Apply the regrade", ("previewed", "another"))).Problem,
            StringComparison.Ordinal
        );

        var applied = await teacher.SubmitAsync(preview, "Apply the regrade");
        Assert.Equal(["100", "67", "33"], applied.All(".score"));
        Assert.DoesNotContain("Preview the regrade", applied.Text, StringComparison.Ordinal);
        Assert.Equal("20 kN", (await homework.SheetAsync(1)).Given["N"]);
    }

    [Fact]
    public async Task Terms_that_move_a_mark_are_previewed_first()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, students: 1));
        using var teacher = await homework.School.TeacherAsync();
        await homework.AnswerAsync(0, ("sigma", "20.8"));

        var preview = await teacher.PressAsync(homework.Address + "/settings", "Save", ("Settings.Tolerance", "5"));

        Assert.Equal(["0 %", "33 %"], preview.All("#regrades td.number"));
        Assert.Equal(0, (await homework.SheetAsync()).Progress.Score);
        Assert.Equal("33", (await teacher.SubmitAsync(preview, "Save and regrade")).TextOf(".score"));
    }

    [Fact]
    public async Task An_extension_lifts_the_penalty_and_the_closing_for_one_student_and_can_be_taken_back()
    {
        await using var site = await TieTask.StartSiteAsync();
        var due = site.Clock.GetUtcNow().AddDays(1);
        var homework = await Homework.IssueAsync(
            await School.CreateAsync(site, students: 2),
            new SheetRules
            {
                DueAt = due,
                ClosesAt = due.AddDays(2),
                LatePenalty = 0.4,
            }
        );
        using var teacher = await homework.School.TeacherAsync();
        site.Clock.Advance(TimeSpan.FromDays(2));
        await homework.AnswerAsync(0, ("sigma", "20"));
        await homework.AnswerAsync(1, ("sigma", "40"));
        Assert.Equal(["!", "!"], (await teacher.GetAsync(homework.Address)).All(".sign"));

        Assert.Contains("must be later", (await ExtendAsync("2026-09-01T12:00")).Problem, StringComparison.Ordinal);
        var extended = await teacher.SubmitAsync(await ExtendAsync("2026-09-09T12:00"), "Change the deadline");
        site.Clock.Advance(TimeSpan.FromDays(2));
        await homework.AnswerAsync(0, ("epsilon", "0.0001"));
        await Assert.ThrowsAsync<BadInputException>(() => homework.AnswerAsync(1, ("epsilon", "0.0002")));
        Assert.Equal(["67", "20"], (await teacher.GetAsync(homework.Address)).All(".score"));
        using var student = await homework.School.StudentAsync();
        Assert.Contains("Due 09.09.2026 12:00", (await student.GetAsync("/student")).Text, StringComparison.Ordinal);

        var preview = await teacher.SubmitAsync(extended, "take back");
        Assert.Equal(["67 %", "40 %"], preview.All("#regrades td.number"));
        await teacher.SubmitAsync(preview, "Change the deadline");
        Assert.Equal(["40", "20"], (await teacher.GetAsync(homework.Address)).All(".score"));

        Task<WebPage> ExtendAsync(string until) =>
            teacher.PressAsync(homework.Address + "/variants", "Extend", ("Until", until));
    }

    [Fact]
    public async Task A_tests_hidden_fields_do_not_tell_that_it_is_solved()
    {
        await using var site = await TieTask.StartSiteAsync();
        var rules = new SheetRules
        {
            Feedback = FeedbackTime.AfterClosing,
            ClosesAt = site.Clock.GetUtcNow().AddHours(5),
        };
        var homework = await Homework.IssueAsync(await School.CreateAsync(site), rules);
        using var student = await homework.School.StudentAsync();

        Assert.Equal(await LayoutAsync("0.7"), await LayoutAsync("0.2"));

        async Task<string?> LayoutAsync(string delta)
        {
            await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", delta));
            return (await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}"))
                .Document.QuerySelector("[name=layout]")!
                .GetAttribute("value");
        }
    }

    [Fact]
    public async Task A_students_overview_hides_a_tests_mark_until_it_is_closed()
    {
        await using var site = await TieTask.StartSiteAsync();
        var rules = new SheetRules
        {
            Feedback = FeedbackTime.AfterClosing,
            ClosesAt = site.Clock.GetUtcNow().AddHours(5),
        };
        var homework = await Homework.IssueAsync(await School.CreateAsync(site), rules);
        using var teacher = await homework.School.TeacherAsync();
        using var student = await homework.School.StudentAsync();
        await homework.AnswerAsync(0, ("sigma", "20"));

        var during = await student.GetAsync("/student");
        Assert.Equal(
            ("after closing", "", "5 h left"),
            (during.TextOf("td.number"), during.TextOf(".total"), during.TextOf(".assignment .badge"))
        );
        Assert.Null(during.Document.QuerySelector("meter"));

        await teacher.SubmitAsync(
            await teacher.PressAsync(homework.Address + "/settings", "Close now"),
            "Yes, close it"
        );
        site.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal("So far: 33 %, mark 3 (10-point)", (await student.GetAsync("/student")).TextOf(".total"));
    }
}
