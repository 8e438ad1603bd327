using Tutor.Classroom.Store;

namespace Tutor.Lti.Launches;

/// <summary>
/// A verified launch on its way in. Its id comes from the nonce, so storing it uses the nonce up on every instance.
/// </summary>
/// <param name="Browser">The digest of the secret of the browser that began it.</param>
/// <param name="Launch">A student's is dropped once they are in.</param>
public sealed record Visit(string Id, string Browser, string AccountId, Launch? Launch, DateTimeOffset Expires)
{
    internal const string ByExpiry = "expires";
    internal const string ByRelay = "relay";

    internal static DocumentSet<Visit> Set { get; } =
        new(
            "lti-visits",
            visit => visit.Id,
            (ByExpiry, visit => Keys.Of(visit.Expires)),
            (ByRelay, visit => visit.Relay)
        );

    /// <summary>
    /// Where it led, once it has signed its person in. It does that only once, or the browser's history would.
    /// </summary>
    public string? Destination { get; init; }

    /// <summary>
    /// Set in a window that was opened from a frame without cookies: the digest of that frame's secret.
    /// </summary>
    public string? Relay { get; init; }

    /// <summary>The signed choice, which that frame takes to the platform.</summary>
    public string? Answer { get; init; }
}
