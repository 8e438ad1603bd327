using System.Net;
using Tutor.App.Tests.Work;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Marks;

public class NothingDroppedTests
{
    [Fact]
    public async Task Withdrawing_names_the_own_marks_that_would_go_and_asks_again_if_there_are_more()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "70"));

        var asked = await lesson.Teacher.PressAsync(lesson.Terms, "Withdraw the assignment");
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("remark", "Oral"));
        var again = await lesson.Teacher.SubmitAsync(asked, "Withdraw, and delete them");

        Assert.Contains("own marks (1) and remarks (0)", asked.TextOf("#losses"));
        Assert.Contains("own marks (1) and remarks (1)", again.TextOf("#losses"));
        Assert.Equal(70, await lesson.PercentAsync());
        await lesson.Teacher.SubmitAsync(again, "Withdraw, and delete them");
        Assert.Empty(await lesson.Homework.SheetsAsync());
    }

    [Theory]
    [InlineData("Return with remarks")]
    [InlineData("css=[name=at][value=sigma]")]
    public async Task Any_button_of_a_review_saves_the_remarks_under_all_steps_once(string button)
    {
        await using var lesson = await Lesson.StartAsync();
        var page = await lesson.Teacher.GetAsync(lesson.Review);
        (string, string)[] typed = [("remark", "Whole"), ("remark-sigma", "Area?"), ("remark-delta", "Units")];

        await lesson.Teacher.SubmitAsync(page, button, typed);
        await lesson.Teacher.SubmitAsync(page, button, typed);

        Assert.Equal(
            [(null, "Whole"), ("sigma", "Area?"), ("delta", "Units")],
            (await lesson.ProgressAsync()).Remarks.Select(remark => (remark.StepId, remark.Text))
        );
    }

    [Fact]
    public async Task A_returned_sheet_lists_its_remarks_at_the_top()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.Teacher.PressAsync(lesson.Review, "Return with remarks", ("remark-delta", "Units"));

        Assert.Equal(["Elongation: Units"], (await lesson.Student.GetAsync(lesson.Sheet)).All("#step-remarks li"));
    }

    [Fact]
    public async Task A_remark_outlives_an_ended_sign_in()
    {
        await using var lesson = await Lesson.StartAsync();
        var page = await lesson.Teacher.GetAsync(lesson.Review);
        await lesson.Teacher.SubmitAsync(page, "Sign out");

        var held = await lesson.Teacher.SubmitAsync(page, "Accept", ("remark-sigma", "Area?"));
        await lesson.Teacher.SignInAsync(lesson.Homework.School.Teacher.Login, School.Password);
        var back = await lesson.Teacher.SubmitAsync(held, "css=main button.primary");
        await lesson.Teacher.SubmitAsync(back, "Accept");

        Assert.Equal(HttpStatusCode.Unauthorized, held.Status);
        Assert.Equal("Area?", (await lesson.ProgressAsync()).Remarks.Single().Text);
    }

    [Fact]
    public async Task A_test_shows_the_time_left_and_no_late_penalty_and_after_closing_what_came_too_late()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Test with { LatePenalty = 0.2 });
        var page = await lesson.Student.GetAsync(lesson.Sheet);
        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));

        var late = await lesson.Student.CheckAsync(page, "sigma", "20");

        Assert.Equal("3:00:00", page.TextOf("#time-left"));
        Assert.DoesNotContain("later", page.TextOf(".terms"));
        Assert.Equal("Typed, but not saved: “20”.", late.TextOf(".unsaved"));
    }

    [Fact]
    public async Task Closing_is_confirmed_keeps_the_deadline_and_can_be_undone()
    {
        var planned = Lesson.Late with { ClosesAt = Lesson.Noon.AddDays(3) };
        await using var lesson = await Lesson.StartAsync(planned);

        var asked = await lesson.Teacher.PressAsync(lesson.Terms, "Close now");
        Assert.Contains("solutions open to the students at once", asked.TextOf("#closing"));
        Assert.Equal(planned, (await lesson.Homework.SheetAsync()).Rules);

        await lesson.Teacher.SubmitAsync(asked, "Yes, close it");
        Assert.Equal(
            planned with
            {
                ClosesAt = lesson.Site.Clock.GetUtcNow(),
            },
            (await lesson.Homework.SheetAsync()).Rules
        );

        lesson.Site.Clock.Advance(TimeSpan.FromMinutes(1));
        await lesson.Teacher.PressAsync(lesson.Terms, "Save", ("Settings.Title", "Renamed"));
        Assert.True((await lesson.Homework.SheetAsync()).IsClosed(lesson.Site.Clock.GetUtcNow()));

        await lesson.Teacher.PressAsync(lesson.Terms, "Undo the closing");
        var rules = (await lesson.Homework.SheetAsync()).Rules;
        Assert.Equal((planned.DueAt, planned.ClosesAt), (rules.DueAt, rules.ClosesAt));
    }
}
