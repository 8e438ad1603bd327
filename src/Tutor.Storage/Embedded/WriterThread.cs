using System.Collections.Concurrent;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>
/// The one thread that writes, because a LiteDB transaction belongs to a thread.
/// Commits that queue up during one sync share the next, and each caller is answered only after it.
/// </summary>
internal sealed class WriterThread : IAsyncDisposable
{
    private const int BatchChanges = 1000;
    private const int EnoughToShare = 8;

    // On a fast disk few commits queue up by themselves, and each pays for its own syncs and index pages.
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(5);

    private readonly BlockingCollection<Job> queue = [];
    private readonly Func<IReadOnlyList<Changes>, bool[]> commit;
    private readonly Action afterCommit;
    private readonly Task running;

    public WriterThread(Func<IReadOnlyList<Changes>, bool[]> commit, Action afterCommit)
    {
        this.commit = commit;
        this.afterCommit = afterCommit;
        running = Task.Factory.StartNew(
            Run,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    public Task<bool> CommitAsync(Changes changes) => Enqueue(new Job(changes, null));

    /// <summary>Runs an action between two transactions.</summary>
    public Task RunAsync(Action action) => Enqueue(new Job(null, action));

    public async ValueTask DisposeAsync()
    {
        queue.CompleteAdding();
        await running;
        queue.Dispose();
    }

    private static void Answer(List<Job> jobs, Func<bool[]> work)
    {
        try
        {
            foreach (var (job, outcome) in jobs.Zip(work()))
            {
                job.Done.SetResult(outcome);
            }
        }
        catch (Exception failure)
        {
            jobs.ForEach(job => job.Done.SetException(failure));
        }
    }

    private Task<bool> Enqueue(Job job)
    {
        queue.Add(job);
        return job.Done.Task;
    }

    private void Run()
    {
        // A caller who is alone, and commits one change after another, never waits.
        var hasCompany = false;
        foreach (var first in queue.GetConsumingEnumerable())
        {
            if (hasCompany && first.Changes is not null && queue.Count < EnoughToShare)
            {
                Thread.Sleep(Gathering);
            }

            List<Job> commits = [];
            var next = first;
            var size = 0;
            while (next?.Changes is { } changes)
            {
                commits.Add(next);
                size += changes.Items.Count;
                next = size < BatchChanges && queue.TryTake(out var waiting) ? waiting : null;
            }

            if (commits.Count > 0)
            {
                Answer(commits, () =>
                {
                    var applied = commit([.. commits.Select(job => job.Changes!)]);
                    hasCompany = commits.Count + queue.Count > 1;
                    return applied;
                });
                afterCommit();
            }

            if (next?.Action is { } action)
            {
                Answer([next], () =>
                {
                    action();
                    return [true];
                });
            }
        }
    }

    private sealed record Job(Changes? Changes, Action? Action)
    {
        public TaskCompletionSource<bool> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
