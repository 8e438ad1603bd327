using System.Text.Json.Serialization;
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

    /// <summary>When the latest answer was submitted.</summary>
    public DateTimeOffset? AnsweredAt { get; init; }

    public DateTimeOffset? HandedInAt { get; init; }

    /// <summary>A teacher's mark for the whole sheet.</summary>
    public MarkOverride? Override { get; init; }

    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>The score at the end of each hour in which it changed.</summary>
    public IReadOnlyList<ScorePoint> Timeline { get; init; } = [];

    public StepRecord? Find(string stepId) => Steps.FirstOrDefault(step => step.Id == stepId);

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
public sealed record Actor(string Id, string Name);

/// <param name="Credit">From 0 to 1, before any late penalty.</param>
public sealed record MarkOverride(double Credit, Actor By, DateTimeOffset At);

/// <param name="StepId">Null for a remark on the whole sheet.</param>
/// <param name="Text">Plain text.</param>
public sealed record Remark(string? StepId, string Text, Actor By, DateTimeOffset At);

public sealed record ScorePoint(DateTimeOffset At, double Score);
