using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class PlatformTests(Chromium chromium)
{
    private static readonly PlatformPerson Lecturer = new("t", "Лекторов", "Пётр", PlatformPerson.Instructor);
    private static readonly PlatformPerson Anna = new("a", "Алова", "Анна") { Email = "a@example.test", Groups = "12" };

    [Fact]
    public async Task From_a_pasted_link_to_a_checked_step_in_another_sites_frame_and_in_a_window_where_that_fails()
    {
        var cookies = new FramedCookies();
        await using var site = await TestSite.StartAsync(adjust: builder =>
            builder
                .Services.AddSingleton<Engine.Content.IContentFiles>(TieTask.Content())
                .AddSingleton<IStartupFilter>(cookies)
        );
        var school = await School.CreateAsync(site, students: 1, entry: _ =>
            new("Алова Анна Ивановна", null, "0101", null, 1)
        );
        await using var platform = await TestPlatform.StartAsync(site);
        platform.Courses["course-1"] = [Lecturer, Anna, new("b", "Белов", "Борис")];
        await using var teacher = await chromium.OpenAsync(site);
        var (page, frame) = (teacher.Page, teacher.Page.FrameLocator("iframe"));

        await teacher.SignInAsync(school.Teacher.Login, School.Password);
        await page.GotoAsync("/teacher/administration/lti");
        await teacher.PressAsync("Make a link");
        await page.GotoAsync(platform.Framed(platform.Pasted(await page.InputValueAsync("#registration"))));
        await Expect(frame.Locator("#registered")).ToBeVisibleAsync();
        await page.Frames[1].LoadedAsync();
        await Press(frame, "Done");
        await Expect(page).ToHaveTitleAsync("org.imsglobal.lti.close");

        await page.GotoAsync(platform.Framed(platform.AddressOf(new(Lecturer, Activity: null))));
        await frame.Locator("[name=Login]").FillAsync(school.Teacher.Login);
        await frame.Locator("[name=password]").FillAsync(School.Password);
        await Press(frame, "Sign in");
        await Press(frame, "Link the courses");
        await frame.GetByText("Issue to T-1").ClickAsync();
        await frame.Locator($"[name=Tasks][value={TieTask.Id}]").EvaluateAsync("box => (box.checked = true)");
        await Press(frame, "Issue");
        await Press(frame, "Choose");
        await Expect(frame.Locator("main")).ToHaveTextAsync($"Added: {TieTask.Title}");
        var click = new Click(Anna) { AssignmentId = (string?)platform.Chosen!["custom"]!["assignment"] };

        await using var student = await chromium.OpenAsync(site);
        var sheet = student.Page.FrameLocator("iframe");
        await student.Page.GotoAsync(platform.Framed(platform.AddressOf(click)));
        await Expect(sheet.Locator("#waiting")).ToBeVisibleAsync();
        await page.GotoAsync($"/teacher/courses/{school.Course.Id}/lti");
        await teacher.InspectAsync("platform-people");
        await teacher.PressAsync("Confirm");
        await Expect(page.Locator(".learners tbody tr")).ToHaveCountAsync(2);
        await sheet.GetByText("Check again").ClickAsync();
        await sheet.Locator("[name=answer-sigma]").FillAsync("-1");
        await sheet.Locator("[name=answer-sigma]").PressAsync("Enter");
        await Expect(sheet.Locator(".step[data-verdict=wrong]")).ToHaveCountAsync(1);

        // Moodle answers a launch only once, and takes a choice only from its own frame.
        cookies.AreRefused = true;
        await page.Context.ClearCookiesAsync();
        await page.GotoAsync(platform.Framed(platform.AddressOf(new(Lecturer, Activity: null))));
        await Expect(frame.Locator("#window")).ToBeVisibleAsync();
        await page.Frames[1].LoadedAsync();
        var window = await page.Context.RunAndWaitForPageAsync(() => frame.Locator("#window").ClickAsync());
        await window.GetByRole(AriaRole.Button, new() { Name = "Choose" }).ClickAsync();
        await Expect(frame.Locator("main")).ToHaveTextAsync($"Added: {TieTask.Title}");
    }

    private static Task Press(IFrameLocator frame, string button) =>
        frame.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Stands in for a browser that keeps no partitioned cookie.</summary>
    private sealed class FramedCookies : IStartupFilter
    {
        public bool AreRefused { get; set; }

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
                next(
                    app.Use(
                        (context, rest) =>
                        {
                            context.Response.OnStarting(() =>
                            {
                                var headers = context.Response.Headers;
                                headers.SetCookie = headers.SetCookie.Where(IsKept).ToArray();
                                return Task.CompletedTask;
                            });
                            return rest(context);
                        }
                    )
                );

        private bool IsKept(string? cookie) =>
            !AreRefused || !cookie!.Contains("partitioned", StringComparison.Ordinal);
    }
}
