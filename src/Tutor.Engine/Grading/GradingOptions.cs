using System.Collections.ObjectModel;

namespace Tutor.Engine.Grading;

public sealed record GradingOptions
{
    public static GradingOptions Standard { get; } = new();

    /// <summary>The installation's relative tolerance, used where nothing else sets one.</summary>
    public double DefaultTolerance { get; init; } = Grading.Tolerance.Default;

    /// <summary>An assignment's tolerance. It overrides the rubric's, but not that of a single step.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Whether every step is asked, not only the key ones.</summary>
    public bool AsksAllSteps { get; init; }

    /// <summary>The share of a step's weight that a carried answer earns.</summary>
    public double CarriedCredit { get; init; } = 1;

    /// <summary>Ids of passes that the student has opened by choice, though they may hold no answer yet.</summary>
    public IReadOnlyCollection<string> OpenedPasses { get; init; } = [];

    /// <summary>The mistakes that a teacher has named for this task in their course.</summary>
    public IReadOnlyList<Diagnosis.CourseRule> CourseRules { get; init; } = [];

    /// <summary>False where only verdicts are wanted, which saves the search for slips.</summary>
    public bool NamesSlips { get; init; } = true;

    /// <summary>The rules that each answer was typed under, by step id; none for those that are not listed.</summary>
    public IReadOnlyDictionary<string, TypingRules> Typing { get; init; } =
        ReadOnlyDictionary<string, TypingRules>.Empty;

    /// <summary>False only to measure the derived rules on their own.</summary>
    internal bool UsesAuthoredMistakes { get; init; } = true;

    internal TypingRules TypingOf(Sheets.Step step) => Typing.GetValueOrDefault(step.Id);
}
