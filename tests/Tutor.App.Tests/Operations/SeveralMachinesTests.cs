using System.Net;
using Tutor.Classroom.Work;
using static Tutor.App.Tests.Operations.Installation;

namespace Tutor.App.Tests.Operations;

public class SeveralMachinesTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task Migration_moves_everything_and_sessions_go_on()
    {
        var settings = SettingsFor(postgres.NewDatabase());
        await using var site = await TieTask.StartSiteAsync();
        var homework = await FillAsync(site);
        using var student = await homework.School.StudentAsync();
        var before = await EverythingAsync(site.Store);

        await MigrateAsync(site, settings);

        Assert.IsType<Storage.Postgres.PostgresStore>(site.Get<Storage.IManagedStore>());
        Assert.Equal(before, await EverythingAsync(site.Store));
        Assert.Contains("20,0", (await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}")).Html);
    }

    /// <summary>
    /// The second instance has the task only from the database, and has never seen the student sign in.
    /// </summary>
    [Fact]
    public async Task Two_instances_take_turns_and_one_is_killed_with_nothing_lost_or_counted_twice()
    {
        var settings = SettingsFor(postgres.NewDatabase());
        await using var site = await TieTask.StartSiteAsync();
        await MigrateAsync(site, settings);
        site.Clock.AdjustTime(DateTimeOffset.UtcNow);
        var homework = await Homework.IssueAsync(await School.CreateAsync(site), new SheetRules { Attempts = null });
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(
            folder.PathOf("appsettings.json"),
            settings,
            TestContext.Current.CancellationToken
        );
        using var other = await ServerProcess.StartAsync(folder.Path);
        using var student = await homework.School.StudentAsync();
        var page = await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}");

        foreach (var (typed, via) in new[] { ("31", other.Address), ("32", null), ("33", other.Address), ("34", null) })
        {
            student.Via = via;
            page = await CheckAsync(student, page, typed);
        }

        // Stored, but the student never hears so; then under way when the instance dies. Each is sent again to the
        // survivor.
        student.Via = other.Address;
        var unheard = await CheckAsync(student, page, "35");
        var cutOff = Record.ExceptionAsync(() => CheckAsync(student, unheard, "36"));
        other.Kill();
        await cutOff;
        student.Via = null;
        await CheckAsync(student, page, "35");
        page = await CheckAsync(student, await CheckAsync(student, unheard, "36"), "20");

        var history = await site.Get<SheetStore>().HistoryAsync(await homework.SheetAsync());
        Assert.Equal(
            ["31", "32", "33", "34", "35", "36", "20"],
            history.SelectMany(entry => entry.Attempts).Select(attempt => attempt.Typed)
        );
        Assert.Single(page.All("[data-step=sigma][data-verdict=correct]"));
    }

    [Fact]
    public async Task With_the_database_down_people_get_the_503_page_and_afterwards_restore_is_still_refused()
    {
        await using var site = await TestSite.StartAsync(SettingsFor(postgres.NewDatabase()));
        using var student = await (await School.CreateAsync(site)).StudentAsync();

        await postgres.RestartAsync(async () =>
        {
            var page = await student.GetAsync("/student");
            Assert.Equal((HttpStatusCode.ServiceUnavailable, "The server failed"), (page.Status, page.TextOf("h1")));
            Assert.Contains("could not reach its data", page.Text);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, (await student.GetAsync("/healthz")).Status);
        });

        var restore = await RunAsync(
            site.Data.Path,
            "restore",
            new FormatFixture(1).PathOf("backup.jsonl.gz"),
            "--replace"
        );
        Assert.Contains("in use by another Tutor process", restore.Error);
        Assert.Equal("/student", (await student.GetAsync("/student")).Path);
        Assert.Equal("ok", (await student.GetAsync("/healthz")).Html);
    }

    private static async Task<WebPage> CheckAsync(Visitor student, WebPage page, string typed)
    {
        var answered = await student.SubmitAsync(
            page,
            "css=[data-step=sigma] button[value^=check]",
            ("answer-sigma", typed)
        );
        Assert.Equal((HttpStatusCode.OK, ""), (answered.Status, answered.Problem));
        return answered;
    }

    private static Task MigrateAsync(TestSite site, string settings) =>
        site.RestartAsync(async () =>
        {
            await File.WriteAllTextAsync(site.Data.PathOf("appsettings.json"), settings);
            var run = await RunAsync(site.Data.Path, "migrate");
            Assert.True(run.ExitCode == 0, run.Error);
        });
}
