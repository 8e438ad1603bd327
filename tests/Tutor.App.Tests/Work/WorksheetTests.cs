using System.Net;
using System.Text.RegularExpressions;
using Tutor.Classroom.Work;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

public sealed partial class WorksheetTests
{
    [Fact]
    public async Task A_step_is_checked_alone_and_what_is_typed_elsewhere_is_kept_unjudged()
    {
        await using var desk = await Desk.OpenAsync();
        var page = await desk.PageAsync();

        page = await desk.Student.SubmitAsync(
            page,
            SheetVisits.CheckButton("delta"),
            page.Typed("delta", "0,02 cm"),
            page.Typed("sigma", "7")
        );

        Assert.Equal(
            ("blank", "blank", "correct"),
            (page.VerdictOf("sigma"), page.VerdictOf("epsilon"), page.VerdictOf("delta"))
        );
        Assert.Contains("0.2 mm", page.TextOf($"{Row("delta")} .verdict"));
        Assert.Equal("7", page.FieldOf("sigma")!.GetAttribute("value"));
        Assert.Equal("33 %", page.Score());
    }

    [Fact]
    public async Task A_slip_is_named_and_carried_and_recomputing_after_it_costs_nothing()
    {
        await using var desk = await Desk.OpenAsync();
        await desk.CheckAsync("sigma", "10");
        await desk.CheckAsync("epsilon", "0.00005");
        var page = await desk.CheckAsync("delta", "0.1");

        Assert.Equal(
            ("wrong", "carried", "carried"),
            (page.VerdictOf("sigma"), page.VerdictOf("epsilon"), page.VerdictOf("delta"))
        );
        Assert.Contains("Half of the force", page.FeedbackOf("sigma"));
        Assert.Contains("Your method is right", page.FeedbackOf("delta"));
        Assert.Equal(
            "#" + page.Document.QuerySelector(Row("sigma"))!.Id,
            page.Document.QuerySelector($"{Row("delta")} .pointer")!.GetAttribute("href")
        );
        Assert.Equal("67 %", page.Score());

        // One miss at 10 % of one step in three is all that is ever paid.
        page = await desk.CheckAsync("sigma", "20");
        Assert.Equal(
            ("correct", "stale", "stale"),
            (page.VerdictOf("sigma"), page.VerdictOf("epsilon"), page.VerdictOf("delta"))
        );
        Assert.Equal("97 %", page.Score());
        await desk.CheckAsync("epsilon", "1e-4");
        page = await desk.CheckAsync("delta", "0.2");
        Assert.Equal("97 %", page.Score());
        Assert.Contains("The task is solved", page.Text);
    }

    [Fact]
    public async Task Attempts_and_their_feedback_are_there_after_a_restart()
    {
        await using var desk = await Desk.OpenAsync(language: "ru");
        await desk.CheckAsync("sigma", " 10,0 МПа");
        await desk.CheckAsync("sigma", "100/5");
        await desk.CheckAsync("epsilon", "3");

        await desk.Site.RestartAsync();

        var page = await desk.PageAsync();
        Assert.Equal(
            ("100/5", "correct", "wrong"),
            (page.FieldOf("sigma")!.GetAttribute("value"), page.VerdictOf("sigma"), page.VerdictOf("epsilon"))
        );
        using var teacher = await desk.School.TeacherAsync();
        var review = await teacher.GetAsync(desk.Address);
        Assert.Equal(
            [" 10,0 МПа", "100/5"],
            review.Document.QuerySelectorAll($"{Row("sigma")} kbd").Select(typed => typed.TextContent)
        );
        Assert.Contains("Взята половина силы", review.TextOf($"{Row("sigma")} .history"));
    }

    [Fact]
    public async Task Hints_open_in_order_and_are_recorded_and_paid_for()
    {
        await using var desk = await Desk.OpenAsync();
        Assert.Equal(HttpStatusCode.BadRequest, (await AskAsync(2)).Status);

        var page = await desk.Student.SubmitAsync(await desk.PageAsync(), "Hint (−10 %)");
        page = await desk.Student.SubmitAsync(page, "Show the formula (−10 %)");
        page = await desk.Student.SubmitAsync(page, "Put my numbers in (−10 %)");
        Assert.Equal(3, page.All($"{Row("sigma")} .hints > ol > li").Count);
        Assert.Contains("With your own numbers", page.TextOf(".hints"));
        Assert.Equal(HttpStatusCode.BadRequest, (await AskAsync(4)).Status);
        await AskAsync(3);

        Assert.Equal([1, 2, 3], (await desk.HistoryAsync()).Select(entry => entry.Rung));
        Assert.Equal("23 %", (await desk.CheckAsync("sigma", "20")).Score());

        async Task<WebPage> AskAsync(int rung) =>
            await desk.Student.SubmitAsync(
                await desk.PageAsync(),
                "css=.finish [value=all]",
                ("do", $"hint:sigma:{rung}")
            );
    }

    [Fact]
    public async Task A_step_locks_when_its_attempts_are_spent_and_its_value_then_opens()
    {
        await using var desk = await Desk.OpenAsync(new SheetRules { Attempts = 1 });
        Assert.Equal("unreadable", (await desk.CheckAsync("sigma", "20 kN")).VerdictOf("sigma"));
        var open = await desk.PageAsync();
        var page = await desk.CheckAsync("sigma", "7");

        Assert.True(page.FieldOf("sigma")!.HasAttribute("readonly"));
        Assert.Contains("No attempts are left", (await desk.Student.CheckAsync(open, "sigma", "20")).Problem);
        for (var rung = 1; rung <= Worksheet.ValueRung; rung++)
        {
            page = await desk.Student.SubmitAsync(page, $"css=[value='hint:sigma:{rung}']");
        }

        Assert.Contains("20", page.TextOf(".hints > ol > li:last-child"));
        Assert.Equal("0 %", page.Score());
    }

    [Fact]
    public async Task The_page_is_the_same_whatever_the_key_is_until_the_formula_is_earned()
    {
        await using var one = await Desk.OpenAsync(modulus: "200");
        await using var other = await Desk.OpenAsync(modulus: "137");

        await CompareAsync(desk => desk.PageAsync(), isSame: true);
        await CompareAsync(desk => desk.CheckAsync("sigma", "20"), isSame: true);
        await CompareAsync(desk => desk.CheckAsync("delta", "777.123"), isSame: true);
        await CompareAsync(desk => desk.Student.PressAsync(desk.Address, "css=[value='hint:epsilon:1']"), isSame: true);
        await CompareAsync(
            desk => desk.Student.PressAsync(desk.Address, "css=[value='hint:epsilon:2']"),
            isSame: false
        );
        Assert.Equal(HttpStatusCode.NotFound, (await one.Student.GetAsync($"{one.Address}/solution")).Status);

        async Task CompareAsync(Func<Desk, Task<WebPage>> act, bool isSame)
        {
            var pages = await Task.WhenAll(
                new[] { one, other }.Select(async desk =>
                    Token().Replace((await act(desk)).Html.Replace(desk.SheetId, ""), "")
                )
            );
            Assert.Equal(isSame, pages[0] == pages[1]);
        }
    }

    [Fact]
    public async Task Markup_in_an_answer_stays_text_for_student_and_teacher()
    {
        const string markup = "\"><img id=planted src=x> [a](//planted) **b** {{ 6*7 }}";
        await using var desk = await Desk.OpenAsync();
        using var teacher = await desk.School.TeacherAsync();

        foreach (var page in new[] { await desk.CheckAsync("sigma", markup), await teacher.GetAsync(desk.Address) })
        {
            Assert.Equal(markup, page.FieldOf("sigma")!.GetAttribute("value"));
            Assert.Empty(page.All("#planted, [href*=planted], .feedback strong"));
        }
    }

    [Fact]
    public async Task A_form_sent_twice_counts_once_even_after_a_later_answer()
    {
        await using var desk = await Desk.OpenAsync();
        var page = await desk.PageAsync();

        await Task.WhenAll(desk.Student.CheckAsync(page, "sigma", "7"), desk.Student.CheckAsync(page, "sigma", "7"));
        await desk.CheckAsync("sigma", "20");
        await desk.Student.CheckAsync(page, "sigma", "7");

        Assert.Equal(["7", "20"], (await desk.HistoryAsync()).Select(entry => entry.Attempts.Single().Typed));
    }

    [GeneratedRegex("value=\"CfDJ8[^\"]*\"")]
    private static partial Regex Token();
}
