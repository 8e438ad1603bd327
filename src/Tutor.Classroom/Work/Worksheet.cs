using System.Runtime.CompilerServices;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas.Answers;

namespace Tutor.Classroom.Work;

/// <summary>A stored sheet opened at one moment: its task, its grading, and what its student may see and do.</summary>
public sealed class Worksheet
{
    /// <summary>The top of the hint ladder: the idea, the formula, the formula with numbers, the value.</summary>
    public const int ValueRung = 4;

    // The next request starts from the record that this one stored, and need not grade it only to learn what is shown.
    private static readonly ConditionalWeakTable<StudentSheet, ShownSteps> ShownIn = [];

    private GradedSheet? graded;
    private bool[]? shown;

    internal Worksheet(
        StudentSheet sheet,
        Variant variant,
        SheetRules rules,
        DateTimeOffset now,
        GradedSheet? graded = null
    ) => (Sheet, Variant, Rules, Now, this.graded) = (sheet, variant, rules, now, graded);

    public StudentSheet Sheet { get; }

    public Variant Variant { get; }

    public DateTimeOffset Now { get; }

    /// <summary>The task in the version that the sheet keeps.</summary>
    public Sheet Task => Variant.Sheet;

    /// <summary>The sheet's rules, with the mistakes named in its course.</summary>
    public SheetRules Rules { get; }

    public Progress Progress => Sheet.Progress;

    /// <summary>
    /// The current answers, judged. Its score knows nothing of costs: the mark is <see cref="Progress.Score"/>.
    /// </summary>
    public GradedSheet Graded => graded ??= new Scoring(Variant, Rules).Grade(Progress);

    /// <summary>What only a teacher marks, from the task and from the assignment.</summary>
    public IReadOnlyList<TeacherPart> Parts => field ??= TeacherParts.Of(Task, Rules);

    /// <summary>The parts that count as nothing for want of a mark.</summary>
    public IEnumerable<TeacherPart> UnmarkedParts =>
        Parts.Where(part => Progress.Override is null && Progress.MarkOfPart(part.Id) is null);

    public bool LacksFiles => Rules.RequiresFiles && !Progress.HasPresentFiles;

    public bool TakesAnswers => Sheet.TakesAnswers(Now);

    public bool ShowsMarks => Sheet.ShowsMarks(Now);

    /// <summary>Whether every step's value may be seen without asking for it.</summary>
    public bool ShowsValues => Sheet.IsClosed(Now) && Rules.Values != Reveal.Never;

    /// <summary>The stored answer as its field shows it.</summary>
    public string FieldOf(Step step) =>
        step.Options.Count > 0
            ? (Graded.MarkOf(step)?.Read as Value.Chosen)?.Code ?? ""
            : Progress.Find(step.Id)?.Typed ?? "";

    /// <summary>Whether the step now holds an answer other than the one that its field showed.</summary>
    public bool HasOtherAnswer(Step step, string shown) =>
        TypedText.Clean(FieldOf(step)) is { Length: > 0 } stored && stored != TypedText.Clean(shown);

    /// <summary>Null where the sheet takes no answers, or takes them with no end.</summary>
    public TimeSpan? TimeLeft => TakesAnswers && Sheet.State != SheetState.Returned ? Rules.ClosesAt - Now : null;

    public StepRecord RecordOf(Step step) => Progress.Find(step.Id) ?? new StepRecord(step.Id, step.Skill);

    /// <summary>
    /// False where the step is not reached, or where its presence would give away a branch or the number of passes.
    /// </summary>
    public bool Shows(Step step) => !step.IsConditional || (shown ??= FindShown())[step.Index];

    /// <summary>
    /// The answers with unchecked ones laid over them, to draw figures from. Its verdicts were not paid for and must
    /// not be shown.
    /// </summary>
    public GradedSheet With(IReadOnlyDictionary<string, string> drafts)
    {
        if (drafts.Count == 0)
        {
            return Graded;
        }

        var (answers, typing) = (Progress.Answers(), AnswerTyping.Of(Progress, Rules));
        foreach (var (id, typed) in drafts)
        {
            typing.Remove(id);
            if (Task.FindStep(id) is { } step && Shows(step))
            {
                answers[id] = typed;
            }
        }

        var options = Rules.Grading(Progress.OpenedPasses) with { Typing = typing, NamesSlips = false };
        return Grader.Grade(Variant, answers, options);
    }

    /// <summary>Null where there is no limit.</summary>
    public int? AttemptsLeft(Step step) =>
        Rules is { Feedback: FeedbackTime.Instant, Attempts: { } attempts } && RecordOf(step) is var record
            ? Math.Max(0, attempts - record.Misses + record.EarlierMisses)
            : null;

    public bool IsLocked(Step step) => AttemptsLeft(step) == 0 && RecordOf(step).IsWrong;

    /// <summary>The highest rung that the student may open now.</summary>
    public int TopRung(Step step) =>
        !Rules.OffersHints || !TakesAnswers || !Shows(step) || !Graded.Own.Reaches(step) ? 0
        : Rules.Values == Reveal.Always || (Rules.Values == Reveal.WhenFinished && IsLocked(step)) ? ValueRung
        : ValueRung - 1;

    /// <summary>The pass that the student may add after this one, of their own will.</summary>
    public Pass? AddableAfter(Pass pass) =>
        pass.Next is { } next
        && !next.Steps.Any(Graded.Own.Reaches)
        && pass.Steps.Any(Shows)
        && pass.Steps.Where(Graded.IsAsked).All(step => Graded.MarkOf(step)?.IsJudged == true)
            ? next
            : null;

    /// <summary>Whether the student added this pass, and has added none after it.</summary>
    public bool IsRemovable(Pass pass) =>
        Progress.OpenedPasses.Contains(pass.Id)
        && !Progress.OpenedPasses.Contains(pass.Next?.Id)
        && !pass.Steps.Any(IsLocked);

    /// <summary>The passes that hold a step of their own.</summary>
    public IEnumerable<Pass> Passes() => Task.Steps.Select(step => step.Pass).OfType<Pass>().Distinct();

    private bool[] FindShown()
    {
        // A course's named mistakes only explain wrong answers.
        var rules = Rules with { CourseRules = [] };
        if (ShownIn.TryGetValue(Sheet, out var known) && known.Task == Task && known.Rules == rules)
        {
            return known.ByIndex;
        }

        var byIndex = new bool[Task.Lines.Count];
        foreach (var mark in Graded.Marks.Where(mark => mark.Step.IsConditional))
        {
            byIndex[mark.Step.Index] = mark.Typed is not null || Graded.Awaited(mark.Step).Count == 0;
        }

        ShownIn.AddOrUpdate(Sheet, new(Task, rules, byIndex));
        return byIndex;
    }

    private sealed record ShownSteps(Sheet Task, SheetRules Rules, bool[] ByIndex);
}
