using System.Collections.Concurrent;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Marks;

/// <summary>
/// Takes marks to platforms. It compares an activity's sheets with what was last sent, stores each difference, and
/// sends those under a lease. It does so after a change, at every start and from time to time, so a mark that is
/// committed gets there whenever and wherever an instance dies.
/// </summary>
public sealed class Courier(
    IStore store,
    MarkWatch watch,
    ActivityMarks marks,
    PlatformClient client,
    TimeProvider clock
)
{
    /// <summary>It outlasts a turn by the three calls that the turn's last mark can take.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(90);

    private const int OutboxesInRound = 200;
    private const int OutboxesAtOnce = 4;
    private const int SheetsASecond = 40;
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(20);

    private readonly Waking waking = new(store, clock);
    private readonly GradeService service = new(client);
    private DateTimeOffset? sweptAt;

    /// <summary>Does all that is due. One instance runs one round at a time.</summary>
    public async Task RoundAsync(CancellationToken cancellation)
    {
        await WakeAsync();
        var due = await store.FindAsync(Outbox.Set, Keys.Until(Outbox.ByDue, clock.GetUtcNow()), OutboxesInRound);
        var outages = new ConcurrentDictionary<string, Setback>();
        using var places = new SemaphoreSlim(OutboxesAtOnce);

        // Unlike a parallel loop, this lets the others finish when one fails.
        await Task.WhenAll(
            due.Select(async found =>
            {
                await places.WaitAsync(cancellation);
                try
                {
                    if (await TakeAsync(found.Value.ActivityId) is { } load)
                    {
                        await DeliverAsync(load, outages, cancellation);
                    }
                }
                finally
                {
                    places.Release();
                }
            })
        );
    }

    private static DateTimeOffset? NextDue(Load load, IEnumerable<Delivery> deliveries) =>
        deliveries.Where(load.IsWorthTrying).Select(delivery => delivery.DueAt).Append(load.NextCheck).Min();

    private async Task WakeAsync()
    {
        var (touches, now) = (watch.Take(), clock.GetUtcNow());
        try
        {
            if (sweptAt is null || now - sweptAt >= Outbox.LongestCheck)
            {
                await waking.WakeAllAsync(onlyNew: sweptAt is not null);
                sweptAt = now;
            }

            await waking.WakeAsync(touches);
        }
        catch (StoreUnavailableException)
        {
            touches.ToList().ForEach(watch.Note);
            throw;
        }
    }

    /// <summary>
    /// Stores the differences and takes the lease in one commit. Null where nothing is to be sent now.
    /// </summary>
    private Task<Load?> TakeAsync(string activityId) =>
        store.TransactAsync(async changes =>
        {
            var now = clock.GetUtcNow();
            var read = await store.GetAsync(Outbox.Set, activityId);
            var isDue = (read?.Value.LeasedUntil ?? read?.Value.DueAt) <= now;
            if (read is null || !isDue)
            {
                return null;
            }

            if (await store.GetAsync(ActivityLink.Set, activityId) is not { Value: var activity })
            {
                changes.Delete(Outbox.Set, read);
                foreach (var orphan in await store.FindAsync(Delivery.Set, Delivery.ByActivity, activityId))
                {
                    changes.Delete(Delivery.Set, orphan);
                }

                return null;
            }

            var comparison = new Comparison(store, activity, changes, now);
            await comparison.RunAsync(marks);
            var isArchived = (await store.GetAsync(Course.Set, activity.CourseId))?.Value.IsArchived != false;
            DateTimeOffset?[] checks = [comparison.NextClosing, isArchived ? null : read.Value.NextCheck(now)];
            var load = new Load(activity, comparison.Waiting, clock.GetUtcNow() + Lease, checks.Min(), isArchived);
            var nextDue = NextDue(load, load.Waiting.Select(waiting => waiting.Value));
            var hasWork = nextDue <= now;
            changes.Update(
                Outbox.Set,
                read,
                read.Value with
                {
                    Sources = comparison.Sources,
                    CalmUntil = now + TimeSpan.FromSeconds(comparison.SheetsRead / SheetsASecond),
                    DueAt = hasWork ? null : nextDue,
                    LeasedUntil = hasWork ? load.LeasedUntil : null,
                }
            );
            return hasWork ? load : null;
        });

    /// <param name="outages">The platforms that have failed in this round, which are not called again in it.</param>
    private async Task DeliverAsync(
        Load load,
        ConcurrentDictionary<string, Setback> outages,
        CancellationToken cancellation
    )
    {
        var platformId = load.Activity.PlatformId;
        var tried = new Dictionary<string, Delivery>();
        try
        {
            var platform = (await store.GetAsync(Platform.Set, platformId))?.Value;
            var common = platform is null ? Setback.Unregistered : outages.GetValueOrDefault(platformId);
            foreach (var delivery in load.Waiting.Select(waiting => waiting.Value).OrderBy(one => one.PlaceInLine))
            {
                // The stamp lies within the lease, so whatever the next holder sends is stamped later.
                var now = clock.GetUtcNow();
                var isTurnOver = common is null && now >= load.LeasedUntil - Lease + Turn;
                if (delivery.DueAt <= now && load.IsWorthTrying(delivery) && !isTurnOver)
                {
                    var setback = common ?? await service.SendAsync(platform!, delivery, now, cancellation);
                    tried[delivery.Id] = delivery.Tried(clock.GetUtcNow(), setback);
                    common = setback?.Reach > Reach.Person ? setback : null;
                }
            }

            if (common?.Reach == Reach.Platform)
            {
                outages[platformId] = common;
            }
        }
        finally
        {
            await ReleaseAsync(load, tried);
        }
    }

    private Task ReleaseAsync(Load load, Dictionary<string, Delivery> tried) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Outbox.Set, load.Activity.Id);
            if (read is null || read.Value.LeasedUntil != load.LeasedUntil)
            {
                // Another instance has taken over, and sends these again.
                return;
            }

            foreach (var (before, version) in load.Waiting.Where(waiting => tried.ContainsKey(waiting.Value.Id)))
            {
                if (await store.GetAsync(Delivery.Set, before.Id) is { } present)
                {
                    // One that the teacher has meanwhile asked for again goes again.
                    var outcome = tried[before.Id];
                    changes.Update(Delivery.Set, present, present.Version == version ? outcome : outcome.Again());
                }
            }

            var after = load.Waiting.Select(waiting => tried.GetValueOrDefault(waiting.Value.Id, waiting.Value));
            changes.Update(
                Outbox.Set,
                read,
                read.Value with
                {
                    LeasedUntil = null,
                    DueAt = read.Value.DueAt ?? NextDue(load, after),
                }
            );
        });

    /// <summary>An activity's waiting marks, in the hands of this instance.</summary>
    private sealed record Load(
        ActivityLink Activity,
        IReadOnlyList<Stored<Delivery>> Waiting,
        DateTimeOffset LeasedUntil,
        DateTimeOffset? NextCheck,
        bool IsArchived
    )
    {
        // About a day. The platform's course may be long gone.
        private const int MostTriesInArchive = 55;

        public bool IsWorthTrying(Delivery delivery) => !IsArchived || delivery.Failures < MostTriesInArchive;
    }
}
