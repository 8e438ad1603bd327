using System.Net;
using Tutor.App.Jobs;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Jobs;

public sealed class ReadCountTests
{
    [Fact]
    public async Task No_teachers_page_reads_more_often_for_more_groups_students_and_sheets()
    {
        await using var busy = await BusyClass.StartAsync(2);
        var school = busy.Homework.School;
        var routes = (await SampleIds.RoutesAsync(school))
            .Where(route => route.Method == HttpMethod.Get && route.IsUnder("/teacher"))
            .Select(route => route.Address)
            .ToList();
        await GrowAsync(busy, groups: 1, students: 2);
        var few = await CountAsync(busy, routes);

        await GrowAsync(busy, groups: 3, students: 3);
        var many = await CountAsync(busy, routes);

        Assert.Contains($"{school.GroupAddress}/record", few.Keys);
        Assert.Empty(
            routes
                .Where(route => many[route] > few[route])
                .Select(route => $"{route}: {few[route]}, then {many[route]}")
        );
    }

    [Fact]
    public async Task A_page_that_is_seen_again_reads_only_the_sheets_that_have_changed()
    {
        await using var busy = await BusyClass.StartAsync();
        var group = busy.Homework.School.GroupAddress;
        await busy.Program.GetAsync(group);
        var (sheet, before) = (await busy.Homework.SheetAsync(1), busy.Watch.ListedSheets);
        var teacher = new Actor(busy.Homework.School.Teacher.Id, "");
        await busy.Site.Get<SheetCommands>().RunAsync(teacher, sheet.Id, new Review { Marks = [new(null, 0.5)] });

        var page = await busy.Program.GetAsync(group);

        Assert.Equal(["97", "50", "97"], page.All("#students .score"));
        Assert.Equal(1, busy.Watch.ListedSheets - before);
    }

    [Fact]
    public async Task A_reworded_statement_a_later_deadline_and_closing_replay_no_history()
    {
        await using var busy = await BusyClass.StartAsync();
        busy.Statement = "How much longer does the tie get?";
        await busy.Site.RestartAsync();
        var terms = $"{busy.Homework.Address}/settings";

        await busy.Program.PressAsync($"{busy.Homework.Address}/regrade", "Apply the regrade");
        await busy.Program.PressAsync(terms, "Save", ("Settings.Due", "2026-10-01T12:00"), ("Settings.HintCost", "30"));
        await busy.Program.SubmitAsync(await busy.Program.PressAsync(terms, "Close now"), "Yes, close it");

        Assert.Equal(0, busy.Watch.Count(BusyClass.Events));
        Assert.All(await busy.Homework.SheetsAsync(), sheet => Assert.Equal(4 + 3, sheet.Revision));
        Assert.Contains(busy.Statement, (await busy.Program.GetAsync($"{busy.Homework.Address}/task-sheets")).Text);
    }

    [Theory]
    [InlineData("findings", BusyClass.Events)]
    [InlineData("regrade", BusyClass.Events)]
    [InlineData("variants", "students")]
    public async Task A_request_that_is_abandoned_stops_its_work(string page, string heldCollection)
    {
        await using var busy = await BusyClass.StartAsync();
        busy.Modulus = "100";
        await busy.Site.RestartAsync();
        await busy.TrainedAsync();
        var (reached, open) = busy.Hold(heldCollection);
        using var leaving = new CancellationTokenSource();
        var asking = busy.Program.Http.GetAsync($"{busy.Site.Address}{busy.Homework.Address}/{page}", leaving.Token);
        await reached;
        var (request, listed) = (busy.LastRequest, busy.Watch.ListedSheets);

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => asking);
        await (heldCollection == BusyClass.Events ? request.Ended : request.Aborted);
        open();
        await request.Ended;
        await busy.Site.Get<JobRunner>().SettleAsync();

        Assert.Equal(heldCollection == BusyClass.Events ? 1 : 0, busy.Watch.Count(BusyClass.Events));
        Assert.Equal(listed, busy.Watch.ListedSheets);
        Assert.Empty(await busy.Site.Store.ScanAsync("jobs", "", 1));
    }

    [Fact]
    public async Task A_change_whose_request_is_abandoned_is_still_made_whole()
    {
        await using var busy = await BusyClass.StartAsync();
        var terms = await busy.Program.GetAsync($"{busy.Homework.Address}/settings");
        var (action, fields) = terms.Form("Save", ("Settings.Due", "2026-10-01T12:00"));
        var (reached, open) = busy.Hold("change-receipts");
        using var leaving = new CancellationTokenSource();
        var asking = busy.Program.Http.PostAsync(
            busy.Site.Address + action,
            new FormUrlEncodedContent(fields),
            leaving.Token
        );
        await reached;
        var request = busy.LastRequest;

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => asking);
        await request.Aborted;
        open();
        await request.Ended;

        Assert.All(await busy.Homework.SheetsAsync(), sheet => Assert.Equal(10, sheet.Rules.DueAt?.Month));
    }

    /// <summary>
    /// Every new student hands a sheet in, and the first of each new group moves to the school's own.
    /// </summary>
    private static async Task GrowAsync(BusyClass busy, int groups, int students)
    {
        var (school, site) = (busy.Homework.School, busy.Site);
        var teacher = new Actor(school.Teacher.Id, "");
        foreach (var name in Enumerable.Range(0, groups).Select(number => $"G{groups}-{number}"))
        {
            List<RosterEntry> entries =
            [
                .. Enumerable
                    .Range(1, students)
                    .Select(place => new RosterEntry($"{name} {place}", null, null, null, place)),
            ];
            var group = (await site.Get<RosterImport>().ImportAsync(teacher, school.Course, name, entries))[0];
            foreach (var sheet in await (await Homework.IssueAsync(school with { Group = group })).SheetsAsync())
            {
                await busy.SolveAsync(sheet);
                await site.Get<SheetCommands>().RunAsync(new(sheet.Owner, ""), sheet.Id, new HandIn());
            }

            var mover = (await site.Get<Enrolment>().StudentsAsync(group.Id))[0];
            await site.Get<Enrolment>().MoveAsync(teacher, mover.Id, school.Group.Id);
        }

        await site.Get<Classroom.Assignments.Issuing>().CatchUpAsync(teacher, school.Group.Id);
        await Homework.IssueAsync(school, title: $"Homework {groups}");
    }

    /// <summary>At the second view: the first may still have to load a task or a sheet that is new.</summary>
    private static async Task<Dictionary<string, int>> CountAsync(BusyClass busy, List<string> routes)
    {
        var counts = new Dictionary<string, int>();
        foreach (var route in routes)
        {
            Assert.Equal(HttpStatusCode.OK, (await busy.Program.GetAsync(route)).Status);
            var before = busy.Watch.Count();
            await busy.Program.GetAsync(route);
            counts[route] = busy.Watch.Count() - before;
        }

        return counts;
    }
}
