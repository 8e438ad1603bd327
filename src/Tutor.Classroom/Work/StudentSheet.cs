using System.Text.Json.Serialization;
using Tutor.Classroom.Queue;
using Tutor.Classroom.Store;

namespace Tutor.Classroom.Work;

public enum SheetState
{
    Issued,
    InProgress,
    HandedIn,
    Returned,
    Accepted,
    Defended,
}

/// <summary>One person's variant of one task, with the summary of all that has happened to it.</summary>
public sealed record StudentSheet
{
    public const string ByOwner = "owner";
    public const string ByAssignment = "assignment";
    public const string ByGroup = "group";
    internal const string ByExpiry = "expires";
    internal const string ByVariant = "variant";
    internal const string ByQueue = "queue";
    internal const string BySupports = "supports";

    public static DocumentSet<StudentSheet> Set { get; } =
        new(
            "sheets",
            sheet => sheet.Id,
            (ByOwner, sheet => sheet.Owner),
            (ByAssignment, sheet => sheet.AssignmentId),
            (ByGroup, sheet => sheet.GroupId),
            (ByVariant, sheet => sheet.AssignmentId is null ? null : StampOf(sheet.Given)),
            (ByQueue, sheet => WaitingSheets.MayWait(sheet) ? sheet.GroupId : null),
            (BySupports, sheet => sheet.AssignmentId is null ? null : sheet.Supports),
            (ByExpiry, sheet => sheet.ExpiresAt is { } moment ? Keys.Of(moment) : null)
        )
        {
            IsKeptParsed = true,
        };

    public required string Id { get; init; }

    /// <summary>A person's id, or an anonymous visitor's.</summary>
    public required string Owner { get; init; }

    /// <summary>Null for practice.</summary>
    public string? AssignmentId { get; init; }

    public string? GroupId { get; init; }

    public required string TaskId { get; init; }

    /// <summary>The id of a <see cref="TaskVersion"/>.</summary>
    public required string Version { get; init; }

    public required IReadOnlyDictionary<string, string> Given { get; init; }

    /// <summary>The row of the variant table, where the data came from one.</summary>
    public int? Number { get; init; }

    /// <summary>The record book and the name as they stood when they chose the data, where they did.</summary>
    public Engine.Variants.Cipher? Cipher { get; init; }

    /// <summary>Names the layout of its scheme's supports and hinges; null for a task without a scheme.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Supports { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public OwedMarks? Owed { get; init; }

    public required SheetRules Rules { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    /// <summary>Set only for an anonymous visitor's sheet.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }

    public Progress Progress { get; init; } = new();

    /// <summary>The number of events in its history.</summary>
    public int Revision { get; init; }

    /// <summary>
    /// The revision at which its data or its task last changed. A page from before it asks another question.
    /// </summary>
    public int PosedAt { get; init; }

    /// <summary>Fingerprints of the latest requests, by which a resent one is known.</summary>
    public IReadOnlyList<string> Requests { get; init; } = [];

    public SheetState State => Progress.State;

    public bool LosesToLateness => Progress.Timeliness(Progress.LastSubmitted, Rules) < 1;

    /// <summary>Whether it is begun, or bears a teacher's mark.</summary>
    internal bool HoldsWork =>
        State != SheetState.Issued
        || Progress.Override is not null
        || Progress.Steps.Count > 0
        || Progress.PartMarks.Count > 0;

    public bool IsClosed(DateTimeOffset now) => now > Rules.ClosesAt && State != SheetState.Returned;

    public bool TakesAnswers(DateTimeOffset now) =>
        !IsClosed(now) && State is SheetState.Issued or SheetState.InProgress or SheetState.Returned;

    /// <summary>Whether its student could still gain by knowing the keys.</summary>
    public bool IsOpenForMarks(DateTimeOffset now) => !IsClosed(now) && State < SheetState.Accepted;

    /// <summary>The same for equal data, also in a teacher's copy of the task.</summary>
    internal static string StampOf(IReadOnlyDictionary<string, string> given) =>
        Stamps.Of(given.OrderBy(item => item.Key, StringComparer.Ordinal));

    /// <summary>An assignment's rules as this sheet takes them.</summary>
    internal SheetRules Under(SheetRules rules) => rules with { DefaultTolerance = Rules.DefaultTolerance };

    /// <summary>Whether the student may see verdicts and the score. Every page of theirs must ask.</summary>
    public bool ShowsMarks(DateTimeOffset now) =>
        Rules.Feedback == FeedbackTime.Instant || IsClosed(now) || State >= SheetState.Accepted;

    /// <summary>Whether the student may see the worked solution without giving anything up.</summary>
    public bool ShowsSolution(DateTimeOffset now) =>
        Rules.Solution != Reveal.Never
        && (
            IsClosed(now)
            || Progress.SawSolution
            || (
                Rules.Solution != Reveal.WhenClosed
                && (State >= SheetState.Accepted || (Progress.IsSolved && ShowsMarks(now)))
            )
        );

    /// <summary>
    /// Whether the student's report may hold formulas and unasked steps, which until then are unearned hints.
    /// </summary>
    public bool ShowsWorking(DateTimeOffset now) =>
        ShowsSolution(now) || (Rules.Solution != Reveal.Never && Progress.IsSolved && ShowsMarks(now));
}
