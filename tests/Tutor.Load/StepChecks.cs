using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.Load;

/// <summary>
/// Students check steps as the worksheet's script does, on a fixed timetable. A check's time runs from when it was due,
/// so a server that falls behind cannot hide its queue. The redrawing of figures, which the script asks for apart, is
/// left out.
/// </summary>
internal sealed class StepChecks(int students, int rate, int warmUpSeconds, int seconds)
{
    private readonly ConcurrentQueue<string> errors = [];
    private int acknowledged;

    public async Task MeasureAsync(string taskId, Report report, CancellationToken cancellation)
    {
        await using var site = await Server.NewSiteAsync();
        var school = await School.CreateAsync(site, students: students);
        var homework = await Homework.IssueAsync(school, new SheetRules { Attempts = null }, taskId);
        var sheets = (await homework.SheetsAsync()).ToDictionary(sheet => sheet.Owner);
        var solvers = new List<Solver>();
        foreach (var (at, student) in school.Students.Index())
        {
            var work = await site.Get<SheetStore>().OpenAsync(sheets[student.Id]);
            solvers.Add(
                new Solver(
                    await school.CodeAsync(at),
                    $"/sheets/{work.Sheet.Id}",
                    Typing.Checks(work.Variant, at).GetEnumerator()
                )
            );
        }

        await Server.RunAsync(site, server => LoadAsync(server, solvers, report, cancellation));
        var stored = (await homework.SheetsAsync()).Sum(sheet => sheet.Revision);
        report.AtMost(
            "acknowledged checks missing after the server is killed",
            Math.Max(0, acknowledged - stored),
            "",
            0
        );
    }

    private async Task LoadAsync(
        ServerProcess server,
        List<Solver> solvers,
        Report report,
        CancellationToken cancellation
    )
    {
        await Parallel.ForEachAsync(solvers, cancellation, async (solver, _) =>
            await solver.OpenAsync(new Session(server, cancellation))
        );
        await KeepTimetableAsync(solvers, warmUpSeconds, cancellation);
        var (started, busy) = (Stopwatch.GetTimestamp(), server.Process.TotalProcessorTime);
        var times = await KeepTimetableAsync(solvers, seconds, cancellation);
        var elapsed = Math.Max(seconds, Math.Floor(Stopwatch.GetElapsedTime(started).TotalSeconds));
        server.Process.Refresh();

        report.AtLeast($"step checks by {students} students", times.Count / elapsed, "/s", rate);
        Report.Note("  median", Report.Percentile(times, 50), "ms");
        report.AtMost("  99th percentile", Report.Percentile(times, 99), "ms", 100);
        Report.Note(
            "  server's processor time for one",
            (server.Process.TotalProcessorTime - busy).TotalMilliseconds / times.Count,
            "ms"
        );
        report.AtMost("  errors", errors.Count, "", 0);
        errors.Take(3).ToList().ForEach(Console.Error.WriteLine);
        report.AtMost("server's peak resident memory", server.Process.PeakWorkingSet64 / 1e6, "MB", 400);
        solvers.ForEach(solver => solver.Dispose());
    }

    /// <summary>
    /// The milliseconds that each check took. One that is a second overdue at the end is not sent, which shows in the
    /// rate.
    /// </summary>
    private async Task<IReadOnlyCollection<double>> KeepTimetableAsync(
        List<Solver> solvers,
        int length,
        CancellationToken cancellation
    )
    {
        var (clock, times) = (Stopwatch.StartNew(), new ConcurrentQueue<double>());
        await Task.WhenAll(
            solvers.Select(
                async (solver, place) =>
                {
                    for (
                        var turn = place;
                        turn < length * rate && clock.Elapsed.TotalSeconds < length + 1;
                        turn += solvers.Count
                    )
                    {
                        var due = TimeSpan.FromSeconds((double)turn / rate);
                        await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (due - clock.Elapsed).Ticks)), cancellation);
                        var from = TimeSpan.FromTicks(Math.Min(due.Ticks, clock.Elapsed.Ticks));
                        try
                        {
                            await solver.CheckAsync();
                            times.Enqueue((clock.Elapsed - from).TotalMilliseconds);
                            Interlocked.Increment(ref acknowledged);
                        }
                        catch (HttpRequestException failure)
                        {
                            errors.Enqueue(failure.Message);
                        }
                    }
                }
            )
        );
        return times;
    }

    private sealed class Solver(string code, string address, IEnumerator<(Step Step, string Typed)> checks)
        : IDisposable
    {
        private Session session = null!;
        private (string Seen, string Layout) shown;

        public async Task OpenAsync(Session opened)
        {
            session = opened;
            await session.SignInAsync(code);
            Show(await session.GetAsync(address));
        }

        public async Task CheckAsync()
        {
            checks.MoveNext();
            var (step, typed) = checks.Current;
            Show(
                await session.PostAsync(
                    address,
                    HttpStatusCode.OK,
                    ("do", $"check:{step.Id}"),
                    ("seen", shown.Seen),
                    ("layout", shown.Layout),
                    (SheetForm.FieldOf(step), typed),
                    (SheetForm.WasOf(step), "")
                )
            );
        }

        public void Dispose() => session.Dispose();

        private void Show(string html) => shown = (Session.Field(html, "seen"), Session.Field(html, "layout"));
    }
}
