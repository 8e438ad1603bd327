using Microsoft.Playwright;
using Tutor.App.Tests;
using Tutor.Classroom.Work;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

/// <summary>
/// Tabs, reloads and clocks, which only a browser has. The first student's key is 20 MPa, 0.0001 and 0.2 mm.
/// </summary>
public sealed class MarksTests(Chromium chromium)
{
    [Theory]
    [InlineData("reload")]
    [InlineData("check all")]
    [InlineData("hand in")]
    public async Task An_unchecked_answer_in_an_old_tab_is_set_aside(string act)
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, students: 1));
        await using var tab = await OpenSheetAsync(homework);
        await Field(tab, "sigma").FillAsync("7");
        await homework.AnswerAsync(0, ("sigma", "20"));

        if (act == "hand in")
        {
            await tab.Page.GetByText("Hand the sheet in").ClickAsync();
        }

        await (
            act == "reload"
                ? tab.Page.ReloadAsync()
                : tab.PressAsync(act == "hand in" ? "Hand in" : "Check all that is typed")
        );

        await Expect(tab.Page.Locator(".unsaved")).ToContainTextAsync("You typed “7” here");
        await Expect(Field(tab, "sigma")).ToHaveValueAsync("20");
        Assert.Equal("20", (await homework.SheetAsync()).Progress.Find("sigma")?.Typed);
        await tab.Page.LoadedAsync();
        await tab.ScreenshotAsync("set-aside");
        await tab.PressAsync("Replace it with what I typed");
        await Expect(tab.Page.Locator("[data-step=sigma]")).ToHaveAttributeAsync("data-verdict", "wrong");
        await Expect(tab.Page.Locator(".unsaved")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_test_saves_the_answer_under_the_caret_and_reopening_it_warns_of_the_keys()
    {
        await using var site = await TieTask.StartSiteAsync();
        var rules = new SheetRules { Feedback = FeedbackTime.AfterClosing, DueAt = site.Clock.GetUtcNow().AddHours(1) };
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, students: 1), rules.AsTerms());
        await using var student = await OpenSheetAsync(homework);
        await using var teacher = await chromium.OpenAsync(site);
        await teacher.SignInAsync(homework.School.Teacher.Login, School.Password);

        await Field(student, "sigma").PressSequentiallyAsync("2");
        await Expect(student.Page.Locator("#state")).ToContainTextAsync("in progress");
        await Field(student, "sigma").PressSequentiallyAsync("0");
        await Expect(student.Page.Locator("[data-step=sigma] .verdict")).ToContainTextAsync("Saved: 20");
        await Expect(Field(student, "sigma")).ToBeFocusedAsync();
        await Expect(student.Page.Locator("#time-left")).ToContainTextAsync("59:");
        await student.InspectAsync("test-running");

        await teacher.Page.GotoAsync($"{homework.Address}/settings");
        await teacher.PressAsync("Close now");
        await Expect(teacher.Page.Locator("#closing")).ToBeVisibleAsync();
        await teacher.InspectAsync("closing");
        await teacher.PressAsync("Yes, close it");
        await Expect(teacher.Page.Locator(".score")).ToHaveTextAsync("33");
        site.Clock.Advance(TimeSpan.FromMinutes(1));
        await student.Page.ReloadAsync();
        await Expect(student.Page.Locator("[data-step=delta] .key")).ToContainTextAsync("0.2");

        await teacher.Page.GotoAsync($"{homework.Address}/settings");
        await teacher.PressAsync("Undo the closing");
        await Expect(teacher.Page.Locator("#regrades")).ToContainTextAsync("saw the keys");
        await teacher.InspectAsync("reopening");
        await teacher.Page.GetByLabel("Give new variants").CheckAsync();
        await teacher.PressAsync("Undo the closing");
        await Expect(teacher.Page.GetByRole(AriaRole.Status)).ToContainTextAsync("New variants given: 1");
    }

    [Fact]
    public async Task A_review_keeps_its_remarks_through_a_stale_view_and_a_late_penalty()
    {
        await using var site = await TieTask.StartSiteAsync();
        var rules = new SheetRules { DueAt = site.Clock.GetUtcNow().AddHours(1), LatePenalty = 0.2 };
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, students: 1), rules);
        await using var teacher = await chromium.OpenAsync(site);
        await teacher.SignInAsync(homework.School.Teacher.Login, School.Password);
        await teacher.Page.GotoAsync($"/sheets/{(await homework.SheetAsync()).Id}/review");
        site.Clock.Advance(TimeSpan.FromDays(1));
        await homework.AnswerAsync(0, ("sigma", "20"));

        await teacher.Page.Locator("[data-step=delta] .review summary").ClickAsync();
        await teacher.Page.FillAsync("[name=remark-delta]", "Finish this");
        await teacher.Page.FillAsync("[name=percent]", "7/10");
        await teacher.PressAsync("Return with remarks");
        await Expect(teacher.Page.Locator("#unseen")).ToContainTextAsync("Stress = 20");
        await teacher.InspectAsync("review-stale");
        await teacher.PressAsync("Return with remarks");
        await Expect(teacher.Page.Locator("#cautions")).ToContainTextAsync("is worth 56");
        await teacher.InspectAsync("review-caution");
        await teacher.PressAsync("Save with no penalty");

        await Expect(teacher.Page.GetByRole(AriaRole.Status)).ToContainTextAsync("The score is 70");
        await Expect(teacher.Page.Locator("[data-step=delta] .remark p")).ToHaveTextAsync("Finish this");
    }

    private static ILocator Field(Tab tab, string step) => tab.Page.Locator($"[name=answer-{step}]");

    private async Task<Tab> OpenSheetAsync(Homework homework)
    {
        var tab = await chromium.OpenAsync(homework.School.Site);
        await tab.SignInAsync(await homework.School.CodeAsync());
        await tab.Page.GotoAsync($"/sheets/{(await homework.SheetAsync()).Id}");
        await tab.Page.LoadedAsync();
        return tab;
    }
}
