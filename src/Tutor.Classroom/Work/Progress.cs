using System.Text.Json.Serialization;
using Tutor.Classroom.Attachments;
using Tutor.Engine.Grading;

namespace Tutor.Classroom.Work;

/// <summary>What a sheet's history adds up to. Lists and progress pages need nothing else.</summary>
public sealed record Progress
{
    public SheetState State { get; init; }

    /// <summary>From 0 to 1, with costs, lateness and overrides applied. This is the mark everywhere.</summary>
    public double Score { get; init; }

    public bool IsSolved { get; init; }

    /// <summary>
    /// The first step that is wrong or awaits recomputation, or else the first asked one without an answer.
    /// </summary>
    public string? StuckAt { get; init; }

    /// <summary>
    /// The steps that have been answered, hinted or overridden, in the task's order. The rest are blank.
    /// </summary>
    public IReadOnlyList<StepRecord> Steps { get; init; } = [];

    public IReadOnlyList<string> OpenedPasses { get; init; } = [];

    public bool SawSolution { get; init; }

    /// <summary>When the student was first shown the keys of this variant at no cost, as after closing.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public DateTimeOffset? SawKeysAt { get; init; }

    /// <summary>Whether an answer has changed since then.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool AnsweredAfterKeys { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsLatenessWaived { get; init; }

    /// <summary>The number of the event that last returned the sheet.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int ReturnedAtRevision { get; init; }

    /// <summary>When the latest answer was submitted.</summary>
    public DateTimeOffset? AnsweredAt { get; init; }

    public DateTimeOffset? HandedInAt { get; init; }

    /// <summary>Null until it is accepted, and in a summary of format 1; <see cref="DefendedAt"/> is alike.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public DateTimeOffset? AcceptedAt { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public DateTimeOffset? DefendedAt { get; init; }

    /// <summary>A teacher's mark for the whole sheet.</summary>
    public MarkOverride? Override { get; init; }

    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    public IReadOnlyList<Attachment> Files { get; init; } = [];

    public IReadOnlyList<StudentQuestion> Questions { get; init; } = [];

    /// <summary>A mark stays when its part is taken away, and counts for nothing.</summary>
    public IReadOnlyList<PartMark> PartMarks { get; init; } = [];

    /// <summary>The score at the end of each hour in which it changed.</summary>
    public IReadOnlyList<ScorePoint> Timeline { get; init; } = [];

    /// <summary>Whether the student has seen keys that their sheet does not hold yet.</summary>
    public bool CouldRetypeKeys => SawKeysAt is not null && !IsSolved;

    public bool HasPresentFiles => Files.Any(file => !file.IsOfEarlierVariant);

    public Attachment? FindFile(string? fileId) => Files.FirstOrDefault(file => file.Id == fileId);

    public bool HasRemarkOn(Attachment file) => Remarks.Any(remark => remark.Pin?.FileId == file.Id);

    public PartMark? MarkOfPart(string partId) => PartMarks.FirstOrDefault(mark => mark.PartId == partId);

    public StepRecord? Find(string stepId) => Steps.FirstOrDefault(step => step.Id == stepId);

    /// <param name="stepId">Null for the whole sheet.</param>
    public MarkOverride? OverrideOf(string? stepId) => stepId is null ? Override : Find(stepId)?.Override;

    /// <summary>What a teacher's mark counts for. Answers given after it do not make it late.</summary>
    public double WorthOf(MarkOverride mark, SheetRules rules) =>
        mark.Credit * Timeliness(mark.WorkedAt ?? WorkedAt(mark), rules);

    /// <summary>The latest of the times by which its answers and marks can be late.</summary>
    internal DateTimeOffset? LastSubmitted =>
        Steps
            .SelectMany(step => new[] { step.At, step.Override?.WorkedAt })
            .Concat([AnsweredAt ?? HandedInAt, Override?.WorkedAt])
            .Concat(PartMarks.Select(part => part.Mark.WorkedAt))
            .Max();

    internal double Timeliness(DateTimeOffset? submitted, SheetRules rules) =>
        IsLatenessWaived ? 1 : rules.Timeliness(submitted);

    /// <summary>
    /// The time of the work as it stands: that of the step which bears the mark, or of the whole sheet.
    /// </summary>
    private DateTimeOffset? WorkedAt(MarkOverride mark) =>
        Steps.FirstOrDefault(step => ReferenceEquals(step.Override, mark)) is { } marked
            ? marked.At ?? AnsweredAt
            : AnsweredAt ?? HandedInAt;

    /// <summary>The current answers as typed.</summary>
    public Dictionary<string, string> Answers() =>
        Steps.Where(step => step.Typed is not null).ToDictionary(step => step.Id, step => step.Typed!);
}

/// <summary>Where one step stands. Defaults are not stored, since a sheet is rewritten at every check.</summary>
public sealed record StepRecord(string Id, string Skill)
{
    private const JsonIgnoreCondition Sparse = JsonIgnoreCondition.WhenWritingDefault;

    [JsonIgnore(Condition = Sparse)]
    public string? Typed { get; init; }

    /// <inheritdoc cref="Attempt.Typing"/>
    [JsonIgnore(Condition = Sparse)]
    public TypingRules? Typing { get; init; }

    /// <summary>The wrong answer with no working that this one replaced. Sending its working is no new try.</summary>
    [JsonIgnore(Condition = Sparse)]
    public string? BareMiss { get; init; }

    /// <summary>How often the student was asked what a comma meant.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int Doubts { get; init; }

    /// <summary>When the current answer was submitted.</summary>
    [JsonIgnore(Condition = Sparse)]
    public DateTimeOffset? At { get; init; }

    public Verdict Verdict { get; init; }

    /// <summary>
    /// An earlier step has changed under this answer. Show that in place of the verdict: it is no fault and costs
    /// nothing.
    /// </summary>
    [JsonIgnore(Condition = Sparse)]
    public bool IsStale { get; init; }

    /// <summary>The answers that were read and judged.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int Tries { get; init; }

    /// <summary>The wrong answers that are paid for.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int Misses { get; init; }

    /// <summary>
    /// The misses made before the sheet was last returned, which no longer count against the attempts.
    /// </summary>
    [JsonIgnore(Condition = Sparse)]
    public int EarlierMisses { get; init; }

    /// <summary>The highest rung of the hint ladder that was opened.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int Hints { get; init; }

    /// <summary>The ids of the mistakes ever named on this step, each once.</summary>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyList<string>? Mistakes { get; init; }

    /// <summary>The share of the step's weight that its answers have earned.</summary>
    [JsonIgnore(Condition = Sparse)]
    public double Earned { get; init; }

    /// <summary>The current answer was entered by a teacher from paper.</summary>
    [JsonIgnore(Condition = Sparse)]
    public bool IsFromPaper { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public MarkOverride? Override { get; init; }

    public bool IsWrong => Verdict == Verdict.Wrong && !IsStale;
}

/// <summary>Whoever acts, with the name they had at the time.</summary>
public sealed record Actor(string Id, string Name)
{
    /// <summary>
    /// For one who came from a learning platform: the courses that it vouched for, outside which they may do nothing.
    /// </summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<string>? OnlyCourses { get; init; }
}

/// <param name="Credit">From 0 to 1, before any late penalty.</param>
public sealed record MarkOverride(double Credit, Actor By, DateTimeOffset At)
{
    /// <summary>
    /// When the work that it marks was submitted; the least value where there was none. Format 1 lacks it.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public DateTimeOffset? WorkedAt { get; init; }
}

/// <param name="StepId">Null for a remark on the whole sheet.</param>
/// <param name="Text">Plain text.</param>
public sealed record Remark(string? StepId, string Text, Actor By, DateTimeOffset At)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Pin? Pin { get; init; }
}

public sealed record ScorePoint(DateTimeOffset At, double Score);
