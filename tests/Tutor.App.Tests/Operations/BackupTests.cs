using Tutor.App.Operations;
using static Tutor.App.Tests.Operations.Installation;

namespace Tutor.App.Tests.Operations;

public class BackupTests
{
    [Fact]
    public async Task A_backup_from_the_page_restores_whole()
    {
        await using var site = await TieTask.StartSiteAsync();
        using var teacher = await (await FillAsync(site)).School.TeacherAsync();

        // The journal tells of the backup only once it is made.
        var stored = await EverythingAsync(site.Store);
        var page = await teacher.PressAsync("/teacher/backups", "Back up now");

        var backup = Assert.Single(site.Get<Backups>().List());
        Assert.Contains(backup.File.Name, page.Text);
        Assert.Equal(stored, await RestoredAsync(backup.File.FullName));
        Assert.Contains("once a minute", (await teacher.SubmitAsync(page, "Back up now")).Problem);
    }

    [Theory]
    [InlineData("backup", "copy.jsonl.gz")]
    [InlineData("export", "copy.jsonl")]
    public async Task A_command_copies_a_running_server_and_the_copy_restores_whole(string command, string name)
    {
        await using var site = await TieTask.StartSiteAsync();
        await FillAsync(site);
        using var folder = new TempFolder();

        Assert.Equal(0, (await RunAsync(site.Data.Path, command, folder.PathOf(name))).ExitCode);

        await AssertRestoresAsync(site, folder.PathOf(name));
        Assert.Contains("already exists", (await RunAsync(site.Data.Path, command, folder.PathOf(name))).Error);
    }

    [Fact]
    public async Task The_schedule_makes_a_backup_that_restores_whole()
    {
        await using var site = await TieTask.StartSiteAsync();
        await FillAsync(site);
        var backups = site.Get<Backups>();

        for (var waits = 0; backups.List().Count == 0 && waits < 600; waits++)
        {
            site.Clock.Advance(TimeSpan.FromMinutes(1));
            await Task.Delay(50, TestContext.Current.CancellationToken);
        }

        await AssertRestoresAsync(site, Assert.Single(backups.List()).File.FullName);
    }

    [Fact]
    public async Task Scheduled_backups_are_a_day_apart_and_only_the_newest_are_kept()
    {
        await using var site = await TestSite.StartAsync("""{"Backups": {"Folder": "kept", "Keep": 2}}""");
        var clock = new Microsoft.Extensions.Time.Testing.FakeTimeProvider(site.Clock.GetUtcNow());
        var backups = new Backups(site.Data, site.Data.ReadSettings(), clock);
        await backups.MakeAsync(site.Store, "command");

        for (var halfDays = 0; halfDays < 7; halfDays++, clock.Advance(TimeSpan.FromHours(12)))
        {
            await backups.MakeIfDueAsync(site.Store);
        }

        Assert.Equal(
            [(4, "scheduled"), (3, "scheduled"), (1, "command")],
            backups.List().Select(backup => (backup.Made.Day, backup.Kind))
        );
    }

    [Fact]
    public async Task Restoring_over_data_must_be_asked_for_and_keeps_the_old_data()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await FillAsync(site);
        var early = await site.Get<Backups>().MakeAsync(site.Store, "command");
        var before = await EverythingAsync(site.Store);
        await homework.AnswerAsync(1, ("sigma", "40"));
        var after = await EverythingAsync(site.Store);
        Assert.Equal(2, (await RunAsync(site.Data.Path, "restore", early, "--replace")).ExitCode);

        await site.RestartAsync(async () =>
        {
            Assert.Contains("--replace", (await RunAsync(site.Data.Path, "restore", early)).Error);
            await File.WriteAllBytesAsync(site.Data.PathOf("cut.gz"), (await File.ReadAllBytesAsync(early))[..^100]);
            Assert.Contains(
                "cut short",
                (await RunAsync(site.Data.Path, "restore", site.Data.PathOf("cut.gz"), "--replace")).Error
            );
            Assert.Equal(after, await EverythingAsync(site.Data.Path));

            Assert.Equal(0, (await RunAsync(site.Data.Path, "restore", early, "--replace")).ExitCode);
        });

        Assert.Equal(before, await EverythingAsync(site.Store));
        Assert.Equal(
            after,
            await RestoredAsync(Assert.Single(Directory.GetFiles(site.Data.PathOf("backups"), "*replaced*")))
        );
    }

    [Fact]
    public async Task A_start_clears_the_temporary_files_of_a_killed_server_and_nothing_else()
    {
        await using var site = await TestSite.StartAsync();
        var backup = await site.Get<Backups>().MakeAsync(site.Store, "command");
        var id = Classroom.Store.Keys.NewId();
        string[] left = [$"{backup}.{id}.tmp", $"request-{id}.gz", $"request-{id}.gz.{id}.tmp", $"request-{id}.taken"];
        string[] kept = [backup, $"{backup}.tmp", $"backups/running.jsonl.gz.{id}.tmp"];
        Array.ForEach([.. left, .. kept[..2]], name => File.WriteAllText(site.Data.PathOf(name), "x"));
        await using var beingWritten = Storage.PrivateFiles.Create(site.Data.PathOf(kept[2]));

        await site.RestartAsync();

        Assert.Equal(kept, left.Concat(kept).Where(name => File.Exists(site.Data.PathOf(name))));
    }

    [Fact]
    public async Task A_mistyped_data_folder_gives_no_empty_backup()
    {
        using var folder = new TempFolder();

        var run = await RunAsync(folder.PathOf("typo"), "backup");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("holds no Tutor data", run.Error);
    }

    private static async Task AssertRestoresAsync(TestSite site, string file)
    {
        var restored = await RestoredAsync(file);
        Assert.Equal(await EverythingAsync(site.Store), restored);
        Assert.Contains(restored, document => document.Contains("10 МПа", StringComparison.Ordinal));
    }

    private static async Task<List<string>> RestoredAsync(string file)
    {
        using var folder = new TempFolder();
        Assert.Equal(0, (await RunAsync(folder.Path, "restore", file)).ExitCode);
        return await EverythingAsync(folder.Path);
    }
}
