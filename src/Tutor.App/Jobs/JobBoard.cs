using Tutor.Classroom;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Jobs;

/// <summary>The stored jobs and their results, which all instances share.</summary>
internal sealed class JobBoard(IStore store, TimeProvider clock)
{
    public const int MostOfTeacher = 5;

    /// <summary>How long a silent instance keeps its jobs.</summary>
    public static readonly TimeSpan Hold = TimeSpan.FromSeconds(15);

    private const int MostTakeovers = 20;
    private static readonly TimeSpan ResultLife = TimeSpan.FromHours(1);
    private static readonly TimeSpan RunningLife = TimeSpan.FromDays(1);

    private readonly Scraps scraps = new(store);

    public static Text Broken { get; } =
        new("Работа прервалась из-за сбоя на сервере. Повторите её.", "The server failed at this work. Try it again.");

    private DateTimeOffset Now => clock.GetUtcNow();

    /// <summary>Null for somebody else's, as for one that has expired.</summary>
    public async Task<Job?> FindAsync(Actor owner, string? id) =>
        (await store.GetAsync(Job.Set, id))?.Value is { } job && job.Owner.Id == owner.Id && job.ExpiresAt > Now
            ? job
            : null;

    public async Task<IReadOnlyList<Job>> OfAsync(Actor owner) =>
        [
            .. (await store.FindAsync(Job.Set, Job.ByOwner, owner.Id))
                .Select(found => found.Value)
                .Where(job => job.ExpiresAt > Now),
        ];

    /// <summary>Null once it is erased or has expired.</summary>
    /// <exception cref="BadInputException">The job ended with this problem.</exception>
    public async Task<TResult?> ResultAsync<TResult>(Job job)
        where TResult : class =>
        job.Problem is { } problem
            ? throw (job.IsStale ? new StaleViewException(problem) : new BadInputException(problem))
            : (await scraps.ReadAsync<TResult>(job.RunId)).FirstOrDefault();

    /// <summary>False where another instance has posted the same errand first.</summary>
    public Task<bool> PostAsync(Job job) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Job.Set, job.Id);
            if (read?.Value.State == JobState.Running && read.Value.ExpiresAt > Now)
            {
                return false;
            }

            changes.Put(Job.Set, read, job with { HeldUntil = Now + Hold, ExpiresAt = Now + RunningLife });
            return true;
        });

    /// <summary>False where the job has been cancelled or taken over.</summary>
    public Task<bool> RenewAsync(Job own, Headway? headway) =>
        ChangeAsync(own, job => job with { Headway = headway ?? job.Headway, HeldUntil = Now + Hold });

    public Task ReleaseAsync(Job own) => ChangeAsync(own, job => job with { HeldUntil = Now });

    public async Task FinishAsync(Job own, object result)
    {
        await scraps.AddAsync(own.RunId, own.GroupId, Now + ResultLife, result);
        await ChangeAsync(own, job => job with { State = JobState.Done, ExpiresAt = Now + ResultLife });
    }

    public Task FailAsync(Job own, Text problem, bool isStale = false) =>
        ChangeAsync(own, job =>
            job with
            {
                State = JobState.Failed,
                Problem = problem,
                IsStale = isStale,
                ExpiresAt = Now + ResultLife,
            }
        );

    public Task DeleteAsync(string id) =>
        store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(Job.Set, id) is { } read)
            {
                changes.Delete(Job.Set, read);
            }
        });

    /// <summary>Takes the jobs that nobody holds. One that keeps bringing its instance down is given up.</summary>
    public async Task<List<Job>> TakeLapsedAsync(Predicate<Job> isRunningHere)
    {
        var taken = new List<Job>();
        foreach (var read in await store.FindAsync(Job.Set, Keys.Until(Job.ByHold, Now)))
        {
            var job = read.Value with { Takeovers = read.Value.Takeovers + 1, HeldUntil = Now + Hold };
            if (job.Takeovers > MostTakeovers)
            {
                await FailAsync(read.Value, Broken);
            }
            else if (
                job.ExpiresAt > Now
                && !isRunningHere(job)
                && await store.TryCommitAsync(new Changes().Update(Job.Set, read, job))
            )
            {
                taken.Add(job);
            }
        }

        return taken;
    }

    public async Task DeleteExpiredAsync()
    {
        await store.DeleteAllAsync(Job.Set, Keys.Until(Job.ByExpiry, Now));
        await scraps.DeleteExpiredAsync(Now);
    }

    private Task<bool> ChangeAsync(Job own, Func<Job, Job> change) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Job.Set, own.Id);
            if (read is null || (read.Value.RunId, read.Value.Takeovers) != (own.RunId, own.Takeovers))
            {
                return false;
            }

            changes.Update(Job.Set, read, change(read.Value));
            return true;
        });
}
