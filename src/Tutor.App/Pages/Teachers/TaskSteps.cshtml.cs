using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Teachers;

internal sealed class TaskStepsModel(TaskVersions versions) : AssignmentPage
{
    public const int ShownMistakes = 8;

    public AssignedTask Assigned { get; private set; } = null!;

    public StepMap Map { get; private set; } = null!;

    public static Badge Look(StepOutcome outcome) => outcome switch
    {
        StepOutcome.RightAtOnce => new("at-once", "✓", T("верно сразу", "right at once")),
        StepOutcome.RightAtLast => new("at-last", "○", T("верно после ошибки или подсказки", "right after a miss or a hint")),
        StepOutcome.Carried => new("carried", "↳", T("ход верен, ошибка раньше", "method right, an earlier slip carried")),
        StepOutcome.Wrong => new("wrong", "✗", T("неверно", "wrong")),
        _ => new("", "", T("нет ответа", "no answer")),
    };

    public static Text Describe(CommonMistake mistake) => mistake.Step.Mistakes.FirstOrDefault(authored => authored.Id == mistake.Id)?.Message ?? mistake.Id switch
    {
        "dimension" => new Text("Единица не той размерности.", "A unit of the wrong kind."),
        "inadmissible" => new Text("Принятое значение нарушает условие.", "The pick breaks a condition."),
        _ => new Text(mistake.Id, mistake.Id),
    };

    public int NumberOf(Step step) => Map.Steps.TakeWhile(other => other != step).Count() + 1;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Assigned = Assignment.Tasks.FirstOrDefault(task => task.TaskId == RouteValue("taskId")) ?? throw new NotFoundException();
        var rows = (await StandingsAsync()).Rows.SelectMany(row => row.Sheets.Where(sheet => sheet?.TaskId == Assigned.TaskId), (row, sheet) => (row.Student, sheet!));
        Map = new StepMap((await versions.GetAsync(Assigned.Version)).Task, [.. rows]);
    }
}
