using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class TaskStepsModel(TaskVersions versions, NamedMistakes named) : AssignmentPage
{
    public const int ShownMistakes = 8;
    private IReadOnlyList<NamedMistake> ofCourse = [];

    public AssignedTask Assigned { get; private set; } = null!;

    public StepMap Map { get; private set; } = null!;

    public static Badge Look(StepOutcome outcome) =>
        outcome switch
        {
            StepOutcome.RightAtOnce => new("at-once", "✓", T("верно сразу", "right at once")),
            StepOutcome.RightAtLast => new(
                "at-last",
                "○",
                T("верно после ошибки или подсказки", "right after a miss or a hint")
            ),
            StepOutcome.Carried => new(
                "carried",
                "↳",
                T("ход верен, ошибка раньше", "method right, an earlier slip carried")
            ),
            StepOutcome.Wrong => new("wrong", "✗", T("неверно", "wrong")),
            _ => new("", "", T("нет ответа", "no answer")),
        };

    public Text Describe(CommonMistake mistake) =>
        mistake.Step.Mistakes.FirstOrDefault(authored => authored.Id == mistake.Id)?.Message
        ?? SlipTitles.ById.GetValueOrDefault(mistake.Id)
        ?? ofCourse.FirstOrDefault(one => one.Rule.Id == mistake.Id)?.Rule.Message
        ?? new Text("Ошибка по правилу, которого больше нет.", "A mistake whose rule is gone.");

    public int NumberOf(Step step) => Map.Steps.TakeWhile(other => other != step).Count() + 1;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Assigned = Assignment.Tasks.FirstOrDefault(task => task.TaskId == RouteValue("taskId"))
            ?? throw new NotFoundException();
        ofCourse = await named.OfCourseAsync(Course.Id);
        var rows = (await StandingsAsync()).Rows.SelectMany(
            row => row.Sheets.Where(sheet => sheet?.TaskId == Assigned.TaskId),
            (row, sheet) => (row.Student, sheet!)
        );
        Map = new StepMap((await versions.GetAsync(Assigned.Version)).Task, [.. rows]);
    }
}
