using Tutor.Classroom.Store;

namespace Tutor.Lti.Marks;

/// <summary>
/// When an activity's <see cref="Delivery"/> records next need work, and whether an instance is at it now.
/// </summary>
internal sealed record Outbox(string ActivityId, string CourseId)
{
    public const string ByCourse = "course";
    public const string ByDue = "due";

    public static readonly TimeSpan ShortestCheck = TimeSpan.FromMinutes(1);
    public static readonly TimeSpan LongestCheck = TimeSpan.FromHours(1);

    public static DocumentSet<Outbox> Set { get; } =
        new(
            "lti-outboxes",
            outbox => outbox.ActivityId,
            (ByCourse, outbox => outbox.CourseId),
            (ByDue, outbox => (outbox.LeasedUntil ?? outbox.DueAt) is { } moment ? Keys.Of(moment) : null)
        );

    /// <summary>Null in an archived course with nothing left to send. Under a lease, null until it is woken.</summary>
    public DateTimeOffset? DueAt { get; init; }

    /// <summary>
    /// Set while an instance sends its marks. If that instance dies, another takes over at this time.
    /// </summary>
    public DateTimeOffset? LeasedUntil { get; init; }

    /// <summary>When a change last concerned it.</summary>
    public DateTimeOffset ChangedAt { get; init; }

    /// <summary>A change does not wake it before this, so that a large class is not read over and over.</summary>
    public DateTimeOffset CalmUntil { get; init; }

    /// <summary>The assignments whose sheets make its marks, with those of sheets brought from former groups.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>
    /// When to compare it with the sheets unasked, in case an instance died before it could wake it: sooner where
    /// people have lately been at work.
    /// </summary>
    public DateTimeOffset NextCheck(DateTimeOffset now) =>
        now + TimeSpan.FromTicks(Math.Clamp((now - ChangedAt).Ticks / 10, ShortestCheck.Ticks, LongestCheck.Ticks));
}
