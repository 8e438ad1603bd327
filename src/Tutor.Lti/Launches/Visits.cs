using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Lti.Launches;

/// <summary>Keeps launches while their people pass through Tutor's first pages.</summary>
public sealed class Visits(IStore store, TimeProvider clock)
{
    /// <summary>Long enough to make an assignment in.</summary>
    private static readonly TimeSpan Life = TimeSpan.FromHours(2);
    private const int ForgottenAtOnce = 20;

    public static string NewSecret() => Digest.NewSecret();

    /// <summary>What stands for a frame's secret in the window that it opens.</summary>
    public static string RelayOf(string secret) => Digest.Of(secret);

    public static BadInputException Stale() =>
        new(
            "Этот вход уже использован или устарел. Откройте задание в Moodle ещё раз.",
            "This launch is used or out of date. Open the activity in Moodle again."
        );

    /// <param name="browser">The secret in the visitor's cookie.</param>
    public async Task<Visit> RequireAsync(string? id, string? browser)
    {
        if (await store.GetAsync(Visit.Set, id) is not { Value: var visit } || visit.Expires <= clock.GetUtcNow())
        {
            throw Stale();
        }

        return browser is not null && visit.Browser == Digest.Of(browser)
            ? visit
            : throw new BadInputException(
                "Этот вход начат в другом браузере, или браузер не сохранил cookie. Откройте задание в Moodle ещё раз.",
                "This launch began in another browser, or the browser lost its cookie. "
                    + "Open the activity in Moodle again."
            );
    }

    public Task UseAsync(Visit visit, string destination) =>
        store.UpdateAsync(Visit.Set, visit.Id, known =>
            known with
            {
                Destination = destination,
                Launch = known.Launch?.Person.Role == CourseRole.Learner ? null : known.Launch,
            }
        );

    public Task AnswerAsync(Visit visit, string answer) =>
        store.UpdateAsync(Visit.Set, visit.Id, known => known with { Answer = answer });

    /// <summary>The visit in the window that a frame has opened; null until it begins.</summary>
    public async Task<Visit?> RelayedAsync(string? secret) =>
        (await store.FindAsync(Visit.Set, Visit.ByRelay, RelayOf(secret ?? "")))
            .Select(found => found.Value)
            .FirstOrDefault(visit => visit.Expires > clock.GetUtcNow());

    internal async Task<Visit> BeginAsync(string nonce, Launch launch, string browser, string? relay)
    {
        var now = clock.GetUtcNow();
        var visit = new Visit(Digest.Of(nonce), browser, launch.AccountId, launch, now + Life) { Relay = relay };
        if (!await store.TryCommitAsync(new Changes().Insert(Visit.Set, visit)))
        {
            throw Stale();
        }

        // A conflict means that another launch is clearing the same ones.
        var expired = await store.FindAsync(Visit.Set, Keys.Until(Visit.ByExpiry, now), ForgottenAtOnce);
        if (expired.Count > 0)
        {
            await store.TryCommitAsync(expired.Aggregate(new Changes(), (all, old) => all.Delete(Visit.Set, old)));
        }

        return visit;
    }
}
