using Tutor.Engine.Diagnosis.Lines;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;

namespace Tutor.Engine.Grading;

/// <summary>A variant with its answers judged.</summary>
public sealed class GradedSheet
{
    private readonly OwnRun run;

    internal GradedSheet(OwnRun run, List<Mark> marks, GradingOptions options)
    {
        this.run = run;
        Marks = marks;
        Options = options;
        Own = new Solution(run.Variant, run.Own);
        Reference = new Solution(run.Variant, run.Reference);
        FailedChecks = marks.FindAll(Fails).ConvertAll(mark => mark.Step);

        var (counted, correct, weight, earned) = (0, 0, 0.0, 0.0);
        foreach (var mark in marks)
        {
            if (Counts(mark))
            {
                (counted, correct) = (counted + 1, correct + (mark.Verdict == Verdict.Correct ? 1 : 0));
                (weight, earned) = (weight + mark.Step.Weight, earned + (mark.Step.Weight * CreditOf(mark)));
            }
        }

        Score = counted == 0 ? 0 : earned / weight;
        IsSolved = counted > 0 && correct == counted && FailedChecks.Count == 0;
    }

    /// <summary>One for each step that is reached or answered, in order.</summary>
    public IReadOnlyList<Mark> Marks { get; }

    /// <summary>Ids of answers to a loop's step with a number past its cap. They are unused.</summary>
    public IReadOnlyList<string> BeyondLoops { get; internal init; } = [];

    public GradingOptions Options { get; }

    /// <summary>The run with the student's answers in place of computed values.</summary>
    public Solution Own { get; }

    /// <summary>The exact run with the student's admissible picks and number of passes.</summary>
    public Solution Reference { get; }

    /// <summary>From 0 to 1, over the steps that <see cref="Counts"/>.</summary>
    public double Score { get; }

    public bool IsSolved { get; }

    /// <summary>The final checks that the student's design does not pass.</summary>
    public IReadOnlyList<Step> FailedChecks { get; }

    internal OwnRun Run => run;

    private Dictionary<Step, Mark> MarksByStep => field ??= Marks.ToDictionary(mark => mark.Step);

    public Mark? MarkOf(Step step) => MarksByStep.TryGetValue(step, out var mark) ? mark : null;

    public bool IsAsked(Step step) => step.IsAskedWhen(Options.AsksAllSteps) && Own.Reaches(step);

    /// <summary>Asked steps count towards the score, and so do the others once they are answered.</summary>
    public bool Counts(Mark mark) => mark.IsJudged || IsAsked(mark.Step);

    /// <summary>
    /// Whether a step's value is worked out, and not copied or looked up, so that it has a substitution.
    /// </summary>
    public bool TakesWorking(Step step) => Own.Reaches(step) && RequiredWorking.TakesArithmetic(run, step);

    public double CreditOf(Mark mark) =>
        mark.Verdict switch
        {
            Verdict.Correct => 1,
            Verdict.Carried => Options.CarriedCredit,
            _ => 0,
        };

    /// <summary>What the step's formula gives from the student's own earlier values.</summary>
    public Value? ExpectedOf(Step step) =>
        step.Kind == StepKind.Expression
            ? Own.ValueOf(step)
            : Value.Of(
                run.ComputedOf(step),
                step.Variable.Sort,
                step.Variable.Unit,
                step.Options,
                run.Variant.Sheet.Vocabulary
            );

    /// <summary>
    /// The asked but unanswered steps that decide whether this one is reached. While there are any,
    /// showing the step would give away a branch or the number of passes.
    /// </summary>
    public IReadOnlyList<Step> Awaited(Step step)
    {
        var awaited = new HashSet<Step>();
        for (var gate = step.Gate; gate is not null; gate = gate.Gate)
        {
            awaited.UnionWith(
                gate.Opens is { } pass && run.HasStarted(pass)
                    ? []
                    : run.UnansweredUnder(gate, stopsAt: IsAsked).Where(IsAsked)
            );
        }

        return [.. awaited.OrderBy(one => one.Index)];
    }

    /// <summary>The picks that a step's value depends on, answered or not. See <see cref="Revision"/>.</summary>
    public IReadOnlyList<Step> PicksUnder(Step step) =>
        [.. run.StepsUnder(step, stopsAt: _ => false).Where(one => one.Kind == StepKind.Pick)];

    private bool Fails(Mark mark)
    {
        var check = mark.Step;
        if (!check.IsRequired || !Own.Reaches(check))
        {
            return false;
        }

        var failsByOwnValues = run.Own.Values[check.Variable.Slot] == 0;
        if (mark.IsDrifted || mark.Verdict == Verdict.Correct)
        {
            // The conclusion of a drifted check is the opposite of the true one.
            return failsByOwnValues != mark.IsDrifted;
        }

        var failsByExactValues = run.Reference.Values[check.Variable.Slot] == 0;
        return failsByExactValues && (mark.IsJudged || failsByOwnValues);
    }
}
