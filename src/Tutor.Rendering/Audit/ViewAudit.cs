using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Audit;

/// <summary>Renders all that a student can see of a few variants, chosen to cover the task's schemes.</summary>
internal static class ViewAudit
{
    private const int SeedsScanned = 24;
    private const int LeastSeeds = 2;
    private const int MostSeeds = 6;

    public static List<ContentFault> Check(Sheet sheet, CancellationToken cancellation)
    {
        var (faults, hinted) = (new List<ContentFault>(), new HashSet<Place>());
        var all = AuditedVariant.Rows(sheet).Concat(AuditedVariant.Ciphers(sheet)).ToList();
        FullAudit.Collect(faults, new Place(sheet.Task.RubricPath), variant: null, () =>
            Pictures.TaskPictures.Check(
                sheet,
                all.Concat(AuditedVariant.Seeds(sheet, ContentAudit.DefaultSeeds)).Select(audited => audited.Draw())
            )
        );
        foreach (var (at, (audited, variant)) in Sample(sheet).Index())
        {
            // The first variant is read in both languages; the others take turns.
            foreach (var language in Enum.GetValues<Language>().Where(language => at == 0 || (int)language == at % 2))
            {
                cancellation.ThrowIfCancellationRequested();
                var view = new TaskView(variant, new RenderOptions(language));
                foreach (
                    var check in (Action<TaskView>[])
                        [
                            CheckStatement,
                            CheckNames,
                            CheckSolution,
                            CheckAnswerFigures,
                            shown => CheckHints(shown, hinted),
                        ]
                )
                {
                    FullAudit.Collect(
                        faults,
                        new Place(sheet.Task.RubricPath),
                        $"{audited.Arguments} --lang {view.Options.Code}",
                        () => check(view)
                    );
                }
            }
        }

        return faults;
    }

    /// <summary>The first table row, and each seed that brings an option not seen before.</summary>
    private static IEnumerable<(AuditedVariant Audited, Variant Variant)> Sample(Sheet sheet)
    {
        var options = sheet.Givens.Where(given => !given.IsHidden).Sum(given => given.Options.Count);
        var seen = new HashSet<(Given, string)>();
        return AuditedVariant
            .Seeds(sheet, SeedsScanned)
            .TakeWhile(audited => audited.Count <= LeastSeeds || seen.Count < options)
            .Select(audited => (audited, Variant: audited.Draw()))
            .Where(one => NewOptions(one.Variant) > 0 || one.audited.Count <= LeastSeeds)
            .Take(MostSeeds)
            .Concat(AuditedVariant.Rows(sheet).Take(1).Select(audited => (audited, audited.Draw())));

        int NewOptions(Variant variant) =>
            variant.Data.Count(item => item.Given.Options.Count > 0 && seen.Add((item.Given, item.Value.Code)));
    }

    private static void CheckStatement(TaskView view)
    {
        var statement = view.Statement();
        if (SafeMarkdown.HasImage(statement.Markdown))
        {
            throw new ContentException(
                FileOf(view, $"{view.Options.Code}.md"),
                "Рисунок, вставленный в текст, не печатается. Загрузите его как рисунок задачи.",
                "An image inside the text is not printed. Upload it as the task's picture."
            );
        }

        if (view.Options.Language == Language.En && view.Variant.Sheet.Task.Course != TaskSummary.TeachersCourse)
        {
            WordsAudit.RequireEnglish(statement.Markdown, FileOf(view, "en.md"));
        }

        _ = TaskHtml.Data(view);
        CheckFigures(view, view.StatementFigures());
    }

    private static void CheckNames(TaskView view)
    {
        if (NamesAudit.Check(Solution.Of(view.Variant), view.Options.Language).ToList() is [_, ..] faults)
        {
            throw new ContentException(faults);
        }
    }

    private static void CheckSolution(TaskView view)
    {
        var solution = Solution.Of(view.Variant);
        var worked = WorkedSolution.Of(view, solution);
        _ = SolutionHtml.Write(worked);
        CheckFigures(view, worked.Passages.OfType<Passage.Pictures>().SelectMany(pictures => pictures.Figures));
    }

    /// <summary>The passes of a loop share their words, so each item of a rubric is hinted once.</summary>
    private static void CheckHints(TaskView view, HashSet<Place> hinted)
    {
        var graded = Grader.Grade(view.Variant, new SimulatedStudent().Solve(view.Variant));
        var coach = new Coach(graded, view.Options);
        foreach (var step in graded.Own.Steps.Where(step => hinted.Add(step.Place)))
        {
            try
            {
                Array.ForEach(Enum.GetValues<HintLevel>(), level => _ = coach.Hint(step, level).Html);
            }
            catch (BadInputException problem) when (problem is not (ContentException or TemplateException))
            {
                throw new ContentException([new ContentFault(step.Place, problem.Reason)]);
            }
        }
    }

    /// <summary>An answer figure is first seen with nothing typed.</summary>
    private static void CheckAnswerFigures(TaskView view)
    {
        var blank = Grader.Grade(view.Variant, new Dictionary<string, string>());
        foreach (var step in blank.Own.Steps.DistinctBy(step => step.Section?.Figure))
        {
            if (step.Section?.Figure is { } name && view.AnswerFigure(name, blank) is null)
            {
                throw new ContentException(
                    step.Place,
                    $"Сценарий рисунков не рисует answer_figure «{name}».",
                    $"The figure script draws no answer_figure '{name}'."
                );
            }
        }
    }

    private static void CheckFigures(TaskView view, IEnumerable<Figure> figures)
    {
        foreach (var figure in figures)
        {
            _ = new Prose(figure.Caption).InlineHtml;
            if (figure.Overlaps is [var pair, ..])
            {
                throw new ContentException(
                    FileOf(view, "figures.sbn"),
                    $"{figure.Name}: надписи наложились: {pair}",
                    $"{figure.Name}: labels overlap: {pair}"
                );
            }
        }
    }

    private static Place FileOf(TaskView view, string ending) =>
        new($"templates/{view.Variant.Sheet.Task.Course}/{view.Variant.Sheet.Task.Id}.{ending}");
}
