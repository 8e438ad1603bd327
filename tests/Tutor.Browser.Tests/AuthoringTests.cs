using Microsoft.Playwright;
using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class AuthoringTests(Chromium chromium)
{
    private const float CheckMilliseconds = 120_000;

    [Fact]
    public async Task A_teacher_writes_publishes_and_issues_the_guides_task_and_a_student_is_told_their_slip()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        await using var teacher = await chromium.OpenAsync(site);
        var page = teacher.Page;
        page.SetDefaultTimeout(CheckMilliseconds);
        await StartDraftAsync(teacher, school);
        foreach (var (path, text) in Guide.FirstFiles)
        {
            await Field(page, path)
                .FillAsync(text.Replace("formula: F / A", "formula: F / d", StringComparison.Ordinal));
        }

        await teacher.PressAsync("Check");
        await teacher.FollowAsync("Steps, line 13");
        await teacher.InspectAsync("authoring-fault-en");
        await page.Keyboard.PressAsync("Shift+End");
        await page.Keyboard.TypeAsync("F / A");
        await teacher.PressAsync("Check");
        await page.Locator("#clean").WaitForAsync();
        await teacher.InspectAsync("authoring-preview-en");
        await teacher.PressAsync("Publish");
        await teacher.FollowAsync("Issue to T-1");
        await teacher.PressAsync("Issue");
        await page.GetByText("Variants issued: 3.").WaitForAsync();

        await using var student = await chromium.OpenAsync(site);
        await student.Page.GotoAsync("/sign-in");
        await student.Page.FillAsync("[name=code]", await school.CodeAsync());
        await student.PressAsync("Sign in with the code");
        await student.Page.Locator("main a[href^='/sheets/']").First.ClickAsync();
        var diameter = (
            await student
                .Page.Locator(".problem .givens tr", new() { HasText = "Diameter" })
                .Locator("td")
                .Last.InnerTextAsync()
        ).Split()[0];
        var area = student.Page.Locator("[data-step=A]");
        await area.GetByRole(AriaRole.Textbox).FillAsync($"3.1416 * {diameter}^2 mm^2");
        await area.GetByRole(AriaRole.Button, new() { Name = "Check" }).ClickAsync();

        // The rubric foresees no mistake in this step.
        await Expect(area.Locator(".feedback"))
            .ToContainTextAsync("A radius and a diameter seem to be mixed up", new() { Timeout = CheckMilliseconds });
        await student.ScreenshotAsync("authoring-diagnosis-en");
    }

    [Fact]
    public async Task What_was_typed_outlives_the_end_of_a_session()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        await using var teacher = await chromium.OpenAsync(site);
        await StartDraftAsync(teacher, school);
        await Field(teacher.Page, Guide.Rubric).FillAsync("an hour's work");

        await teacher.Page.Context.ClearCookiesAsync(new() { Name = "tutor-session" });
        await teacher.PressAsync("Save");
        var second = new Tab(
            await teacher.Page.Context.RunAndWaitForPageAsync(() => teacher.FollowAsync("1. Sign in in a new tab"))
        );
        await SignInAsync(second, school);
        await second.Page.GetByRole(AriaRole.Link, new() { Name = "My tasks" }).WaitForAsync();
        await teacher.PressAsync("2. Send again");
        await teacher.Page.GetByText("The draft is saved.").WaitForAsync();
        await Expect(Field(teacher.Page, Guide.Rubric)).ToHaveValueAsync("an hour's work");

        await using var later = await chromium.OpenAsync(site);
        await later.Page.GotoAsync($"/teacher/tasks/{Guide.Id}");
        await SignInAsync(later, school);
        await Expect(Field(later.Page, Guide.Rubric)).ToHaveValueAsync("an hour's work");
    }

    private static ILocator Field(IPage page, string path) => page.Locator($"textarea[name='text:{path}']");

    private static async Task SignInAsync(Tab tab, School school)
    {
        await tab.Page.FillAsync("[name=Login]", school.Teacher.Login);
        await tab.Page.FillAsync("[name=password]", School.Password);
        await tab.PressAsync("Sign in with the password");
    }

    private static async Task StartDraftAsync(Tab tab, School school)
    {
        await tab.Page.GotoAsync("/teacher");
        await SignInAsync(tab, school);
        await tab.FollowAsync("My tasks");
        await tab.Page.GetByLabel("Name in addresses").FillAsync(Guide.Id);
        await tab.PressAsync("Make a draft");
        await tab.Page.ArrivedAsync($"/teacher/tasks/{Guide.Id}$");
    }
}
