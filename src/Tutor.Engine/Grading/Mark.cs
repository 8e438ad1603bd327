using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Answers;

namespace Tutor.Engine.Grading;

public enum Verdict
{
    Blank,
    Correct,
    Carried,
    Wrong,
    Unreadable,
    Unused,
}

/// <summary>The judgement of one step.</summary>
public sealed record Mark(Step Step, Verdict Verdict)
{
    public string? Typed { get; init; }

    /// <summary>The answer as it was understood.</summary>
    public Value? Read { get; init; }

    /// <summary>Why an answer is unreadable.</summary>
    public Reading.Unreadable? Problem { get; init; }

    /// <summary>
    /// The wrong steps that a carried answer rests on; for a drifted one, those that need more digits.
    /// </summary>
    public IReadOnlyList<Step> Cause { get; init; } = [];

    /// <summary>
    /// The answer follows from the student's own values and none of them is wrong, but their rounding has taken it too
    /// far from the exact one. It is no slip, so working it again should cost nothing.
    /// </summary>
    public bool IsDrifted { get; init; }

    /// <summary>A drifted step names this one as its cause. Retyping it should cost nothing.</summary>
    public bool NeedsMoreDigits { get; init; }

    /// <summary>What a wrong answer probably did, where that can be told.</summary>
    public Slip? Slip { get; init; }

    /// <summary>The manual whose misprinted table value an accepted answer uses.</summary>
    public string? MisprintedIn { get; init; }

    /// <summary>
    /// For a wrong answer, the unanswered picks that it depends on. It was judged by their defaults, so it may be right
    /// after all.
    /// </summary>
    public IReadOnlyList<Step> AssumedPicks { get; init; } = [];

    /// <summary>
    /// A wrong answer with no working and no name for its slip, which its working would probably explain.
    /// </summary>
    public bool InvitesWorking { get; init; }

    /// <summary>The answer was read, and counts as unreadable only for want of the required working.</summary>
    public bool LacksWorking { get; init; }

    /// <summary>The stable name of the mistake, if any.</summary>
    public string? MistakeId => Problem?.IsWrongDimension == true ? "dimension" : Slip?.Id;

    /// <summary>Whether a value was read and judged, which is what uses an attempt.</summary>
    public bool IsJudged => Verdict is Verdict.Correct or Verdict.Carried or Verdict.Wrong;
}
