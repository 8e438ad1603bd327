using System.Diagnostics;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Marks;

namespace Tutor.Load;

/// <summary>
/// The server is killed again and again while students answer and attach files: once as it sends a mark to a platform,
/// and then each time in the middle of a regrade that moves marks. Nothing that was acknowledged may be missing.
/// </summary>
internal sealed class Kills(Bench bench, int regrades)
{
    private const int Students = 100;
    private const int Rate = 400;
    private const int MarksBeforeKill = 10;
    private const string HintCost = "Settings.HintCost";
    private static readonly TimeSpan LongestWait = Courier.Lease + TimeSpan.FromSeconds(60);

    private readonly Traffic traffic = new(Rate, bench.Cancellation) { ExpectsKill = true };

    public async Task MeasureAsync()
    {
        await using var site = await bench.NewSiteAsync();
        var school = await School.CreateAsync(site, students: Students);
        var solvers = await Solver.OfAsync(school);
        var uploads = new Uploads(solvers);
        Homework[] weeks =
        [
            await Coursework.IssueAsync(school, Coursework.Mix),
            await Coursework.IssueAsync(school, Coursework.Mix),
        ];
        var (lastWeek, thisWeek) = (
            await Coursework.PlanAsync(solvers, weeks[0]),
            await Coursework.PlanAsync(solvers, weeks[1])
        );
        await using var platform = await MockPlatform.StartAsync(school, weeks);
        await site.RestartAsync(async () =>
        {
            using var first = await ServerProcess.StartAsync(site.Data.Path);
            using var session = new Session(first, bench.Cancellation);
            await session.SignInAsync(school);
            await Coursework.EnterAsync(solvers, first, bench.Cancellation);
            await WorkUntilAsync(first, lastWeek, MarkUnderWayAsync(platform, first));

            var (teacher, cutShort) = (new Lecturer(session), 0);
            for (var turn = 1; turn <= regrades; turn++)
            {
                using var server = await StartAsync();
                await WorkUntilAsync(server, thisWeek, RegradeUnderWayAsync(teacher, weeks[0], $"{10 + (5 * turn)}"));
                cutShort += await UnfinishedAsync(site);
            }

            bench.Report.AtLeast($"of {regrades + 1} kills, in the middle of a regrade", cutShort, "", 1);

            // A change of an assignment waits for the one before it.
            using (await StartAsync())
            {
                await teacher.MoveDeadlineAsync(weeks[0], daysAhead: 2);
            }

            bench.Report.AtMost("regrades left unfinished", await UnfinishedAsync(site), "", 0);
            var marks = await MarksAsync(weeks);
            using (await StartAsync())
            {
                await AwaitMarksAsync(platform, marks);
            }

            async Task<ServerProcess> StartAsync()
            {
                var server = await ServerProcess.StartAsync(site.Data.Path);
                solvers.Select(solver => solver.Session).Append(session).ToList().ForEach(one => one.Follow(server));
                return server;
            }
        });

        var checks = solvers.Sum(solver => solver.Acknowledged.Count);
        var (missingChecks, missingFiles) = (
            await Coursework.MissingChecksAsync(site, solvers),
            await uploads.MissingAsync(site)
        );
        bench.Report.AtMost($"missing of {checks} acknowledged checks", missingChecks, "", 0);
        bench.Report.AtMost($"missing or damaged of {uploads.Count} acknowledged files", missingFiles, "", 0);
        bench.Report.Errors(traffic.Errors);
        solvers.ForEach(solver => solver.Dispose());

        async Task WorkUntilAsync(ServerProcess server, List<(Solver, Queue<Move>)> moves, Task moment)
        {
            var (answering, uploading) = (traffic.RunAsync(moves, _ => true), uploads.RunAsync(bench.Cancellation));

            // An upload that fails ends the wait.
            await await Task.WhenAny(moment, uploading);
            await moment;
            server.Kill();
            await Task.WhenAll(answering, uploading);
        }
    }

    /// <summary>
    /// Once every student has worked a while, kills the server while the platform holds a mark of theirs.
    /// </summary>
    private async Task MarkUnderWayAsync(MockPlatform platform, ServerProcess server)
    {
        await AwaitMovesAsync(20 * Students);
        var (killed, taken) = (new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), 0);
        platform.OnScore = () =>
        {
            if (++taken == MarksBeforeKill)
            {
                server.Kill();
                killed.SetResult();
            }
        };
        await killed.Task.WaitAsync(LongestWait, bench.Cancellation);
    }

    /// <summary>Ends as soon as the assignment has its new terms, which its sheets then follow.</summary>
    private async Task RegradeUnderWayAsync(Lecturer teacher, Homework homework, string percent)
    {
        await AwaitMovesAsync(5 * Students);
        var change = teacher.ChangeTermAsync(homework, HintCost, percent);
        await UntilAsync(async () => change.IsCompleted || await teacher.TermAsync(homework, HintCost) == percent);
        if (change.IsFaulted)
        {
            await change;
        }
    }

    private Task AwaitMovesAsync(int count)
    {
        var wanted = traffic.Answered.Count + traffic.Errors.Count + count;
        return UntilAsync(() => Task.FromResult(traffic.Answered.Count + traffic.Errors.Count >= wanted));
    }

    private async Task UntilAsync(Func<Task<bool>> holds)
    {
        while (!await holds())
        {
            await Task.Delay(20, bench.Cancellation);
        }
    }

    private static async Task<int> UnfinishedAsync(TestSite site)
    {
        await using var store = await site.Data.OpenStoreAsync();
        return (await store.ScanAsync("pending-changes", "", limit: 10)).Count;
    }

    /// <summary>What each column must come to hold, from the store as the kills have left it.</summary>
    private async Task<List<(int Column, string UserId, double Mark)>> MarksAsync(Homework[] weeks)
    {
        await using var store = await weeks[0].School.Site.Data.OpenStoreAsync();
        var (marks, behind) = (new List<(int, string, double)>(), 0);
        foreach (var (column, homework) in weeks.Index())
        {
            var assignment = (await store.GetAsync(Assignment.Set, homework.Id))!.Value;
            var sheets = (await store.FindAsync(StudentSheet.Set, StudentSheet.ByAssignment, homework.Id))
                .Select(found => found.Value)
                .ToList();
            behind += sheets.Count(sheet => sheet.Rules.HintCost != assignment.Rules.HintCost);
            marks.AddRange(
                new AssignmentStandings(assignment, homework.School.Students, sheets)
                    .Rows.Where(row => row.Score > 0)
                    .Select(row => (column, row.Student.Id, (double)Scales.Percent(row.Score!.Value)))
            );
        }

        bench.Report.AtMost("sheets left on their earlier terms", behind, "", 0);
        return marks;
    }

    private async Task AwaitMarksAsync(MockPlatform platform, List<(int Column, string UserId, double Mark)> marks)
    {
        var clock = Stopwatch.StartNew();
        await UntilAsync(() => Task.FromResult(Lacking() == 0 || clock.Elapsed > LongestWait));
        bench.Report.AtMost($"of {marks.Count} final marks, not on the platform", Lacking(), "", 0);
        Report.Note("  waited for them after the last start", clock.Elapsed.TotalSeconds, "s");

        int Lacking() => marks.Count(one => platform[one.Column, one.UserId] != one.Mark);
    }
}
