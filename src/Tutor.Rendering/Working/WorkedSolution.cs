using Tutor.Engine.Diagnosis.Lines;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Working;

/// <summary>A piece of a worked solution or of a printout, apart from any output format.</summary>
public abstract record Passage
{
    private Passage() { }

    /// <summary>The title of a section or, where it <paramref name="IsMinor"/>, of a pass.</summary>
    public sealed record Heading(Prose Title, bool IsMinor = false) : Passage;

    /// <summary>A step. Its working is empty in a report where the student has not come so far.</summary>
    public sealed record Calculation(string StepId, Prose Label, Prose Working) : Passage;

    public sealed record Pictures(IReadOnlyList<Figure> Figures) : Passage;

    public sealed record Givens(IReadOnlyList<Datum> Data, IReadOnlyList<Figure> Figures) : Passage;

    public sealed record Remark(Prose Words) : Passage;
}

/// <summary>
/// A solution as the manuals want it written: formula, substitution and result for each step, with figures and a
/// conclusion.
/// </summary>
public sealed record WorkedSolution(IReadOnlyList<Passage> Passages)
{
    private const int TypedDigits = 6;

    /// <param name="view">The variant.</param>
    /// <param name="solution">
    /// The default solution, or <see cref="GradedSheet.Reference"/> to follow a student's picks.
    /// </param>
    public static WorkedSolution Of(TaskView view, Solution solution) =>
        Compose(view, solution, solution.Steps, view.SolutionFigures(solution), view.Conclusion(solution), _ => null);

    /// <summary>
    /// The student's own values, and their own lines where they typed any. It tells nothing that rests on an asked step
    /// which they have not answered.
    /// </summary>
    /// <param name="showsWorking">
    /// False to list the answers alone, with no formula and no step that is not asked.
    /// </param>
    public static WorkedSolution OfAnswers(TaskView view, GradedSheet graded, bool showsWorking = true)
    {
        var gaps = new Gaps(graded);
        var isWhole = showsWorking && !graded.Own.Steps.Any(gaps.IsMissing);
        var steps = graded.Marks.Where(IsListed).Select(mark => mark.Step).ToList();
        var figures = isWhole
            ? view.SolutionFigures(graded.Own)
            :
            [
                .. steps
                    .Select(step => step.Section?.Figure)
                    .OfType<string>()
                    .Distinct()
                    .Select(name => view.AnswerFigure(name, graded))
                    .OfType<Figure>(),
            ];
        return Compose(view, graded.Own, steps, figures, isWhole ? view.Conclusion(graded.Own) : Prose.Empty, step =>
            OwnLine(graded.MarkOf(step)) ?? (IsWorked(step) ? null : Answer(graded.MarkOf(step)!))
        );

        string? OwnLine(Mark? mark) =>
            mark is { Typed: { } typed, IsJudged: true }
            && AddsUp(typed, mark.Step)
            && TypedMath.InReport(typed, mark.Read, mark.Step, view.Options.Language) is { IsEmpty: false } line
                ? line.Markdown
                : null;

        // Only a line's result is judged, so its numbers may be left over from an earlier design.
        bool AddsUp(string typed, Step step) =>
            step.Kind != StepKind.Quantity || Calculation.In(typed, graded.Run, step) is not { GivesResult: false };

        // The run's own working of an expression, or of a wrong number, would be its key.
        bool IsWorked(Step step) =>
            showsWorking
            && !gaps.IsMissing(step)
            && gaps.Under(step).Count == 0
            && graded.MarkOf(step)
                is not (
                    { Read: Value.Expression }
                    or { Read: Value.Quantity, Verdict: Verdict.Wrong, Step.Kind: StepKind.Quantity }
                );

        // Leaving an unused answer out of a bare list would tell its verdict.
        bool IsListed(Mark mark) =>
            mark.Verdict == Verdict.Unused
                ? !showsWorking
                : mark.Typed is not null
                    || (graded.Awaited(mark.Step).Count == 0 && (showsWorking || graded.IsAsked(mark.Step)));

        string Answer(Mark mark) =>
            mark.Read is { } value
                ? ValueCommands.Equation(mark.Step.Variable.Symbol, value, view.Options.Language, TypedDigits)
                : Prose.OfWords(mark.Typed ?? "").Markdown;
    }

    /// <summary>A check's label is put as a question, or it would read as a claim that its answer may deny.</summary>
    private static Prose LabelOf(Step step, Language language) =>
        step.Options.SequenceEqual(Option.YesNo)
            ? new Prose(step.Label.In(language).TrimEnd('?') + "?")
            : Prose.Of(step.Label, language);

    /// <param name="stated">What to write in place of a step's working, or null to work it.</param>
    private static WorkedSolution Compose(
        TaskView view,
        Solution run,
        IEnumerable<Step> steps,
        IReadOnlyList<Figure> figures,
        Prose conclusion,
        Func<Step, string?> stated
    )
    {
        var language = view.Options.Language;
        var writer = new StepWriter(run, view.Options);
        var passages = new List<Passage>();
        var unplaced = figures.ToList();
        Pass? pass = null;
        var sections = steps.GroupBy(step => step.Section).ToList();
        foreach (var section in sections)
        {
            // A section that lies inside a pass comes after the pass's title.
            if (
                section.First().Pass is { } outer
                && section.All(outer.Steps.Contains)
                && outer.Steps.Any(step => step.Section != section.Key)
            )
            {
                Enter(outer);
            }

            passages.AddRange(section.Key is { } titled ? [new Passage.Heading(Prose.Of(titled.Title, language))] : []);
            foreach (var step in section)
            {
                Enter(step.Pass);
                var working = stated(step) ?? string.Join("\n\n", writer.Write(step));
                passages.Add(new Passage.Calculation(step.Id, LabelOf(step, language), new Prose(working)));
            }

            Place(figure => sections.LastOrDefault(other => other.Key?.Figure == figure.Name) == section);
        }

        Place(_ => true);
        passages.AddRange(
            conclusion.IsEmpty
                ? []
                :
                [
                    new Passage.Heading(new Prose(view.Options.T("Вывод", "Conclusion"))),
                    new Passage.Remark(conclusion),
                ]
        );
        return new WorkedSolution(passages);

        void Enter(Pass? next)
        {
            passages.AddRange(
                next != pass && next?.Title is { } title
                    ? [new Passage.Heading(Prose.Of(title, language), IsMinor: true)]
                    : []
            );
            pass = next;
        }

        void Place(Predicate<Figure> belongs)
        {
            passages.AddRange(unplaced.FindAll(belongs) is [_, ..] found ? [new Passage.Pictures(found)] : []);
            unplaced.RemoveAll(belongs);
        }
    }
}
