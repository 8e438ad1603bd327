using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Tutor.App.Tests;
using Tutor.Classroom.People;
using Tutor.Engine.Content;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

/// <summary>
/// The clock starts at 09:00 on 1 September 2026 in the browser's zone, and each group's first key is 20 MPa.
/// </summary>
public sealed class SemesterTests(Chromium chromium, PostgresServer postgres) : IClassFixture<PostgresServer>
{
    private bool inspects;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_lecturer_and_an_assistant_take_two_groups_from_the_lists_to_next_years_copy(bool onPostgres)
    {
        // The pages look the same on either store.
        inspects = !onPostgres;
        var settings = onPostgres
            ? JsonSerializer.Serialize(new { ConnectionStrings = new { PostgreSQL = postgres.NewDatabase() } })
            : "{}";
        await using var site = await TestSite.StartAsync(settings, builder =>
            builder.Services.AddSingleton<IContentFiles>(TieTask.Content())
        );
        await using var lecturer = await JoinAsync(site, "lecturer");
        await using var assistant = await JoinAsync(site, "assistant");
        await using var student = await chromium.OpenAsync(site);

        await ImportAsync(lecturer);
        await AddMarkerAsync(lecturer);
        await IssueAsync(lecturer);
        await SolveAsync(site, lecturer, student);
        await MarkAsync(assistant);
        await KeepRecordAsync(lecturer);
        await CopyAsync(lecturer);
    }

    private static async Task GoAsync(Tab tab, params string[] links)
    {
        await tab.Page.GotoAsync("/teacher");
        foreach (var link in links)
        {
            await tab.FollowAsync(link);
        }

        await tab.Page.LoadedAsync();
    }

    private static Task SaysAsync(Tab tab, string words) => Expect(tab.Page.Locator("main")).ToContainTextAsync(words);

    private static async Task ImportAsync(Tab lecturer)
    {
        await GoAsync(lecturer, "Add a group");
        await lecturer
            .Page.GetByLabel("Or paste the names")
            .FillAsync("ФИО;Группа\nПервая Анна;П-21\nВторой Пётр;П-22");
        await lecturer.PressAsync("Preview");
        await lecturer.PressAsync("Import the list");
        await SaysAsync(lecturer, "The list is imported.");
    }

    private static async Task SolveAsync(TestSite site, Tab lecturer, Tab student)
    {
        await GoAsync(lecturer, "П-22", "Sign-in cards");
        await student.SignInAsync(await lecturer.Page.Locator(".sign-in-code").InnerTextAsync());
        await SaysAsync(student, "Nothing is assigned yet.");

        site.Clock.Advance(TimeSpan.FromDays(2));
        await student.Page.ReloadAsync();
        await student.FollowAsync(TieTask.Title);
        foreach (var (step, typed) in new[] { ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2") })
        {
            await student.Page.FillAsync($"[name=answer-{step}]", typed);
        }

        await student.Page.GetByText("Hand the sheet in").ClickAsync();
        await student.PressAsync("Hand in");
        await SaysAsync(student, "The sheet is handed in.");
    }

    private static async Task MarkAsync(Tab assistant)
    {
        await GoAsync(assistant);
        await Expect(assistant.Page.Locator("h3")).ToHaveTextAsync(["П-22"]);
        await assistant.FollowAsync("Homework 1");
        await assistant.FollowAsync("Open the first");
        await assistant.PressAsync("Accept");
        await assistant.PressAsync("Mark as defended");
        await Expect(assistant.Page.Locator("#state")).ToContainTextAsync("defended");
    }

    private async Task<Tab> JoinAsync(TestSite site, string login)
    {
        var accounts = site.Get<Accounts>();
        await accounts.AcceptAsync(
            await accounts.InviteAsync(InvitationKind.Colleague),
            $"Test {login}",
            login,
            School.Password
        );
        var tab = await chromium.OpenAsync(site);
        await tab.SignInAsync(login, School.Password);
        return tab;
    }

    private Task InspectAsync(Tab tab, string name) =>
        inspects ? tab.InspectAsync($"semester-{name}") : Task.CompletedTask;

    private async Task AddMarkerAsync(Tab lecturer)
    {
        await GoAsync(lecturer, "Staff");
        await lecturer.Page.GetByLabel("The colleague's login").FillAsync("assistant");
        await lecturer.Page.GetByLabel("П-22").CheckAsync();
        await lecturer.PressAsync("Give the rights");
        await Expect(lecturer.Page.Locator("#staff")).ToContainTextAsync("marker");
        await InspectAsync(lecturer, "staff");
    }

    private async Task IssueAsync(Tab lecturer)
    {
        await GoAsync(lecturer, "П-21", "Issue an assignment");
        await lecturer.Page.GetByRole(AriaRole.Searchbox).FillAsync("77.7");
        await lecturer.Page.GetByLabel(TieTask.Title).CheckAsync();
        await lecturer.Page.SelectOptionAsync("[name=Method]", "ByPlace");
        await lecturer.Page.GetByText("Issue to other groups too").ClickAsync();
        var other = lecturer.Page.GetByRole(AriaRole.Group, new() { Name = "П-22", Exact = true });
        await other.GetByRole(AriaRole.Checkbox).CheckAsync();
        await other.GetByLabel("Opens").FillAsync("2026-09-02T09:00");
        await lecturer.Page.FillAsync("[name='Settings.Title']", "Homework 1");
        await InspectAsync(lecturer, "issue");
        await lecturer.Page.PressAsync("[name='Settings.Title']", "Enter");
        await SaysAsync(lecturer, "Variants issued: 2.");
    }

    private async Task KeepRecordAsync(Tab lecturer)
    {
        await GoAsync(lecturer, "Weights, scale and admission");
        await lecturer.Page.Locator("[name=HomeworkState]").SelectOptionAsync("Defended");
        await lecturer.Page.GetByLabel("Points, at least").FillAsync("60");
        await lecturer.PressAsync("Save");
        await SaysAsync(lecturer, "are saved.");

        await GoAsync(lecturer, "П-22", "Record sheet");
        await Expect(lecturer.Page.Locator("#record tbody tr"))
            .ToHaveTextAsync("1 Второй Пётр 100 03.09.26 / 03.09.26 100 10 yes");
        await InspectAsync(lecturer, "record");
        await GoAsync(lecturer, "All groups");
        await Expect(lecturer.Page.Locator("#by-task tbody td")).ToContainTextAsync(["—", "100", "100"]);
        await InspectAsync(lecturer, "course");
    }

    private static async Task CopyAsync(Tab lecturer)
    {
        await GoAsync(lecturer, "Next year and the archive");
        await lecturer.Page.GetByLabel("Title of the copy").FillAsync("Next year");
        await lecturer.Page.GetByLabel("New name of the group П-22").FillAsync("П-32");
        await lecturer.PressAsync("Copy");
        await SaysAsync(lecturer, "The course is copied.");
        await GoAsync(lecturer, "Next year and the archive");
        await lecturer.PressAsync("Archive it");
        await Expect(lecturer.Page.Locator("h2 .badge")).ToHaveTextAsync("archived");

        await GoAsync(lecturer, "П-32", "Homework 1");
        await SaysAsync(lecturer, "Opens to the students on 01.09.2027 09:00.");
    }
}
