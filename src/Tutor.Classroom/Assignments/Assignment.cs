using System.Text.Json.Serialization;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

public enum VariantMethod
{
    /// <summary>From the server's secret, so nobody can work out a variant beforehand.</summary>
    Drawn,
    ByPlace,

    /// <summary>A taken row gives way to the next free one.</summary>
    ByRecordBook,
    ByHand,

    /// <summary>Exactly what the manual gives for the record book and the name, even if a classmate has it.</summary>
    ByCipher,
}

/// <param name="Version">The id of the <see cref="TaskVersion"/> that a late joiner gets.</param>
public sealed record AssignedTask(string TaskId, string Version, Text Title)
{
    /// <summary>Its share of the assignment, against those of its other tasks.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The terms that the version holds, to lay over a corrected task too.</summary>
    public Engine.Adapting.Adaptation? Adaptation { get; init; }
}

/// <summary>A closing before the planned time, which can be undone.</summary>
public sealed record EarlyClosing(DateTimeOffset At, DateTimeOffset? PlannedAt);

/// <summary>Tasks given to a group. Each student has one sheet for each task.</summary>
public sealed record Assignment(
    string Id,
    string GroupId,
    string Title,
    IReadOnlyList<AssignedTask> Tasks,
    SheetRules Rules
)
{
    public const int MaxTasks = 20;
    internal const string ByGroup = "group";

    public static DocumentSet<Assignment> Set { get; } =
        new("assignments", assignment => assignment.Id, (ByGroup, assignment => assignment.GroupId));

    public VariantMethod Method { get; init; }

    public Scale Scale { get; init; }

    /// <summary>Its share of the course, against those of the group's other assignments.</summary>
    public double Weight { get; init; } = 1;

    public DateTimeOffset IssuedAt { get; init; }

    /// <summary>Personal deadlines, by student.</summary>
    public IReadOnlyDictionary<string, DateTimeOffset> Extensions { get; init; } =
        new Dictionary<string, DateTimeOffset>();

    /// <summary>While it is set, <see cref="Rules"/> close at its time.</summary>
    public EarlyClosing? ClosedEarly { get; init; }

    /// <summary>The rules as the teacher set them, without an early closing.</summary>
    public SheetRules PlannedRules => ClosedEarly is null ? Rules : Rules with { ClosesAt = ClosedEarly.PlannedAt };

    /// <summary>By this a form says which terms it showed.</summary>
    public string TermsStamp =>
        Stamps.Of(
            new
            {
                Title,
                PlannedRules,
                Scale,
            }
        );

    /// <summary>By these a form says which extensions it showed.</summary>
    [JsonIgnore]
    public IEnumerable<string> ExtensionStamps =>
        Extensions.Select(extension => StampOf(extension.Key, extension.Value));

    /// <summary>
    /// An extension moves the deadline and, where that is earlier, the closing. It never shortens either.
    /// </summary>
    public SheetRules RulesFor(string studentId) =>
        Extensions.TryGetValue(studentId, out var until)
            ? Rules with
            {
                DueAt = Rules.DueAt < until ? until : Rules.DueAt,
                ClosesAt = Rules.ClosesAt < until ? until : Rules.ClosesAt,
            }
            : Rules;

    internal static string StampOf(string studentId, DateTimeOffset until) =>
        Stamps.Of(new { studentId, until.UtcTicks });

    internal AssignedTask TaskOf(StudentSheet sheet) => Tasks.First(task => task.TaskId == sheet.TaskId);

    internal bool HasRulesOf(StudentSheet sheet) => sheet.Rules == sheet.Under(RulesFor(sheet.Owner));

    internal Assignment WithPlannedRules(SheetRules planned) =>
        ClosedEarly is null
            ? this with
            {
                Rules = planned,
            }
            : this with
            {
                ClosedEarly = ClosedEarly with { PlannedAt = planned.ClosesAt },
                Rules = planned with { ClosesAt = ClosedEarly.At },
            };

    internal Assignment Checked()
    {
        var fault = PlannedRules switch
        {
            _ when Tasks.Count is 0 or > MaxTasks => new Text(
                $"Выберите от 1 до {MaxTasks} задач.",
                $"Choose 1 to {MaxTasks} tasks."
            ),
            _ when !Enum.IsDefined(Method)
                    || !Enum.IsDefined(Scale)
                    || !Enum.IsDefined(Rules.Solution)
                    || !Enum.IsDefined(Rules.Feedback) => new Text(
                "Выберите настройки из списков.",
                "Choose the settings from the lists."
            ),
            _ when PlannedRules.ClosesAt < Rules.DueAt => new Text(
                "Приём не может закончиться раньше срока сдачи.",
                "The closing cannot come before the deadline."
            ),
            _ when Rules.OpensAt >= (Rules.DueAt ?? PlannedRules.ClosesAt) => new Text(
                "Задание должно открыться раньше срока сдачи.",
                "The assignment must open before its deadline."
            ),
            { Feedback: FeedbackTime.AfterClosing, ClosesAt: null } => new Text(
                "Для контрольной укажите срок: после него студенты увидят отметки.",
                "A test needs a deadline, after which the students see their marks."
            ),
            { Feedback: FeedbackTime.AfterClosing, Solution: Reveal.Always } => new Text(
                "На контрольной решение не может открываться по запросу.",
                "In a test the solution cannot open on request."
            ),
            _ => Engine.Sheets.TeacherPart.FaultOf(Rules.Parts?.Items ?? []),
        };
        return fault is null
            ? this with
            {
                Title = TypedLine.Required(Title, "Название", "Title"),
            }
            : throw new BadInputException(fault);
    }
}
