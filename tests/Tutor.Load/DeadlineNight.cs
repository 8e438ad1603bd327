using System.Diagnostics;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>
/// A group works through a mix of tasks. The warm-up fills last week's assignment. While this week's is measured, the
/// teacher watches it, moves its deadline, and regrades and closes last week's. Then the server is killed.
/// </summary>
internal sealed class DeadlineNight(Bench bench, int students, int rate)
{
    private static readonly TimeSpan TeachersPause = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Arrival = TimeSpan.FromSeconds(7);

    private readonly List<(long From, long To)> longWork = [];

    public async Task MeasureAsync(int warmUpSeconds, int seconds)
    {
        await using var site = await bench.NewSiteAsync();
        using var content = Coursework.Corrected(Coursework.Mix);
        var school = await School.CreateAsync(site, students: students);
        var solvers = await Solver.OfAsync(school);
        var lastWeek = await Coursework.IssueAsync(school, Coursework.Mix);
        var thisWeek = await Coursework.IssueAsync(school, Coursework.Mix);
        var (warmUp, measured) = (
            await Coursework.PlanAsync(solvers, lastWeek),
            await Coursework.PlanAsync(solvers, thisWeek)
        );

        await Server.RunAsync(site, WorkAsync, "--content", content.Path);
        var missing = await Coursework.MissingChecksAsync(site, solvers);
        bench.Report.AtMost("acknowledged checks missing after the server is killed", missing, "", 0);
        solvers.ForEach(solver => solver.Dispose());

        async Task WorkAsync(ServerProcess server)
        {
            using var session = new Session(server, bench.Cancellation);
            await session.SignInAsync(school);
            await Coursework.EnterAsync(solvers, server, bench.Cancellation);
            var teacher = new Lecturer(session);
            var early = await RunAsync(
                warmUp,
                new(rate, bench.Cancellation) { Arrival = Arrival },
                WatchAsync(teacher, lastWeek, warmUpSeconds)
            );

            // This program's own collections must not pass for the server's delays.
            GC.Collect();
            var traffic = new Traffic(rate, bench.Cancellation) { Arrival = Arrival };
            var (started, ended, busy, own) = (0L, 0L, TimeSpan.Zero, TimeSpan.Zero);
            var teaching = Task.CompletedTask;
            await RunAsync(measured, traffic, MeasuredAsync());
            var isTeacherDone = teaching.IsCompleted;
            await teaching;
            bench.Report.AtMost("  teacher's work that outlasted the measurement", isTeacherDone ? 0 : 1, "", 0);
            var moves = traffic.Answered.Where(move => move.From >= started && move.From < ended).ToList();
            Describe(moves, Stopwatch.GetElapsedTime(started, ended));
            Report.Note("  processor time for one, the teacher's included", busy.TotalMilliseconds / moves.Count, "ms");
            Report.Note("  this program's own", own.TotalMilliseconds / moves.Count, "ms");
            bench.Report.Errors([.. early.Errors, .. traffic.Errors]);
            server.Process.Refresh();
            bench.Report.AtMost("server's peak resident memory", server.Process.PeakWorkingSet64 / 1e6, "MB", 400);

            TimeSpan Busy() => server.Process.TotalProcessorTime + bench.DatabaseTime;

            async Task MeasuredAsync()
            {
                await WatchAsync(teacher, thisWeek, Arrival.TotalSeconds + 1);
                (started, busy, own) = (Stopwatch.GetTimestamp(), Busy(), Environment.CpuUsage.TotalTime);
                teaching = TeachAsync(teacher, lastWeek, thisWeek, seconds);

                // A teacher's work gives way to the students, so on an overloaded server it ends only after theirs.
                await Task.WhenAny(teaching, Task.Delay(TimeSpan.FromSeconds(1.5 * seconds), bench.Cancellation));
                (ended, busy, own) = (Stopwatch.GetTimestamp(), Busy() - busy, Environment.CpuUsage.TotalTime - own);
            }
        }
    }

    private static async Task<Traffic> RunAsync(List<(Solver, Queue<Move>)> moves, Traffic traffic, Task teacher)
    {
        await Task.WhenAll(traffic.RunAsync(moves, _ => !teacher.IsCompleted), teacher);
        return traffic;
    }

    private async Task WatchAsync(Lecturer teacher, Homework homework, double seconds)
    {
        var clock = Stopwatch.StartNew();
        for (var turn = 0; clock.Elapsed.TotalSeconds < seconds; turn++)
        {
            await teacher.LookAsync(homework, turn);
            await Task.Delay(TeachersPause, bench.Cancellation);
        }
    }

    private async Task TeachAsync(Lecturer teacher, Homework lastWeek, Homework thisWeek, int seconds)
    {
        var clock = Stopwatch.StartNew();
        await WatchAsync(teacher, thisWeek, seconds / 6.0);
        await TimeAsync("the teacher moves the deadline", () => teacher.MoveDeadlineAsync(thisWeek, daysAhead: 3));
        longWork.Add(await TimeAsync("  previews and applies a regrade", () => teacher.RegradeAsync(lastWeek)));
        longWork.Add(await TimeAsync("  closes an assignment", () => teacher.CloseAsync(lastWeek)));
        await WatchAsync(teacher, thisWeek, seconds - clock.Elapsed.TotalSeconds);
    }

    private static async Task<(long From, long To)> TimeAsync(string what, Func<Task> work)
    {
        var from = Stopwatch.GetTimestamp();
        await work();
        Report.Note(what, Stopwatch.GetElapsedTime(from).TotalSeconds, "s");
        return (from, Stopwatch.GetTimestamp());
    }

    private void Describe(List<Timed> moves, TimeSpan elapsed)
    {
        var times = moves.Select(move => move.Milliseconds).ToList();
        var checksMeanwhile = moves.Where(move =>
            move.Kind == MoveKind.Check && longWork.Exists(work => move.From < work.To && move.To > work.From)
        );
        var shares = moves
            .CountBy(move => move.Kind)
            .OrderByDescending(kind => kind.Value)
            .Select(kind => $"{kind.Key} {Math.Round(100.0 * kind.Value / times.Count)} %");

        // To two digits, since the timetable's last turn is cut short.
        var achieved = Formulas.Numbers.Round(times.Count / elapsed.TotalSeconds, 2);
        bench.Report.AtLeast($"actions of {students} students", achieved, "/s", Formulas.Numbers.Round(rate, 2));
        Console.WriteLine($"  {string.Join(", ", shares)}");
        Report.Note("  median", Report.Percentile(times, 50), "ms");
        bench.Report.AtMost("  99th percentile", Report.Percentile(times, 99), "ms", 100);
        bench.Report.AtMost(
            "  slowest check during the regrade and the closing",
            checksMeanwhile.Select(check => check.Milliseconds).DefaultIfEmpty(double.NaN).Max(),
            "ms",
            100
        );
    }
}
