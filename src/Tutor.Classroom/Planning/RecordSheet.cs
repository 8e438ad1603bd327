using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Planning;

/// <summary>
/// One student's result in one assignment. A date is that of the last of its sheets, once all have it.
/// </summary>
public sealed record RecordEntry(double? Points, DateTimeOffset? AcceptedAt, DateTimeOffset? DefendedAt);

/// <param name="IsAdmitted">Null where the course has no rule for it.</param>
public sealed record RecordRow(
    Student Student,
    IReadOnlyList<RecordEntry> Entries,
    double Total,
    Text Mark,
    bool? IsAdmitted
);

/// <summary>
/// A group's record sheet (ведомость). Points have one decimal, and the total is the sum of those shown.
/// </summary>
public sealed class RecordSheet
{
    private readonly Course course;
    private readonly IReadOnlyList<AssignmentStandings> standings;

    /// <param name="standings">In the order of the columns.</param>
    public RecordSheet(
        Course course,
        Group group,
        IReadOnlyList<Student> students,
        IReadOnlyList<AssignmentStandings> standings
    )
    {
        (this.course, this.standings, Group) = (course, standings, group);
        Rows = [.. Gradebook.Listed(group.Id, students, standings).Select(RowOf)];
    }

    public Group Group { get; }

    public IEnumerable<Assignment> Assignments => standings.Select(one => one.Assignment);

    public IReadOnlyList<RecordRow> Rows { get; }

    private MarkingPlan Plan => course.Plan;

    /// <summary>
    /// What an assignment is worth. The shares are rounded so that they add up to the course's points.
    /// </summary>
    public double PointsOf(Assignment assignment)
    {
        var all = Assignments.Sum(one => one.Weight);
        var before = Assignments.TakeWhile(one => one.Id != assignment.Id).Sum(one => one.Weight);
        return all == 0
            ? 0
            : Tenths(Tenths(Plan.Points * (before + assignment.Weight) / all) - Tenths(Plan.Points * before / all));
    }

    public byte[] ToXlsx(Language language)
    {
        Text[] parts = [new("баллы", "points"), new("принято", "accepted"), new("защищено", "defended")];
        Text[] headings =
        [
            new("№", "No."),
            new("ФИО", "Name"),
            new("Зачётная книжка", "Record book"),
            .. Assignments.SelectMany(
                _ => parts,
                (assignment, part) => part.Map(words => $"{assignment.Title}: {words}")
            ),
            new("Итого", "Total"),
            new("Оценка", "Mark"),
            new("Допуск к экзамену", "Admitted"),
            new("Примечание", "Note"),
        ];
        return new Spreadsheet([
            [.. headings.Select(heading => Cell.Of(heading.In(language)))],
            .. Rows.Select(Cells),
        ]).ToXlsx();

        Cell[] Cells(RecordRow row) =>
            [
                Cell.Of(row.Student.Place),
                Cell.Of(row.Student.Name),
                Cell.Of(row.Student.RecordBook),
                .. row.Entries.SelectMany(entry =>
                    new[] { Cell.Of(entry.Points), Day(entry.AcceptedAt), Day(entry.DefendedAt) }
                ),
                Cell.Of(row.Total),
                Cell.Of(row.Mark.In(language)),
                Cell.Of(Admission(row)?.In(language)),
                Cell.Of(NoteOn(row)?.In(language)),
            ];

        Cell Day(DateTimeOffset? moment) =>
            new(null, null) { Day = moment is { } known ? course.Local(known).Date : null };
    }

    /// <summary>Why a row may not be all of a student's work; null for one who has always been here.</summary>
    public Text? NoteOn(RecordRow row) =>
        Gradebook.Departure(row.Student, Group.Id)
        ?? (
            row.Student.Brought is null
                ? null
                : new("перевод: см. также ведомость прежней группы", "moved here: see the former group's sheet too")
        );

    public static Text? Admission(RecordRow row) =>
        row.IsAdmitted switch
        {
            true => new("да", "yes"),
            false => new("нет", "no"),
            _ => null,
        };

    private static double Tenths(double points) => Math.Round(Numbers.Clean(points), 1, MidpointRounding.AwayFromZero);

    private static DateTimeOffset? Last(Standing? row, Func<Progress, DateTimeOffset?> date) =>
        row?.Sheets.Select(sheet => sheet is null ? null : date(sheet.Progress)).ToList() is { } dates
        && !dates.Contains(null)
            ? dates.Max()
            : null;

    private RecordRow RowOf(Student student)
    {
        var entries = standings.Select(one => EntryOf(one.Assignment, one.RowOf(student))).ToList();
        var total = Tenths(entries.Sum(entry => entry.Points ?? 0));
        var homework = standings.Where(one => one.Assignment is { Rules.Feedback: FeedbackTime.Instant, Weight: > 0 });
        var hasHomework =
            Plan.HomeworkState is not { } needed
            || homework.All(one => one.RowOf(student)?.Sheets.All(sheet => sheet?.State >= needed) == true);
        var hasPoints = total >= (Plan.LeastPoints ?? 0);
        var mark = Plan.Bands.FirstOrDefault(band => total >= band.From) is { } own
            ? new Text(own.Mark, own.Mark)
            : course.Scale.Mark(total / Plan.Points);
        // One who has left gets their mark and admission where they study now.
        var isHere = student.StudiesIn(Group.Id);
        var hasMark = isHere && entries.Exists(entry => entry.Points is not null);
        return new(
            student,
            entries,
            total,
            hasMark ? mark : Text.Empty,
            isHere && Plan.HasAdmission ? hasHomework && hasPoints : null
        );
    }

    private RecordEntry EntryOf(Assignment assignment, Standing? row) =>
        new(
            row?.Score is { } score ? Tenths(score * PointsOf(assignment)) : null,
            Last(row, progress => progress.AcceptedAt),
            Last(row, progress => progress.DefendedAt)
        );
}
