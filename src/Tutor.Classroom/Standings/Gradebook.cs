using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Standings;

/// <summary>A group's marks as a table. Every number is whole, so no decimal mark can be misread.</summary>
public sealed class Gradebook
{
    private readonly List<Cell[]> rows;

    public Gradebook(
        Group group,
        IReadOnlyList<Student> students,
        IReadOnlyList<AssignmentStandings> assignments,
        Language language
    )
    {
        string[] people =
            language == Language.Ru
                ? ["№", "ФИО", "Группа", "Зачётная книжка", "Почта"]
                : ["No.", "Name", "Group", "Record book", "E-mail"];
        var listed = Listed(group.Id, students, assignments);
        var hasNotes = listed.Any(student => !student.StudiesIn(group.Id));
        var headings = people
            .Concat(assignments.SelectMany(standings => Headings(standings, language)))
            .Concat(assignments.SelectMany(standings => StateHeadings(standings.Assignment, language)));
        rows =
        [
            [.. headings.Select(heading => new Cell(heading, null)), .. Note(new Text("Примечание", "Note"))],
            .. listed.Select(Row),
        ];

        Cell[] Row(Student student) =>
            [
                new(null, student.Place),
                .. new[] { student.Name, group.Name, student.RecordBook, student.Email }.Select(text => new Cell(
                    text,
                    null
                )),
                .. assignments
                    .SelectMany(standings => Marks(student, standings))
                    .Select(number => new Cell(null, number)),
                .. assignments.SelectMany(standings => States(student, standings, language)),
                .. Note(Departure(student, group.Id)),
            ];

        Cell[] Note(Text? text) => hasNotes ? [new Cell(text?.In(language), null)] : [];
    }

    /// <summary>Those in the group, and those who have left it but have a row in one of its assignments.</summary>
    public static IReadOnlyList<Student> Listed(
        string groupId,
        IReadOnlyList<Student> students,
        IReadOnlyList<AssignmentStandings> assignments
    ) =>
        [
            .. students.Where(student =>
                student.StudiesIn(groupId) || assignments.Any(standings => standings.RowOf(student) is not null)
            ),
        ];

    /// <summary>Null for one who is still in the group.</summary>
    public static Text? Departure(Student student, string groupId) =>
        student switch
        {
            { IsRemoved: true } => new Text("вне списка", "left"),
            _ when student.GroupId != groupId => new Text("в другой группе", "moved to another group"),
            _ => null,
        };

    /// <summary>With semicolons, as Russian Excel expects.</summary>
    public byte[] ToCsv() => ToCsv(';');

    public byte[] ToCsv(char separator) => new Spreadsheet(rows).ToCsv(separator);

    public byte[] ToXlsx() => new Spreadsheet(rows).ToXlsx();

    private static IEnumerable<string> StateHeadings(Assignment assignment, Language language) =>
        assignment
            .Tasks.Select(task =>
                assignment.Tasks.Count == 1
                    ? assignment.Title
                    : $"{assignment.Title}: {Prose.Of(task.Title, language).Plain}"
            )
            .Select(work => $"{work}: {new Text("состояние", "state").In(language)}");

    private static IEnumerable<Cell> States(Student student, AssignmentStandings standings, Language language) =>
        (standings.RowOf(student)?.Sheets ?? new StudentSheet?[standings.Assignment.Tasks.Count]).Select(sheet =>
            Cell.Of(sheet?.State.Name().In(language))
        );

    private static IEnumerable<string> Headings(AssignmentStandings standings, Language language)
    {
        var assignment = standings.Assignment;
        var scale =
            assignment.Scale == Scale.PassFail ? new Text("1 — зачтено", "1 is a pass") : assignment.Scale.Name();
        return
        [
            .. assignment.Tasks.Count == 1
                ? []
                : assignment.Tasks.Select(task => $"{assignment.Title}: {Prose.Of(task.Title, language).Plain}, %"),
            $"{assignment.Title}, %",
            $"{assignment.Title}: {new Text("оценка", "mark").In(language)} ({scale.In(language)})",
        ];
    }

    private static IEnumerable<int?> Marks(Student student, AssignmentStandings standings) =>
        Marks(
            standings.RowOf(student) ?? new Standing(student, new StudentSheet?[standings.Assignment.Tasks.Count]),
            standings.Assignment.Scale
        );

    private static IEnumerable<int?> Marks(Standing standing, Scale scale) =>
        [
            .. standing.Sheets.Count == 1
                ? []
                : standing.Sheets.Select(sheet =>
                    sheet?.HasMark() == true ? Scales.Percent(sheet.Progress.Score) : (int?)null
                ),
            .. standing.Score is { } score ? [Scales.Percent(score), scale.Points(score)] : new int?[2],
        ];
}
