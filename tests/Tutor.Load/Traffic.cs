using System.Collections.Concurrent;
using System.Diagnostics;

namespace Tutor.Load;

/// <summary>A request that was answered, with the timestamps at which it was due and ended.</summary>
internal readonly record struct Timed(MoveKind Kind, long From, long To)
{
    public double Milliseconds => Stopwatch.GetElapsedTime(From, To).TotalMilliseconds;
}

/// <summary>
/// Students' moves on a fixed timetable. A move's time runs from when it was due, so a server that falls behind cannot
/// hide its queue.
/// </summary>
internal sealed class Traffic(int rate, CancellationToken cancellation)
{
    private readonly ConcurrentQueue<Timed> answered = [];
    private readonly ConcurrentQueue<string> errors = [];

    public IReadOnlyCollection<Timed> Answered => answered;

    public IReadOnlyCollection<string> Errors => errors;

    /// <summary>Runs each student's moves while there is a next one and it is wanted.</summary>
    public Task RunAsync(IReadOnlyList<(Solver Solver, Queue<Move> Moves)> students, Func<Move, bool> isWanted)
    {
        var start = Stopwatch.GetTimestamp();
        return Task.WhenAll(
            students.Select(
                async (student, place) =>
                {
                    for (
                        long turn = place;
                        Next(student.Solver, student.Moves, isWanted) is { } move;
                        turn += students.Count
                    )
                    {
                        await MakeAsync(student.Solver, move, start + (turn * Stopwatch.Frequency / rate));
                    }
                }
            )
        );
    }

    private static Move? Next(Solver solver, Queue<Move> moves, Func<Move, bool> isWanted)
    {
        var isRedrawDue = solver.HasStaleFigure;
        var next = isRedrawDue ? new Move(MoveKind.Redraw, solver.SheetId) : moves.FirstOrDefault();
        if (next is null || !isWanted(next))
        {
            return null;
        }

        return isRedrawDue ? next : moves.Dequeue();
    }

    private async Task MakeAsync(Solver solver, Move move, long due)
    {
        if (Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), due) is { Ticks: > 0 } wait)
        {
            await Task.Delay(wait, cancellation);
        }

        var from = Math.Min(due, Stopwatch.GetTimestamp());
        try
        {
            await solver.MakeAsync(move);
            answered.Enqueue(new(move.Kind, from, Stopwatch.GetTimestamp()));
        }
        catch (HttpRequestException failure)
        {
            errors.Enqueue($"{move.Kind} {move.Step?.Id}: {failure.Message}");
        }
    }
}
