using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

/// <summary>One student in one assignment.</summary>
/// <param name="Sheets">
/// One for each task, in order; null where none is issued yet. It may be one brought from a former group.
/// </param>
public sealed record Standing(Student Student, IReadOnlyList<StudentSheet?> Sheets)
{
    /// <summary>One for each task; null where they are equal.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>The weighted mean over the tasks, one not begun counting as 0; null until any is begun.</summary>
    public double? Score =>
        Sheets.Any(sheet => sheet?.HasMark() == true)
            ? Sheets.Select((sheet, at) => (sheet?.Progress.Score ?? 0) * (Weights?[at] ?? 1)).Sum()
                / (Weights?.Sum() ?? Sheets.Count)
            : null;
}

/// <summary>
/// A group in one assignment, from the sheets' summaries alone: its cost does not grow with the attempts made.
/// </summary>
public sealed class AssignmentStandings
{
    private const int MostPoints = 60;

    private readonly Dictionary<string, Standing> byStudent;

    /// <param name="sheets">May hold other assignments' sheets too.</param>
    public AssignmentStandings(Assignment assignment, IReadOnlyList<Student> students, IEnumerable<StudentSheet> sheets)
    {
        var all = sheets.ToDictionary(sheet => sheet.Id);
        var issued = all
            .Values.Where(sheet => sheet.AssignmentId == assignment.Id)
            .ToDictionary(sheet => (sheet.Owner, sheet.TaskId));
        Assignment = assignment;
        List<double> weights = [.. assignment.Tasks.Select(task => task.Weight)];
        Rows =
        [
            .. students
                .Select(student => new Standing(student, [.. assignment.Tasks.Select(task => SheetOf(student, task))])
                {
                    Weights = weights,
                })
                .Where(IsListed),
        ];
        byStudent = Rows.ToDictionary(row => row.Student.Id);
        Sheets =
        [
            .. Rows.SelectMany(row =>
                    row.Sheets.OfType<StudentSheet>().Where(sheet => IsPresent(row) || sheet.HasMark())
                )
                .Where(sheet => sheet.AssignmentId == assignment.Id),
        ];

        StudentSheet? SheetOf(Student student, AssignedTask task) =>
            issued.GetValueOrDefault((student.Id, task.TaskId))
            ?? all.GetValueOrDefault(student.BroughtFor(assignment.Id, task.TaskId) ?? "");
    }

    public Assignment Assignment { get; }

    /// <summary>Those in the group, and those who have left it since they were given this assignment.</summary>
    public IReadOnlyList<Standing> Rows { get; }

    /// <summary>The assignment's own, without those that a leaver never began.</summary>
    public IReadOnlyList<StudentSheet> Sheets { get; }

    public double MeanScore => Sheets.Count == 0 ? 0 : Sheets.Average(sheet => sheet.Progress.Score);

    public bool LacksSheets => Rows.Any(row => IsPresent(row) && row.Sheets.Contains(null));

    /// <summary>Null for one who had left the group before it was issued.</summary>
    public Standing? RowOf(Student student) => byStudent.GetValueOrDefault(student.Id);

    public int Count(SheetState state) => Sheets.Count(sheet => sheet.State == state);

    /// <summary>The mean score from the issue to now or to the last change after closing, at equal intervals.</summary>
    public IReadOnlyList<ScorePoint> OverTime(DateTimeOffset now)
    {
        var start = Assignment.IssuedAt;
        var lastChange = Sheets
            .SelectMany(sheet => sheet.Progress.Timeline)
            .Select(point => point.At)
            .DefaultIfEmpty(start)
            .Max();
        var end =
            (Assignment.Rules.ClosesAt ?? Assignment.Rules.DueAt) is { } over && over < now
                ? (lastChange > over ? lastChange : over)
                : now;
        return
        [
            .. Enumerable
                .Range(0, MostPoints + 1)
                .Select(point => point == MostPoints ? end : start + ((end - start) * point / MostPoints))
                .Select(at => new ScorePoint(
                    at,
                    Sheets.Sum(sheet => sheet.Progress.Timeline.LastOrDefault(point => point.At <= at)?.Score ?? 0)
                        / Math.Max(1, Sheets.Count)
                )),
        ];
    }

    private bool IsPresent(Standing row) => row.Student.StudiesIn(Assignment.GroupId);

    private bool IsListed(Standing row) =>
        IsPresent(row) || row.Sheets.Any(sheet => sheet is not null && (row.Student.KeepsBlankRows || sheet.HasMark()));
}
