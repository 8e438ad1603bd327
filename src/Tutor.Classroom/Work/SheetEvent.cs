using System.Text.Json.Serialization;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Store;
using Tutor.Engine.Grading;
using Tutor.Formulas;
using Tutor.Rendering.Defence;

namespace Tutor.Classroom.Work;

public enum EventKind
{
    Answered,
    EnteredFromPaper,
    Hinted,
    OpenedPass,
    ClosedPass,
    SawSolution,
    Remarked,
    Overrode,
    Moved,
    Regraded,
    DrewQuiz,
    AnsweredQuiz,
    GrantedQuiz,
    SawKeys,
    WaivedLateness,
    RestoredLateness,
    RedatedPaper,

    /// <summary>The sheet got another variant, and starts afresh.</summary>
    Redealt,
    Attached,
    Detached,
    MarkedPart,
    Asked,
    Replied,
}

/// <summary>One entry of a sheet's history. It is never changed, so the history can be replayed.</summary>
public sealed record SheetEvent(EventKind Kind)
{
    private const JsonIgnoreCondition Sparse = JsonIgnoreCondition.WhenWritingDefault;

    /// <summary>A sheet's events follow its id in the order of ids, so they need no index.</summary>
    public static DocumentSet<SheetEvent> Set { get; } =
        new("sheet-events", entry => $"{entry.SheetId}-{entry.Number:D5}");

    public string SheetId { get; init; } = "";

    /// <summary>Counted from 1.</summary>
    public int Number { get; init; }

    public DateTimeOffset At { get; init; }

    /// <summary>Null where the sheet's owner acted.</summary>
    [JsonIgnore(Condition = Sparse)]
    public Actor? By { get; init; }

    public IReadOnlyList<Attempt> Attempts { get; init; } = [];

    /// <summary>When the paper was handed to the teacher.</summary>
    [JsonIgnore(Condition = Sparse)]
    public DateTimeOffset? SubmittedAt { get; init; }

    /// <summary>The step, or the id of the pass; null for the whole sheet.</summary>
    [JsonIgnore(Condition = Sparse)]
    public string? StepId { get; init; }

    /// <summary>The rung of a hint.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int Rung { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public string? Text { get; init; }

    /// <summary>An override's credit; null withdraws the override.</summary>
    [JsonIgnore(Condition = Sparse)]
    public double? Credit { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public SheetState? State { get; init; }

    /// <summary>A defence quiz as it was drawn.</summary>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyList<Question>? Questions { get; init; }

    /// <summary>The answers to the latest quiz.</summary>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyList<int>? Chosen { get; init; }

    /// <summary>The score that a regrade changed, or that a new variant set aside.</summary>
    [JsonIgnore(Condition = Sparse)]
    public double? ScoreBefore { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public double? ScoreAfter { get; init; }

    /// <summary>The data that this event replaced.</summary>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyDictionary<string, string>? GivenBefore { get; init; }

    /// <summary>The steps that a regrade continued under new ids, by their old ones.</summary>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyDictionary<string, string>? Renames { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public Attachment? File { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public Pin? Pin { get; init; }

    [JsonIgnore(Condition = Sparse)]
    public string? PartId { get; init; }

    /// <inheritdoc cref="PartMark.Met"/>
    [JsonIgnore(Condition = Sparse)]
    public IReadOnlyList<Text>? Met { get; init; }

    /// <summary>The number of the event that asked.</summary>
    [JsonIgnore(Condition = Sparse)]
    public int RepliesTo { get; init; }

    /// <summary>Whether whoever marks the sheet would want to know of it first.</summary>
    public bool BearsOnMark =>
        Attempts.Count > 0
        || State is not null
        || ScoreBefore is not null
        || GivenBefore is not null
        || File is not null
        || Kind is EventKind.Overrode or EventKind.MarkedPart
        || RewritesPast;

    /// <summary>Whether it changes what earlier events were worth, so that they must be replayed.</summary>
    internal bool RewritesPast =>
        Kind is EventKind.WaivedLateness or EventKind.RestoredLateness or EventKind.RedatedPaper;

    internal bool OnlyNotes =>
        Kind
            is EventKind.Remarked
                or EventKind.SawKeys
                or EventKind.Attached
                or EventKind.Detached
                or EventKind.Asked
                or EventKind.Replied
                or EventKind.Moved
                or EventKind.Regraded
                or EventKind.DrewQuiz
                or EventKind.AnsweredQuiz
                or EventKind.GrantedQuiz;

    internal bool ConcernsPart(string partId) =>
        PartId == partId || File is not null || Kind is EventKind.Regraded or EventKind.Redealt;

    internal bool Concerns(string stepId) =>
        StepId == stepId
        || Attempts.Any(attempt => attempt.StepId == stepId)
        || Kind is EventKind.Regraded or EventKind.Redealt;
}

/// <summary>
/// An answer exactly as typed, with the judgement it got at the time. An empty text withdraws the answer.
/// </summary>
public sealed record Attempt(string StepId, string Typed)
{
    /// <summary>The rules that it is read by. Format 1 lacks them.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public TypingRules? Typing { get; init; }

    public Verdict Verdict { get; init; }

    /// <summary>
    /// The value as it was understood, in the form of <see cref="Engine.Sheets.Value.Code"/>; an expression is followed
    /// by its unit.
    /// </summary>
    public string? Read { get; init; }

    public string? Mistake { get; init; }

    /// <summary>Markdown, in the language that the page had.</summary>
    public string? Feedback { get; init; }
}
