using Microsoft.Playwright;
using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class SchemeEditorTests(Chromium chromium)
{
    private const float CheckMilliseconds = 120_000;

    [Fact]
    public async Task A_teacher_draws_and_issues_beams_and_a_student_answers_on_the_diagram()
    {
        await using var site = await TestSite.StartAsync("""{"Limits": {"DraftCheckSeconds": 600}}""");
        var school = await School.CreateAsync(site);
        await using var teacher = await chromium.OpenAsync(site);
        var page = teacher.Page;
        page.SetDefaultTimeout(CheckMilliseconds);
        await page.GotoAsync("/teacher/tasks");
        await page.FillAsync("[name=Login]", school.Teacher.Login);
        await page.FillAsync("[name=password]", School.Password);
        await teacher.PressAsync("Sign in with the password");
        await page.FillAsync("[name=schemesTitle]", "Beams");
        await teacher.PressAsync("Open the scheme editor");
        await page.ArrivedAsync("/builder$");

        // A force of 30 kN in the middle third of a span of 6 m; the couple is put on by mistake.
        foreach (var point in (int[])[1, 2, 3])
        {
            await page.Locator("[name=point-x]").Nth(point).FillAsync("+2");
        }

        await UseAsync(teacher, "force", point: 1);
        await page.Locator("[name=load-size]").First.FillAsync("30");
        await UseAsync(teacher, "couple", point: 2);
        await Expect(page.Locator(".scheme-board .load")).ToHaveCountAsync(2);
        await teacher.PressAsync("Undo");
        await Expect(page.Locator(".scheme-board .load")).ToHaveCountAsync(1);
        await page.Locator("#preview .problem svg", new() { HasText = "30" }).WaitForAsync();
        await teacher.InspectAsync("scheme-editor-en");
        await teacher.PressAsync("+ Mirror image");
        await page.ArrivedAsync("scheme=2$");
        await teacher.PressAsync("Publish");
        await teacher.FollowAsync("Issue to T-1");
        await teacher.PressAsync("Issue");
        await page.GetByText("Variants issued: 3.").WaitForAsync();

        await using var student = await chromium.OpenAsync(site);
        page = student.Page;
        await page.GotoAsync("/sign-in");
        await page.FillAsync("[name=code]", await school.CodeAsync());
        await student.PressAsync("Sign in with the code");
        await page.Locator("main a[href^='/sheets/']").First.ClickAsync();
        var isMirrored = await page.Locator(".problem figcaption", new() { HasText = "Scheme 2" }).CountAsync() > 0;
        await page.SetViewportSizeAsync(Tab.PhoneWidth, Tab.Height);
        await page.Locator(".typable[data-steps='M_end[1]']").ClickAsync();
        await page.Keyboard.TypeAsync(isMirrored ? "20" : "40");
        await page.Locator("figure:has([data-steps='M_end[1]']) text", new() { HasTextRegex = new("^[24]0$") })
            .WaitForAsync();
        await student.ScreenshotAsync("scheme-ordinate-en");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("[data-step='M_end[1]']"))
            .ToHaveAttributeAsync("data-verdict", "correct", new() { Timeout = CheckMilliseconds });
        await student.InspectAsync("scheme-sheet-en");
    }

    private static async Task UseAsync(Tab tab, string tool, int point)
    {
        await tab.PressAsync(tool);
        await tab.Page.Locator(".scheme-board .point").Nth(point).ClickAsync();
    }
}
