using System.Globalization;
using Tutor.Classroom.Store;

namespace Tutor.Lti.Marks;

/// <summary>What a platform's gradebook should show.</summary>
/// <param name="Percent">Null takes the mark away.</param>
/// <param name="IsComplete">Whether nothing is left for the student to do.</param>
public sealed record PlatformMark(int? Percent, bool IsComplete)
{
    public static PlatformMark None { get; } = new(null, false);
}

/// <summary>
/// One person's mark for one activity, on its way or arrived. A newer mark takes the place of one that still waits, so
/// marks cannot overtake one another.
/// </summary>
/// <param name="LineItemUrl">The column that it is meant for.</param>
internal sealed record Delivery(
    string ActivityId,
    string UserId,
    string CourseId,
    string GroupId,
    string StudentId,
    string AssignmentId,
    string LineItemUrl,
    PlatformMark Mark
)
{
    public const string ByActivity = "activity";
    public const string ByFailingGroup = "failing";

    // Moodle keeps the second in which a mark came, and refuses the next one unless it is stamped in a later second.
    public static readonly TimeSpan LeastGap = TimeSpan.FromSeconds(2);
    public static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan LongestRetry = TimeSpan.FromMinutes(30);

    public static DocumentSet<Delivery> Set { get; } =
        new(
            "lti-marks",
            delivery => delivery.Id,
            (ByActivity, delivery => delivery.ActivityId),
            (ByFailingGroup, delivery => delivery.Fault is null ? null : delivery.GroupId),
            ("course", delivery => delivery.CourseId),
            ("student", delivery => delivery.StudentId)
        );

    public string Id => Digest.Of(ActivityId, UserId);

    public bool HasArrived { get; init; }

    /// <summary>When the last call for this person ended, with this mark or an earlier one.</summary>
    public DateTimeOffset? TriedAt { get; init; }

    /// <summary>The tries that have failed since the mark last changed.</summary>
    public int Failures { get; init; }

    /// <summary>Why the last try failed.</summary>
    public Setback? Fault { get; init; }

    /// <summary>Null once it has arrived.</summary>
    public DateTimeOffset? DueAt => HasArrived ? null : TriedAt + Pause ?? DateTimeOffset.MinValue;

    /// <summary>
    /// New marks go first. Those that have failed change places at each try, or one that ends the turn could hold up
    /// the others for good.
    /// </summary>
    public (DateTimeOffset?, int) PlaceInLine =>
        Failures == 0
            ? (DueAt, 0)
            : (
                DateTimeOffset.MaxValue,
                Convert.ToInt32(Digest.Of(Id, Failures.ToString(CultureInfo.InvariantCulture))[..7], 16)
            );

    private TimeSpan Pause =>
        Failures == 0
            ? LeastGap
            : TimeSpan.FromSeconds(
                Math.Min(FirstRetry.TotalSeconds * Math.Pow(2, Failures - 1), LongestRetry.TotalSeconds)
            );

    public Delivery Again() => this with { HasArrived = false, Failures = 0 };

    public Delivery Tried(DateTimeOffset at, Setback? fault) =>
        this with
        {
            HasArrived = fault is null,
            TriedAt = at,
            Failures = fault is null ? 0 : Failures + 1,
            Fault = fault,
        };

    public bool Carries(Delivery other) => (Mark, LineItemUrl) == (other.Mark, other.LineItemUrl);
}
