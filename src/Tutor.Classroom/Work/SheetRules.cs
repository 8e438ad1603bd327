using System.Text.Json.Serialization;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Classroom.Work;

public enum FeedbackTime
{
    /// <summary>Homework: each answer is judged at once, and a step keeps the best credit it has earned.</summary>
    Instant,

    /// <summary>A test: answers are only saved, may be changed freely, and the last one counts.</summary>
    AfterClosing,
}

/// <summary>When a step's value, or the worked solution, may be seen.</summary>
public enum Reveal
{
    Never,
    WhenClosed,

    /// <summary>
    /// When closed, or earlier: a value once the step's attempts are spent, the solution once the sheet is solved or
    /// accepted.
    /// </summary>
    WhenFinished,

    /// <summary>On request. What is revealed earns nothing afterwards.</summary>
    Always,
}

/// <summary>
/// How one sheet is answered and scored. The defaults suit homework. Costs are shares of a step's credit.
/// </summary>
public sealed record SheetRules
{
    public static SheetRules Practice { get; } =
        new()
        {
            Attempts = null,
            RetryCost = 0,
            HintCost = 0,
            ChargesGuesses = false,
            IsPractice = true,
            Values = Reveal.Always,
            Solution = Reveal.Always,
        };

    /// <summary>
    /// No teacher marks the sheet, so its steps make the whole score even where the task has teacher's parts.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsPractice { get; init; }

    public bool AsksAllSteps { get; init; }

    /// <summary>
    /// Whether a computed result is taken only with a substitution that gives it. Earlier answers stand.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RequiresWorking { get; init; }

    /// <summary>Whether the sheet can be handed in only with a photo or a PDF on it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RequiresFiles { get; init; }

    /// <summary>What the teacher marks beside the task's own parts; null for nothing.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TeacherParts? Parts { get; init; }

    public FeedbackTime Feedback { get; init; }

    /// <summary>The wrong answers after which a step locks; null for no limit.</summary>
    public int? Attempts { get; init; } = 5;

    public double RetryCost { get; init; } = 0.1;

    /// <summary>Whether a miss among n options costs 1/(n − 1), so that the last option left earns nothing.</summary>
    public bool ChargesGuesses { get; init; } = true;

    public bool OffersHints { get; init; } = true;

    /// <summary>For each rung of the ladder below the value.</summary>
    public double HintCost { get; init; } = 0.1;

    /// <summary>Overrides the rubric's tolerance.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The installation's tolerance when the sheet was issued.</summary>
    public double DefaultTolerance { get; init; } = Engine.Grading.Tolerance.Default;

    public double CarriedCredit { get; init; } = 1;

    public Reveal Values { get; init; } = Reveal.WhenFinished;

    public Reveal Solution { get; init; } = Reveal.WhenClosed;

    /// <summary>Whether an accepted sheet may be defended by a quiz, where its task has questions.</summary>
    public bool OffersQuiz { get; init; } = true;

    /// <summary>Before it the student sees nothing of the sheet.</summary>
    public DateTimeOffset? OpensAt { get; init; }

    /// <summary>Answers given after it lose <see cref="LatePenalty"/>.</summary>
    public DateTimeOffset? DueAt { get; init; }

    /// <summary>After it the sheet is read-only, unless a teacher returns it.</summary>
    public DateTimeOffset? ClosesAt { get; init; }

    public double LatePenalty { get; init; }

    /// <summary>Whether the penalty is taken for each day begun, rather than once.</summary>
    public bool LatePenaltyIsDaily { get; init; }

    /// <summary>
    /// The mistakes that the course's teacher has named. They are laid in when a sheet is opened, and never stored with
    /// it.
    /// </summary>
    internal IReadOnlyList<Engine.Diagnosis.CourseRule> CourseRules { get; init; } = [];

    public double CostOfMiss(Step step) =>
        ChargesGuesses && step.Kind == StepKind.Choice && step.Options.Count > 1
            ? Math.Max(RetryCost, 1.0 / (step.Options.Count - 1))
            : RetryCost;

    /// <summary>The share of its credit that work submitted at this moment keeps.</summary>
    public double Timeliness(DateTimeOffset? submitted) =>
        submitted - DueAt is { Ticks: > 0 } delay
            ? Math.Max(0, 1 - (LatePenalty * (LatePenaltyIsDaily ? Math.Ceiling(delay.TotalDays) : 1)))
            : 1;

    /// <summary>
    /// What follows from a teacher's choices: a test has no hints and closes at its deadline, and values open with the
    /// solution, in a test not before closing.
    /// </summary>
    public SheetRules AsTerms()
    {
        var isTest = Feedback == FeedbackTime.AfterClosing;
        return this with
        {
            ClosesAt = ClosesAt ?? (isTest ? DueAt : null),
            OffersHints = OffersHints && !isTest,
            Values = isTest && Solution != Reveal.Never ? Reveal.WhenClosed : Solution,
        };
    }

    /// <summary>Whether an answer can be taken after the deadline, and so lose <see cref="LatePenalty"/>.</summary>
    public bool TakesLateAnswers => DueAt is not null && !(ClosesAt <= DueAt);

    internal GradingOptions Grading(IReadOnlyCollection<string> openedPasses) =>
        new()
        {
            AsksAllSteps = AsksAllSteps,
            Tolerance = Tolerance,
            DefaultTolerance = DefaultTolerance,
            CarriedCredit = CarriedCredit,
            OpenedPasses = openedPasses,
            CourseRules = CourseRules,
        };
}
