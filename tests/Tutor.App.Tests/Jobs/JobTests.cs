using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Jobs;

public sealed class JobTests
{
    /// <summary>With a miss at 10 % on one of three steps, and at 40 %.</summary>
    private const int Usual = 97,
        Stricter = 87;

    /// <summary>With another modulus the strain is wrong, and the elongation carried.</summary>
    private const int Regraded = 63;

    [Fact]
    public async Task Long_terms_are_previewed_as_typed_and_applied_with_one_replay_of_each_sheet()
    {
        await using var busy = await BusyClass.StartAsync();
        var (reached, open) = busy.Hold();
        var terms = await busy.Browser.GetAsync($"{busy.Homework.Address}/settings");
        (string, string)[] typed = [("Settings.RetryCost", "40"), ("Settings.Title", "Renamed")];

        var progress = await busy.Browser.SubmitAsync(terms, "Save", typed);
        await reached;
        var again = await busy.Browser.SubmitAsync(terms, "Save", typed);
        var listed = await busy.Browser.GetAsync("/teacher");
        open();

        Assert.StartsWith("/teacher/jobs/", progress.Path);
        Assert.Equal((progress.Path, progress.Path), (again.Path, listed.Link("Changing the terms")));
        var preview = await busy.EndOfAsync(Task.FromResult(progress));
        Assert.Contains("Scores that change: 3", preview.Text);
        Assert.Equal([Usual, Usual, Usual], await busy.PercentsAsync());

        await busy.Site.RestartAsync();
        var applied = await busy.EndOfAsync(busy.Browser.SubmitAsync(preview, "Save and regrade"));

        Assert.Equal("The terms are saved. Scores changed: 3.", applied.TextOf("[role=status]"));
        Assert.Contains("Renamed", applied.TextOf("h1"));
        Assert.Equal([Stricter, Stricter, Stricter], await busy.PercentsAsync());
        Assert.Equal(3, busy.Watch.Count(BusyClass.Events));
    }

    [Fact]
    public async Task A_regrade_that_is_cut_short_is_finished_after_a_restart_as_it_was_previewed()
    {
        const int students = 40;
        await using var busy = await BusyClass.StartAsync(students);
        busy.Modulus = "100";
        await busy.Site.RestartAsync();
        var preview = await busy.EndOfAsync(busy.Browser.GetAsync($"{busy.Homework.Address}/regrade"));
        var (commits, broken) = (0, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        busy.Watch.BeforeCommit = changes =>
        {
            if (changes.Items.Any(change => change.Collection == "sheets") && ++commits > 1)
            {
                broken.TrySetResult();
                throw new StoreUnavailableException(new("Сбой.", "A failure."));
            }

            return Task.CompletedTask;
        };

        var progress = await busy.Browser.SubmitAsync(preview, "Apply the regrade");
        await broken.Task;
        await busy.Site.Get<JobRunner>().SettleAsync();
        busy.Watch.BeforeCommit = _ => Task.CompletedTask;
        var halfWay = await busy.Homework.SheetsAsync();
        Assert.Equal([Regraded, Usual], (await busy.PercentsAsync()).Distinct());

        // The last student now gets another result than the preview showed.
        await busy
            .Site.Get<Classroom.Commands.SheetCommands>()
            .RunAsync(TeacherOf(busy), halfWay[^1].Id, new Classroom.Commands.Review { Marks = [new("epsilon", 1)] });
        await busy.Site.RestartAsync(() => Task.Run(() => busy.Site.Clock.Advance(JobBoard.Hold)));
        var end = await busy.EndOfAsync(busy.Browser.GetAsync(progress.Path));

        const string outcome =
            "Sheets regraded: 39. Scores changed: 39. Changed at the last moment, and left for a regrade: 1.";
        Assert.Equal(outcome, end.TextOf("[role=status]"));
        Assert.Equal(Enumerable.Repeat(Regraded, students - 1), (await busy.PercentsAsync())[..^1]);
        var sheets = await busy.Homework.SheetsAsync();
        Assert.All(sheets.SkipLast(1), sheet => Assert.Equal(5, sheet.Revision));
        Assert.Equal(halfWay[^1].Version, sheets[^1].Version);
        var acts = await busy.Site.Get<Journal>().OfCourseAsync(TeacherOf(busy), busy.Homework.School.Course.Id);
        Assert.StartsWith("Перепроверено работ: 39.", Assert.Single(acts, act => act.Words.En == outcome).Words.Ru);
    }

    [Fact]
    public async Task A_change_first_finishes_the_one_that_was_cut_short()
    {
        await using var busy = await BusyClass.StartAsync();
        var terms = await busy.Program.GetAsync($"{busy.Homework.Address}/settings");
        var preview = await busy.Program.SubmitAsync(terms, "Save", ("Settings.RetryCost", "40"));
        busy.Watch.BeforeCommit = changes =>
            changes.Items.Any(change => change.Collection == "sheets")
                ? throw new StoreUnavailableException(new("Сбой.", "A failure."))
                : Task.CompletedTask;
        var refused = await busy.Program.SubmitAsync(preview, "Save and regrade");
        busy.Watch.BeforeCommit = _ => Task.CompletedTask;

        var closing = await busy.Program.SubmitAsync(terms, "Close now");
        await busy.Program.SubmitAsync(closing, "Yes, close it");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.Status);
        Assert.Equal([Stricter, Stricter, Stricter], await busy.PercentsAsync());
        Assert.All(await busy.Homework.SheetsAsync(), sheet => Assert.NotNull(sheet.Rules.ClosesAt));
    }

    [Fact]
    public async Task Another_instance_takes_over_a_job_whose_own_has_gone_silent()
    {
        await using var busy = await BusyClass.StartAsync();
        var (reached, open) = busy.Hold();
        var progress = await busy.Browser.GetAsync($"{busy.Homework.Address}/findings");
        await reached;
        busy.Watch.BeforeRead = _ => Task.CompletedTask;
        var later = new Microsoft.Extensions.Time.Testing.FakeTimeProvider(busy.Site.Clock.GetUtcNow());
        using var other = ActivatorUtilities.CreateInstance<JobRunner>(
            busy.Site.Get<IServiceProvider>(),
            new JobBoard(busy.Site.Store, later)
        );

        await other.TakeOverAsync();
        await other.SettleAsync();
        var whileHeld = await busy.Browser.GetAsync(progress.Path);
        later.Advance(JobBoard.Hold);
        await other.TakeOverAsync();
        await other.SettleAsync();
        var findings = await busy.Browser.GetAsync(progress.Path);
        open();

        Assert.Equal(progress.Path, whileHeld.Path);
        Assert.Contains("For 3 of 3 students", findings.Text);
        var previewed = await busy.Browser.SubmitAsync(findings, "Preview", ("en", "A spare factor."));
        Assert.Contains("A spare factor.", previewed.TextOf(".new-mistake"));
    }

    [Fact]
    public async Task A_file_is_its_owners_alone_and_for_an_hour()
    {
        await using var busy = await BusyClass.StartAsync();
        var school = busy.Homework.School;
        using var colleague = await (await School.CreateAsync(busy.Site, "other")).TeacherAsync();
        await busy.Site.Get<Staffing>().PutAsync(TeacherOf(busy), school.Course.Id, "other", StaffRole.CoTeacher, []);

        var ready = await busy.EndOfAsync(busy.Browser.GetAsync($"{busy.Homework.Address}/key?handler=Docx"));
        var (file, followed) = (
            await busy.Browser.GetAsync(ready.Link("Download")),
            await busy.Program.GetAsync(ready.Path)
        );

        Assert.Equal("PK"u8.ToArray(), file.Bytes[..2]);
        Assert.Equal(file.Bytes, followed.Bytes);
        Assert.Equal(HttpStatusCode.NotFound, (await colleague.GetAsync(ready.Path)).Status);
        Assert.Equal($"{busy.Homework.Address}/key", (await colleague.GetAsync(ready.Link("Download"))).Path);

        busy.Site.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal(HttpStatusCode.NotFound, (await busy.Browser.GetAsync(ready.Path)).Status);
        await busy.Site.Get<JobBoard>().DeleteExpiredAsync();
        Assert.Empty(await busy.Site.Store.ScanAsync("jobs", "", 1));
        Assert.Empty(await busy.Site.Store.ScanAsync("scraps", "", 1));
    }

    [Fact]
    public async Task A_job_that_is_refused_gives_its_reason_on_the_page_that_asked()
    {
        await using var busy = await BusyClass.StartAsync(1);

        var page = await busy.EndOfAsync(busy.Browser.GetAsync($"{busy.Homework.Address}/key?task=none"));

        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.StartsWith("There is nothing to print", page.Problem);
    }

    [Fact]
    public async Task A_cancelled_job_stops()
    {
        await using var busy = await BusyClass.StartAsync();
        var (reached, open) = busy.Hold();
        var progress = await busy.Browser.GetAsync($"{busy.Homework.Address}/findings");
        await reached;

        var after = await busy.Browser.SubmitAsync(progress, "Cancel");
        open();
        await busy.Site.Get<JobRunner>().SettleAsync();

        Assert.Equal(busy.Homework.Address, after.Path);
        Assert.Equal(1, busy.Watch.Count(BusyClass.Events));
        Assert.Empty(await busy.Site.Store.ScanAsync("jobs", "", 1));
    }

    private static Actor TeacherOf(BusyClass busy) => new(busy.Homework.School.Teacher.Id, "");
}
