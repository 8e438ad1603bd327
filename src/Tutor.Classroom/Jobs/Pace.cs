using System.Diagnostics;
using Tutor.Formulas;

namespace Tutor.Classroom.Jobs;

/// <summary>How far a piece of long work has got in its present stage.</summary>
public sealed record Headway(Text Stage, int Done, int Total);

/// <summary>
/// What a long loop calls between its steps: there it can be stopped, tells how far it has got, and takes turns with
/// other long work for the cores that the students do not need.
/// </summary>
/// <param name="cores">One permit for each core that long work may use; null to take no turns.</param>
public sealed class Pace(SemaphoreSlim? cores, CancellationToken cancellation) : IDisposable
{
    /// <summary>Short work is over before it would have to queue.</summary>
    private static readonly TimeSpan FirstTurn = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(5);

    private long turnBegan = Stopwatch.GetTimestamp();
    private bool holdsCore;

    /// <summary>For a caller that waits for the end, however long it takes.</summary>
    public static Pace Free => new(null, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Any thread may read it.</summary>
    public Headway? Headway { get; private set; }

    public void Begin(Text stage, int total) => Headway = new(stage, 0, total);

    /// <exception cref="OperationCanceledException">The work is no longer wanted.</exception>
    public async Task AdvanceAsync(int steps = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        Headway = Headway is { } known ? known with { Done = Math.Min(known.Total, known.Done + steps) } : null;
        if (cores is not null && Stopwatch.GetElapsedTime(turnBegan) > (holdsCore ? Turn : FirstTurn))
        {
            Dispose();

            // The requests that have queued for this thread go first.
            await Task.Yield();
            await cores.WaitAsync(cancellation);
            (holdsCore, turnBegan) = (true, Stopwatch.GetTimestamp());
        }
    }

    public void Dispose()
    {
        if (holdsCore)
        {
            holdsCore = false;
            cores!.Release();
        }
    }
}
