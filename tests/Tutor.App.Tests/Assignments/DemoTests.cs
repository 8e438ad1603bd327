using System.Net;
using System.Text.Json;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Assignments;

public sealed class DemoTests
{
    [Fact]
    public async Task The_demo_has_a_simulated_group_in_every_state_and_lets_a_visitor_in_with_one_click()
    {
        await using var site = await TestSite.StartDemoAsync();
        using var visitor = new Visitor(site);

        var sheets = (await site.Store.ListAsync(StudentSheet.Set)).Select(sheet => sheet.Value).ToList();
        Assert.Equal(Enum.GetValues<SheetState>(), sheets.Select(sheet => sheet.State).Distinct().Order());
        Assert.Equal(4, sheets.Select(sheet => sheet.TaskId).Distinct().Count());
        Assert.All(sheets, sheet => Assert.False(sheet.Progress.AnsweredAt > site.Clock.GetUtcNow()));
        Assert.All(await site.Store.ListAsync(Group.Set), group => Assert.True(group.Value.IsSimulated));

        Assert.Contains(
            "simulated group",
            (await visitor.PressAsync("/", "Enter as the teacher")).Text,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "in progress",
            (await visitor.PressAsync("/", "Enter as a student")).Text,
            StringComparison.Ordinal
        );

        // One demo serves both languages.
        var group = (await site.Store.ListAsync(Group.Set))[0].Value.Id;
        await visitor.PressAsync("/", "Enter as the teacher");
        Assert.DoesNotMatch(@"\p{IsCyrillic}", (await visitor.GetAsync($"/teacher/groups/{group}")).Text);
        var russian = await visitor.GetAsync($"/language/ru?back=/teacher/groups/{group}");
        Assert.DoesNotMatch("[a-z]", russian.Text.Replace("Moodle", ""));
        Assert.Contains("Студент 07", russian.All("tbody .who"));
    }

    [Fact]
    public async Task The_demo_shows_the_forecast_a_new_mistake_and_a_copied_sheet()
    {
        await using var site = await TestSite.StartDemoAsync();
        using var visitor = new Visitor(site);
        await visitor.PressAsync("/", "Enter as the teacher");
        var assignment = await visitor.GetAsync("/teacher/assignments/demo-current");

        var findings = await visitor.GetAsync(assignment.Link("New mistakes and likenesses"));
        Assert.Contains("right value × 0.65", Assert.Single(findings.All(".new-mistake")), StringComparison.Ordinal);
        Assert.Equal(["Student 07", "Student 08"], findings.All(".likeness a"));

        // No request trains the model: it comes from the background.
        for (
            var waits = 0;
            site.Get<Tutor.Insights.Forecast.ForecastTrainer>().Current is null && waits < 1200;
            waits++
        )
        {
            await Task.Delay(100, TestContext.Current.CancellationToken);
        }

        var needy = (await visitor.GetAsync(assignment.Link("Who needs help"))).All("#needy h2");
        Assert.Superset(new HashSet<string> { "Student 04", "Student 12", "Student 20" }, needy.ToHashSet());
        Assert.InRange(needy.Count, 3, 8);
        Assert.Contains(
            "Solve a practice variant",
            (await visitor.PressAsync("/", "Enter as a student")).TextOf("#practice"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_demo_keeps_out_of_the_database_and_the_backup_folder_that_the_settings_name()
    {
        using var real = new TempFolder();
        var settings = new
        {
            ConnectionStrings = new { PostgreSQL = "this would not open" },
            Backups = new { Folder = real.Path },
        };
        await using var site = await TestSite.StartDemoAsync(settings: JsonSerializer.Serialize(settings));
        using var visitor = new Visitor(site);
        await visitor.PressAsync("/", "Enter as the teacher");

        await visitor.PressAsync("/teacher/backups", "css=main form button");

        Assert.Empty(Directory.GetFileSystemEntries(real.Path));
        Assert.Single(Directory.GetFiles(site.Data.PathOf("backups")));
    }

    [Fact]
    public async Task A_real_site_has_no_one_click_entry_even_for_a_teacher_called_demo()
    {
        await using var site = await TestSite.StartAsync();
        await School.CreateAsync(site, "demo");
        using var visitor = new Visitor(site);
        var page = await visitor.GetAsync("/sign-in");

        var refused = await visitor.SendAsync(
            HttpMethod.Post,
            "/demo?handler=Teacher",
            new FormUrlEncodedContent(page.Form("Sign in with the code").Values)
        );

        Assert.Equal(HttpStatusCode.NotFound, refused.Status);
        Assert.Empty(page.All(".demo"));
    }
}
