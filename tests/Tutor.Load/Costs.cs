using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>
/// What one request costs, averaged over whole sheets. The students move in step, so that at any moment the server has
/// requests of one kind only, and its processor time can be laid to that kind.
/// </summary>
/// <param name="onlyTask">Null for the tasks that have targets.</param>
internal sealed class Costs(Bench bench, int sheets, string? onlyTask)
{
    private const int Rate = 500;

    private readonly Traffic traffic = new(Rate, bench.Cancellation);

    private string[] Tasks =>
        onlyTask is null ? [Coursework.Shaft, Coursework.SteppedColumn, Coursework.Beam] : [onlyTask];

    private double? CheckTarget(string taskId) =>
        taskId switch
        {
            Coursework.Shaft => bench.UsesPostgres ? 3 : 1,
            Coursework.SteppedColumn => bench.UsesPostgres ? 3 : 2,
            _ => null,
        };

    public async Task MeasureAsync()
    {
        await using var site = await bench.NewSiteAsync();
        var school = await School.CreateAsync(site, students: sheets);
        var solvers = await Solver.OfAsync(school);
        var rounds = new List<List<(Solver Solver, Queue<Move> Moves)>>();
        foreach (var taskId in Tasks.Concat(Tasks))
        {
            rounds.Add(await Coursework.PlanAsync(solvers, await Coursework.IssueAsync(school, taskId)));
        }

        await Server.RunAsync(site, async server =>
        {
            await Coursework.EnterAsync(solvers, server, bench.Cancellation);
            Report.Note("a first visit, with styles, scripts and fonts", solvers[0].Session.Wire.Received / 1e6, "MB");
            foreach (var warmUp in rounds[..Tasks.Length])
            {
                await new Traffic(2 * Rate, bench.Cancellation).RunAsync(warmUp, _ => true);
            }

            foreach (var (taskId, round) in Tasks.Zip(rounds[Tasks.Length..]))
            {
                await MeasureAsync(server, round, taskId);
            }
        });
        bench.Report.Errors(traffic.Errors);
        solvers.ForEach(solver => solver.Dispose());
    }

    private async Task MeasureAsync(
        ServerProcess server,
        List<(Solver Solver, Queue<Move> Moves)> students,
        string taskId
    )
    {
        var (sent, received) = Bytes();
        var kinds = Enum.GetValues<MoveKind>();
        var spent = kinds.ToDictionary(kind => kind, _ => (Time: TimeSpan.Zero, Count: 0));
        while (students.Exists(student => student.Moves.Count > 0))
        {
            foreach (var kind in kinds.Where(kind => students.Exists(student => IsNext(kind, student))))
            {
                var (time, count) = (Busy(), traffic.Answered.Count);
                await traffic.RunAsync(students.FindAll(student => IsNext(kind, student)), move => move.Kind == kind);
                spent[kind] = (spent[kind].Time + Busy() - time, spent[kind].Count + traffic.Answered.Count - count);
            }
        }

        Console.WriteLine($"{taskId}, processor time{(bench.UsesPostgres ? " with the database's" : "")}");
        Cost(MoveKind.Check, "a stored check", CheckTarget(taskId));
        Cost(MoveKind.Redraw, "a redraw", bench.UsesPostgres ? null : 1.5);
        Cost(MoveKind.Typeset, "a typeset line", null);
        Cost(MoveKind.Hint, "a hint", null);
        Cost(MoveKind.Page, "the page", null);
        var requests = spent.Values.Sum(one => one.Count) / sheets;
        bench.Report.AtMost(
            $"  received over a whole sheet, in {requests} requests",
            (Bytes().Received - received) / 1e6 / sheets,
            "MB",
            taskId == Coursework.Beam ? 0.3 : null
        );
        Report.Note("  sent", (Bytes().Sent - sent) / 1e6 / sheets, "MB");

        TimeSpan Busy() => server.Process.TotalProcessorTime + bench.DatabaseTime;

        (long Sent, long Received) Bytes() =>
            (students.Sum(one => one.Solver.Session.Wire.Sent), students.Sum(one => one.Solver.Session.Wire.Received));

        void Cost(MoveKind kind, string name, double? target) =>
            bench.Report.AtMost($"  {name}", spent[kind].Time.TotalMilliseconds / spent[kind].Count, "ms", target);
    }

    private static bool IsNext(MoveKind kind, (Solver Solver, Queue<Move> Moves) student) =>
        student.Solver.Next(student.Moves)?.Kind == kind;
}
