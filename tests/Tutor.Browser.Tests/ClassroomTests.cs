using System.Text;
using Microsoft.Playwright;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class ClassroomTests(Chromium chromium)
{
    private const string Remark = "Which force did you take?";

    [Fact]
    public async Task A_teacher_goes_from_the_first_start_through_import_issue_answers_and_remarks_to_the_export()
    {
        using var folder = new TempFolder();
        using var server = await ServerProcess.StartAsync(
            folder.PathOf("data"),
            "--content",
            WriteContent(folder.PathOf("content"))
        );
        await using var teacher = await chromium.OpenAsync(server.Address);
        await using var student = await chromium.OpenAsync(server.Address);

        await JoinAsync(teacher, server);
        await ImportAsync(teacher);
        var assignment = await IssueAsync(teacher);
        await teacher.FollowAsync("Sign-in cards");
        await student.SignInAsync(
            await teacher
                .Page.Locator(".sign-in-card", new() { HasText = "Вторая Анна" })
                .Locator(".sign-in-code")
                .InnerTextAsync()
        );

        // The browser's own zone is Europe/Minsk.
        await Expect(student.Page.Locator("main")).ToContainTextAsync("25.12.2150 23:59 (Asia/Vladivostok)");
        await student.FollowAsync(TieTask.Title);
        await CheckAsync(student, "sigma", "20", "✗ wrong");
        await CheckAsync(student, "epsilon", "1e-4", "↳ method right");
        await HandInAsync(student);

        await teacher.Page.GotoAsync(assignment);
        await teacher.FollowAsync("Open the first");
        await teacher.Page.GetByLabel("Remark").First.FillAsync(Remark);
        await teacher.PressAsync("Return with remarks");
        await Expect(teacher.Page.Locator(".terms")).ToContainTextAsync("returned with remarks");

        await student.Page.ReloadAsync();
        await Expect(student.Page.Locator("main")).ToContainTextAsync(Remark);
        await CheckAsync(student, "sigma", "4 kN/cm2", "✓ Right: 40 MPa");
        await CheckAsync(student, "epsilon", "40/200000", "✓ Right");
        await CheckAsync(student, "delta", "0,4", "✓ Right: 0.4 mm");
        await HandInAsync(student);

        await teacher.Page.GotoAsync(assignment);
        await teacher.PressAsync("Accept the solved ones (1)");

        // Three steps, one of them at the second try: (0.9 + 1 + 1) / 3.
        await Expect(teacher.Page.Locator(".score")).ToHaveTextAsync(["—", "97"]);
        var download = await teacher.Page.RunAndWaitForDownloadAsync(() => teacher.FollowAsync("Gradebook CSV"));
        var rows = await File.ReadAllLinesAsync(await download.PathAsync(), TestContext.Current.CancellationToken);
        Assert.Equal(
            ["1,Первый Пётр,П-21,\"000417\t\",,,,issued", "2,Вторая Анна,П-21,\"000418\t\",,97,10,accepted"],
            rows[1..]
        );
    }

    [Fact]
    public async Task The_demo_opens_with_one_click_and_its_filled_progress_pages_are_accessible()
    {
        await using var site = await TestSite.StartDemoAsync();
        await using var tab = await chromium.OpenAsync(site);

        await tab.Page.GotoAsync("/sign-in");
        await tab.PressAsync("Enter as the teacher");
        await tab.FollowAsync("Homework 2");
        await tab.InspectAsync("demo-assignment");
        await tab.Page.Locator("th.task a").First.ClickAsync();
        await Expect(tab.Page.Locator("#heat")).ToContainTextAsync("✗");
        await tab.InspectAsync("demo-steps");
    }

    private static string WriteContent(string folder)
    {
        var content = TieTask.Content();
        foreach (var path in content.Paths)
        {
            var file = new FileInfo(Path.Combine(folder, path));
            file.Directory!.Create();
            File.WriteAllText(file.FullName, content.Read(path));
        }

        return folder;
    }

    private static async Task JoinAsync(Tab teacher, ServerProcess server)
    {
        var printed = "";
        while (!printed.Contains("one-time link", StringComparison.Ordinal))
        {
            printed = await server.Process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1))
                ?? throw new EndOfStreamException();
        }

        await teacher.Page.GotoAsync(printed.Split(' ')[^1]);
        await teacher.Page.GetByLabel("Name").FillAsync("First Teacher");
        await teacher.Page.GetByLabel("Login").FillAsync("first");
        await teacher.Page.GetByLabel("Password").FillAsync(School.Password);
        await teacher.InspectAsync("first-account");
        await teacher.PressAsync("Create the account");
    }

    private static async Task ImportAsync(Tab teacher)
    {
        var list = CodePagesEncodingProvider
            .Instance.GetEncoding(1251)!
            .GetBytes("№;ФИО;Группа;Зачётная книжка\r\n1;Первый Пётр;П-21;000417\r\n2;Вторая Анна;П-21;000418\r\n");
        await teacher.FollowAsync("Add a group");
        await Expect(teacher.Page.GetByLabel("Time zone")).ToHaveValueAsync("Europe/Minsk");
        await teacher.Page.GetByLabel("Time zone").SelectOptionAsync("Asia/Vladivostok");
        await teacher
            .Page.GetByLabel("File with the list")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "list.csv",
                    MimeType = "text/csv",
                    Buffer = list,
                }
            );
        await teacher.PressAsync("Preview");
        await Expect(teacher.Page.Locator("caption")).ToContainTextAsync("П-21: 2 new");
        await teacher.InspectAsync("import-preview");
        await teacher.PressAsync("Import the list");
    }

    private static async Task<string> IssueAsync(Tab teacher)
    {
        await teacher.FollowAsync("Issue an assignment");
        await teacher.Page.LoadedAsync();
        await teacher.Page.GetByRole(AriaRole.Searchbox).FillAsync("77.7");
        await teacher.Page.GetByLabel(TieTask.Title).CheckAsync();
        await teacher.Page.SelectOptionAsync("[name=Method]", "ByPlace");
        await teacher.Page.FillAsync("[name='Settings.Due']", "2150-12-25T23:59");
        await teacher.PressAsync("Issue");
        await Expect(teacher.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Variants issued: 2.");
        return teacher.Page.Url;
    }

    /// <summary>The verdict is looked for as a sign and words, since colour alone must not carry it.</summary>
    private static async Task CheckAsync(Tab student, string step, string typed, string verdict)
    {
        var row = student.Page.Locator($"[data-step={step}]");
        await row.GetByRole(AriaRole.Textbox).FillAsync(typed);
        await row.GetByRole(AriaRole.Textbox).PressAsync("Enter");
        await Expect(row.Locator(".verdict")).ToContainTextAsync(verdict);
    }

    private static async Task HandInAsync(Tab student)
    {
        if (!await student.Page.Locator("button[value=hand-in]").IsVisibleAsync())
        {
            await student.Page.GetByText("Hand the sheet in").ClickAsync();
        }

        await student.PressAsync("Hand in");
        await Expect(student.Page.Locator(".terms")).ToContainTextAsync("handed in");
    }
}
