using Microsoft.Playwright;
using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class BuilderTests(Chromium chromium)
{
    private const float Patience = 60_000;

    [Fact]
    public async Task A_teacher_enters_a_rivet_problem_from_their_manual_and_issues_it()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        await using var teacher = await chromium.OpenAsync(site);
        var page = teacher.Page;
        page.SetDefaultTimeout(Patience);
        await teacher.SignInAsync(school.Teacher.Login, School.Password);
        await page.GotoAsync("/teacher/tasks");
        await page.FillAsync("[name=Title]", "Riveted joint");
        await teacher.PressAsync("Open the builder");

        await page.FillAsync("#statement", "Two plates are riveted together and pulled by {F}. Check the rivets.");
        await page.FillAsync(
            "#table-0-text",
            "No\tForce F, kN\td, mm\tRivets n\t[τ], MPa\n1\t120\t17\t4\t140\n2\t90\t20\t3\t80"
        );
        await teacher.PressAsync("Read the table");
        await page.GetByText("Variants read: 2.").WaitForAsync();
        await page.FillAsync("#step-0-formula", "τ = 4F/(π·d");
        await page.Locator(".signs button", new() { HasText = "²" }).ClickAsync();
        await Expect(page.Locator("#about-step-0- .fault"))
            .ToHaveTextAsync("A bracket is not closed.", new() { Timeout = Patience });
        await page.Keyboard.TypeAsync("*n)");
        await page.FillAsync("#step-0-unit", "MPa");

        // 120 kN on four rivets of 227 mm² each.
        await Expect(page.Locator("#about-step-0- .row-value"))
            .ToContainTextAsync("132.2", new() { Timeout = Patience });
        await Expect(page.Locator("#about-step-0- mfrac")).ToHaveCountAsync(1);
        await teacher.PressAsync("+ Condition");
        await page.FillAsync("#step-2-formula", "tau <= [tau]");

        // The scan is over the server's limit, so the page must scale it down.
        await page.SetInputFilesAsync(
            "[name=picture]",
            new FilePayload
            {
                Name = "scan.png",
                MimeType = "image/png",
                Buffer = SamplePictures.Png(900),
            }
        );
        await page.Locator(".own-pictures img").WaitForAsync();
        await teacher.InspectAsync("builder-en");
        await teacher.PressAsync("Publish");
        await teacher.FollowAsync("Issue to T-1");
        await teacher.PressAsync("Issue");
        await page.GetByText("Variants issued: 3.").WaitForAsync();

        await page.GotoAsync(
            $"/sheets/{(await site.Get<Classroom.Work.SheetStore>().FindAsync(Classroom.Work.StudentSheet.ByOwner, school.Students[0].Id))[0].Id}"
        );
        await Expect(page.Locator("figure image").First).ToBeAttachedAsync();
        await teacher.InspectAsync("builder-sheet-en");
    }
}
