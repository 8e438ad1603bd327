using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Jobs;

/// <summary>
/// Runs errands on this instance, on all its cores but one. A request waits a little for its errand; if that is not
/// enough, the errand goes on as a stored job.
/// </summary>
internal sealed partial class JobRunner(
    JobBoard board,
    IServiceProvider services,
    IHostApplicationLifetime lifetime,
    TimeProvider clock,
    ILogger<JobRunner> logger
) : IDisposable
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    private readonly SemaphoreSlim cores = new(Math.Max(1, Environment.ProcessorCount - 1));
    private readonly Lock gate = new();
    private readonly List<Run> runs = [];

    public Pace PaceUntil(CancellationToken cancellation) => new(cores, cancellation);

    /// <summary>Returns the result, or null where the errand is now a stored job.</summary>
    /// <param name="abandoned">Stops an errand that only reads, unless another request waits for it too.</param>
    public async Task<object?> RunAsync(Job job, TimeSpan patience, CancellationToken abandoned)
    {
        var stored = (await board.OfAsync(job.Owner)).Where(other => other.State == JobState.Running).ToList();
        if (stored.Exists(other => other.Id == job.Id))
        {
            return null;
        }

        var run = Join(job, hasRoom: stored.Count < JobBoard.MostOfTeacher);
        try
        {
            var leaving = job.Errand.ChangesData ? CancellationToken.None : abandoned;
            await Task.WhenAny(run.Work, Task.Delay(patience, clock, run.Stop.Token)).WaitAsync(leaving);
            var isOver = patience > TimeSpan.Zero && run.Work is { IsCompleted: true, IsCanceled: false };
            return isOver || !await TryPostAsync(run) ? await run.Work.WaitAsync(leaving) : null;
        }
        finally
        {
            Leave(run);
        }
    }

    /// <summary>Takes up the jobs that a restart, or the loss of an instance, has left.</summary>
    public async Task TakeOverAsync()
    {
        foreach (var job in await board.TakeLapsedAsync(job => Snapshot().Exists(run => run.Job.RunId == job.RunId)))
        {
            lock (gate)
            {
                var run = Start(job);
                run.Posting = Task.CompletedTask;
                run.Tending = Task.Run(() => TendAsync(run));
            }
        }
    }

    /// <summary>Another instance notices at its next heartbeat.</summary>
    public async Task CancelAsync(Job job)
    {
        await board.DeleteAsync(job.Id);
        await Task.WhenAll(Snapshot().Where(run => run.Job.Id == job.Id).Select(run => run.Stop.CancelAsync()));
    }

    /// <summary>Ends when all that runs now has ended, in whatever way.</summary>
    public async Task SettleAsync() =>
        await Task.WhenAll(Snapshot().SelectMany(run => (Task[])[run.Work, run.Tending ?? run.Work]))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    public void Dispose() => cores.Dispose();

    [LoggerMessage(Level = LogLevel.Error, Message = "A job failed")]
    public static partial void JobFailed(ILogger logger, Exception failure);

    private List<Run> Snapshot()
    {
        lock (gate)
        {
            return [.. runs];
        }
    }

    private Run Join(Job job, bool hasRoom)
    {
        lock (gate)
        {
            var run = runs.Find(one =>
                one.Job.Id == job.Id && !one.Work.IsCompleted && !one.Stop.IsCancellationRequested
            );
            if (run is null && !hasRoom && !job.Errand.ChangesData)
            {
                throw new BadInputException(
                    $"У вас уже идёт {JobBoard.MostOfTeacher} долгих операций; они перечислены на странице "
                        + "«Мои группы». Дождитесь одной из них или отмените её.",
                    $"You have {JobBoard.MostOfTeacher} long jobs under way, which “My groups” lists. "
                        + "Wait for one, or cancel it."
                );
            }

            run ??= Start(job);
            run.Waiters++;
            return run;
        }
    }

    private Run Start(Job job)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping);
        var pace = PaceUntil(stop.Token);
        var work = Task.Run(async () =>
        {
            using (pace)
            {
                return await job.Errand.RunAsync(job, services, pace);
            }
        });
        runs.Add(new Run(job, stop, pace, work));
        return runs[^1];
    }

    private void Leave(Run run)
    {
        lock (gate)
        {
            if (--run.Waiters == 0 && run.Tending is null)
            {
                Drop(run);
            }
        }
    }

    /// <summary>Stops it, and forgets it once it has stopped.</summary>
    private void Drop(Run run)
    {
        _ = Task.WhenAll(run.Stop.CancelAsync(), run.Work)
            .ContinueWith(
                ended =>
                {
                    _ = ended.Exception;
                    lock (gate)
                    {
                        runs.Remove(run);
                    }
                },
                TaskScheduler.Default
            );
    }

    /// <summary>False where nothing can be stored, as on a full disk: the request then waits to the end.</summary>
    private async Task<bool> TryPostAsync(Run run)
    {
        try
        {
            lock (gate)
            {
                run.Posting ??= Task.Run(() => PostAsync(run));
            }

            await run.Posting;
            return true;
        }
        catch (StoreUnavailableException)
        {
            return false;
        }
    }

    private async Task PostAsync(Run run)
    {
        if (await board.PostAsync(run.Job with { Headway = run.Pace.Headway }))
        {
            run.Tending = Task.Run(() => TendAsync(run));
        }
    }

    /// <summary>Keeps the stored job in step with the work, to its end.</summary>
    private async Task TendAsync(Run run)
    {
        try
        {
            var isOwn = true;
            while (isOwn && await Task.WhenAny(run.Work, Task.Delay(Heartbeat, clock)) != run.Work)
            {
                isOwn = await board.RenewAsync(run.Job, run.Pace.Headway);
            }

            await (isOwn ? RecordAsync(run) : Task.CompletedTask);
        }
        catch (StoreUnavailableException failure)
        {
            // The hold lapses, and the job is taken up again once the store is back.
            Logs.StoreFailed(logger, failure);
        }
        finally
        {
            Drop(run);
        }
    }

    private async Task RecordAsync(Run run)
    {
        try
        {
            await board.FinishAsync(run.Job, await run.Work);
        }
        catch (OperationCanceledException)
        {
            await board.ReleaseAsync(run.Job);
        }
        catch (BadInputException problem)
        {
            await board.FailAsync(run.Job, problem.Reason, isStale: problem is StaleViewException);
        }
        catch (NotFoundException)
        {
            await board.DeleteAsync(run.Job.Id);
        }
        catch (Exception failure) when (failure is not StoreUnavailableException)
        {
            JobFailed(logger, failure);
            await board.FailAsync(run.Job, JobBoard.Broken);
        }
    }

    private sealed class Run(Job job, CancellationTokenSource stop, Pace pace, Task<object> work)
    {
        public Job Job => job;

        public CancellationTokenSource Stop => stop;

        public Pace Pace => pace;

        public Task<object> Work => work;

        /// <summary>The requests that wait for it.</summary>
        public int Waiters { get; set; }

        public Task? Posting { get; set; }

        /// <summary>Null until it is a stored job.</summary>
        public Task? Tending { get; set; }
    }
}
