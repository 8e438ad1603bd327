using Tutor.Classroom.Assignments;
using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Insights;
using Tutor.Insights.Mistakes;

namespace Tutor.App.Pages.Teachers.Analysis;

internal sealed record WhoseSheet(string StudentId, string SheetId);

internal sealed record ExplainedAnswer(WhoseSheet Whose, Text? Typed, double ByRule, double Right);

internal sealed record FoundMistake(string StepId, Pattern Pattern, int Students, List<ExplainedAnswer> Explained);

internal sealed record AgreeingAnswer(Text Label, Text? Symbol, Text? Typed, Text? Theirs, Text? Own);

/// <param name="Sources">Null stands for the book's example.</param>
internal sealed record FoundLikeness(WhoseSheet Whose, List<WhoseSheet?> Sources, List<AgreeingAnswer> Answers);

/// <summary>What the page shows of one task's insights, as plain data that a job can store.</summary>
/// <param name="Version">The task's version that the steps are of.</param>
/// <param name="ByRule">The answers that each of the course's rules explains, by its id.</param>
internal sealed record TaskFindings(
    string Version,
    int Begun,
    int Unexplained,
    List<FoundMistake> NewMistakes,
    Dictionary<string, List<ExplainedAnswer>> ByRule,
    List<FoundLikeness> Likenesses
)
{
    public static TaskFindings Of(
        AssignedTask assigned,
        TaskInsights insights,
        IEnumerable<CourseRule> rules,
        IEnumerable<StudentSheet> issued
    )
    {
        var sheets = issued
            .Where(sheet => sheet.TaskId == assigned.TaskId)
            .ToDictionary(sheet => sheet.Owner, sheet => new WhoseSheet(sheet.Owner, sheet.Id));
        return new(
            assigned.Version,
            insights.Begun,
            insights.Wrong.Count(past => past.IsUnexplained),
            [
                .. insights.NewMistakes.Select(mistake => new FoundMistake(
                    mistake.Step.Id,
                    mistake.Pattern,
                    mistake.Students,
                    Explain(mistake.Explained, mistake.Pattern)
                )),
            ],
            rules.ToDictionary(
                rule => rule.Id,
                rule => Explain(insights.Wrong.Where(past => past.Mark.MistakeId == rule.Id), rule.Pattern)
            ),
            [
                .. insights.Likenesses.Select(likeness => new FoundLikeness(
                    sheets[likeness.Student],
                    [.. likeness.Sources.Select(source => source.Owner is { } owner ? sheets[owner] : null)],
                    [
                        .. likeness.Answers.Select(like => new AgreeingAnswer(
                            like.Mark.Step.Label,
                            like.Mark.Step.Variable.Symbol,
                            Shown(like.Mark.Read),
                            Shown(like.Theirs),
                            Shown(like.Own)
                        )),
                    ]
                )),
            ]
        );

        List<ExplainedAnswer> Explain(IEnumerable<PastAnswer> answers, Pattern pattern) =>
            [
                .. answers.Select(past => new ExplainedAnswer(
                    sheets[past.Student],
                    Shown(past.Mark.Read),
                    past.Answer.Under(pattern),
                    past.Answer.Right
                )),
            ];
    }

    private static Text? Shown(Value? value) =>
        value is null ? null : new(value.Show(Language.Ru), value.Show(Language.En));
}
