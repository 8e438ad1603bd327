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

    /// <summary>Whether the server is being killed, so that a lost connection is no error.</summary>
    public bool ExpectsKill { get; init; }

    /// <summary>
    /// The time over which the students arrive, so that they do not all open a page in the same instant.
    /// </summary>
    public TimeSpan Arrival { get; init; }

    /// <summary>
    /// Runs each student's moves while there is a next one and it is wanted. A student whose connection is lost stops,
    /// and keeps that move to send again.
    /// </summary>
    public Task RunAsync(IReadOnlyList<(Solver Solver, Queue<Move> Moves)> students, Func<Move, bool> isWanted)
    {
        var start = Stopwatch.GetTimestamp();
        return Task.WhenAll(students.Select((student, place) => WorkAsync(student.Solver, student.Moves, place)));

        async Task WorkAsync(Solver solver, Queue<Move> moves, int place)
        {
            var turnsMissed = (long)(Arrival.TotalSeconds * rate * place / students.Count / students.Count);
            for (
                long turn = place + (turnsMissed * students.Count);
                solver.Next(moves) is { } move && isWanted(move);
                turn += students.Count
            )
            {
                if (!await MakeAsync(solver, move, start + (turn * Stopwatch.Frequency / rate)))
                {
                    return;
                }

                if (moves.TryPeek(out var planned) && ReferenceEquals(planned, move))
                {
                    moves.Dequeue();
                }
            }
        }
    }

    /// <returns>False where the connection was lost.</returns>
    private async Task<bool> MakeAsync(Solver solver, Move move, long due)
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
            return true;
        }
        catch (HttpRequestException failure)
        {
            var isLost = ExpectsKill && Session.IsLost(failure);
            if (!isLost)
            {
                errors.Enqueue($"{move.Kind} {move.Step?.Id}: {failure.Message}");
            }

            return !isLost;
        }
    }
}
