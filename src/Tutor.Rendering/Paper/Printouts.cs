using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Paper;

/// <summary>A variant as it was issued. <paramref name="Caption"/> names its student.</summary>
public sealed record IssuedTask(string Caption, TaskView View, bool AsksAllSteps = false);

/// <summary>Composes task sheets, the teacher's key and calculation reports.</summary>
public static class Printouts
{
    private const string Blank = "____________________";

    public static Printout TaskSheets(Language language, IEnumerable<IssuedTask> tasks) =>
        new(language, [.. tasks.Select(task => new Leaf(task.Caption, task.View.Title, Problem(task.View)))]);

    /// <summary>The answers to the asked steps of the default solutions, task by task.</summary>
    public static Printout Key(string title, Language language, IEnumerable<IssuedTask> tasks) =>
        new(
            language,
            [
                .. tasks
                    .GroupBy(task => task.View.Variant.Sheet.Task.Id)
                    .Select(same => new Leaf(
                        title,
                        same.First().View.Title,
                        [
                            .. NoteOnPicks(same.First().View),
                            .. same.SelectMany(task =>
                                (Passage[])[new Passage.Heading(Prose.OfWords(task.Caption)), Answers(task)]
                            ),
                        ]
                    )),
            ]
        );

    /// <summary>A title page, the data sheet, and the calculation with the student's own values.</summary>
    /// <param name="showsWorking">
    /// False while formulas and unasked steps would be unearned hints: only the answers are then listed.
    /// </param>
    public static Printout Report(TaskView view, GradedSheet graded, Cover cover, bool showsWorking)
    {
        var options = view.Options;
        var signature = $"{options.T("Задание выдал преподаватель", "Issued by the teacher")} {Blank} {cover.Teacher}";
        Leaf[] leaves =
        [
            new(
                options.T("Лист исходных данных", "Data sheet"),
                view.Title,
                [.. Problem(view), new Passage.Remark(Prose.OfWords(signature))]
            ),
            new(
                "",
                new Prose(options.T("Расчёт", "Calculation")),
                WorkedSolution.OfAnswers(view, graded, showsWorking).Passages
            ),
        ];
        return new Printout(options.Language, leaves) { TitlePage = TitlePageOf(view, cover) };
    }

    private static List<Passage> Problem(TaskView view) =>
        [
            new Passage.Remark(view.Statement()),
            .. new DigitsAdvice(view).Summary() is { IsEmpty: false } advice
                ? [new Passage.Remark(advice)]
                : (Passage[])[],
            GivensOf(view, view.StatementFigures()),
        ];

    private static Passage GivensOf(TaskView view, IReadOnlyList<Figures.Figure> figures) =>
        view.DataBeside(figures) is [_, ..] data ? new Passage.Givens(data, figures) : new Passage.Pictures(figures);

    private static IEnumerable<Passage> NoteOnPicks(TaskView view) =>
        !view.Variant.Sheet.Steps.Any(step => step.Kind == StepKind.Pick)
            ? []
            :
            [
                new Passage.Remark(
                    new Prose(
                        view.Options.T(
                            "Звёздочкой отмечен выбор, который у студента может быть другим; "
                                + "следующие числа тогда тоже другие.",
                            "An asterisk marks a pick that a student may make otherwise; "
                                + "the values after it then differ too."
                        )
                    )
                ),
            ];

    private static Passage.Remark Answers(IssuedTask task)
    {
        var (solution, language) = (Solution.Of(task.View.Variant), task.View.Options.Language);
        var answers = solution
            .Steps.Where(step => step.IsAskedWhen(task.AsksAllSteps))
            .Select(step =>
                (
                    solution.ValueOf(step) is Value.Quantity && step.Variable.Symbol?.In(language) is { Length: > 0 }
                        ? ""
                        : $"{step.Label.In(language)}\u00A0— "
                )
                + ValueCommands.Equation(step.Variable.Symbol, solution.ValueOf(step), language)
                + (step.Kind == StepKind.Pick ? @"\*" : "")
            );
        return new Passage.Remark(new Prose(string.Join(";\u2002 ", answers)));
    }

    private static TitlePage TitlePageOf(TaskView view, Cover cover)
    {
        var options = view.Options;
        return new TitlePage(
            [
                cover.Institution.Length > 0 ? cover.Institution.ToUpperInvariant() : Blank + Blank[..10],
                $"{options.T("Кафедра", "Department of")} {Or(cover.Department)}",
            ],
            [
                $"{options.T("РАСЧЁТНО-ГРАФИЧЕСКОЕ ЗАДАНИЕ №", "CALCULATION REPORT No.")} {Or(cover.Number, "____")}",
                $"{options.T("Тема", "Subject")}: {view.Title.Plain}",
                .. cover.Variant is { } variant ? [$"{options.T("Вариант", "Variant")} {variant}"] : (string[])[],
            ],
            [
                options.T("Выполнил(а) студент(ка)", "Done by the student"),
                Or(cover.Student),
                $"{options.T("Группа", "Group")} {Or(cover.Group, "__________")}",
                "\u00A0",
                options.T("Проверил преподаватель", "Checked by the teacher"),
                Or(cover.Teacher),
            ],
            $"{Or(cover.City, "__________")} {cover.Year}"
        );

        static string Or(string typed, string line = Blank) => typed.Length > 0 ? typed : line;
    }
}
