using Tutor.Classroom.Files;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Formulas;

namespace Tutor.Classroom.Standings;

/// <summary>How marks are written, which must suit the grade items that take them.</summary>
public enum MoodleValues
{
    /// <summary>For an item of 100 points.</summary>
    Percent,

    /// <summary>As Tutor shows them, for a scale with the same words.</summary>
    Marks,

    /// <summary>The place in the scale, for one with other words. Moodle counts from 1, so a fail is not 0.</summary>
    Places,
}

/// <summary>
/// A group's marks for Moodle's grade import. That import gives up at the first e-mail address that is blank or
/// unknown to it, so such students are left out.
/// </summary>
public sealed class MoodleGradebook
{
    private readonly IReadOnlyList<AssignmentStandings> assignments;
    private readonly DateTimeOffset now;

    /// <param name="assignments">In the order of the columns.</param>
    /// <param name="participants">From <see cref="AddressesIn"/>; null where the teacher has given no list.</param>
    public MoodleGradebook(
        Group group,
        IReadOnlyList<Student> students,
        IReadOnlyList<AssignmentStandings> assignments,
        DateTimeOffset now,
        IReadOnlySet<string>? participants = null
    )
    {
        (this.assignments, this.now) = (assignments, now);
        var listed = Gradebook.Listed(group.Id, students, assignments);
        var byEmail = listed
            .Where(student => student.StudiesIn(group.Id))
            .ToLookup(student => Identity.Email(student.Email));
        var judged = listed
            .Select(student =>
                (Student: student, Why: Gradebook.Departure(student, group.Id) ?? FaultOf(student.Email))
            )
            .ToList();
        Included = [.. judged.Where(one => one.Why is null).Select(one => one.Student)];
        LeftOut = [.. judged.Where(one => one.Why is not null).Select(one => (one.Student, one.Why!))];

        Text? FaultOf(string? email) =>
            email switch
            {
                null or "" => new("не указана почта", "no e-mail address"),
                ['=' or '+' or '-' or '@', ..] => new(
                    $"адрес {email} таблица примет за формулу",
                    $"a spreadsheet would take {email} for a formula"
                ),
                _ when byEmail[Identity.Email(email)].Count() > 1 => new(
                    $"адрес {email} указан у нескольких студентов",
                    $"several students have the address {email}"
                ),
                _ when participants?.Contains(email) == false => new(
                    $"адреса {email} нет в списке участников Moodle",
                    $"{email} is not in Moodle's list of participants"
                ),
                _ => null,
            };
    }

    public IReadOnlyList<Student> Included { get; }

    public IReadOnlyList<(Student Student, Text Why)> LeftOut { get; }

    /// <summary>The tests that somebody can still answer.</summary>
    public IEnumerable<string> OpenTests =>
        assignments
            .Where(standings => Included.Any(student => IsHeld(standings, student)))
            .Select(standings => standings.Assignment.Title);

    /// <summary>Every e-mail address in a table of participants, whatever its columns are called.</summary>
    /// <exception cref="BadInputException">The file cannot be read, or has no address.</exception>
    public static IReadOnlySet<string> AddressesIn(byte[] file) =>
        TableFile
            .Read(file)
            .SelectMany(table => table.Rows)
            .SelectMany(row => row.Cells)
            .Where(RosterText.IsEmail)
            .ToHashSet(StringComparer.OrdinalIgnoreCase)
            is { Count: > 0 } addresses
            ? addresses
            : throw new BadInputException(
                "В файле нет ни одного адреса почты. Нужен список участников курса, скачанный из Moodle.",
                "The file has no e-mail address. It must be the course's list of participants, saved from Moodle."
            );

    /// <summary>In UTF-8 with commas, which the import expects unless it is told otherwise.</summary>
    /// <param name="studentIds">Those of <see cref="Included"/> whom the teacher has ticked.</param>
    public byte[] ToCsv(IReadOnlyCollection<string> studentIds, MoodleValues values, Language language)
    {
        var students = Included.Where(student => studentIds.Contains(student.Id)).ToList();

        // An empty cell erases Moodle's mark, so a column with nothing to say is better absent.
        var columns = assignments
            .Where(standings => students.Exists(student => ScoreOf(standings, student) is not null))
            .ToList();
        if (columns.Count == 0)
        {
            throw new BadInputException(
                "Выгружать нечего: у отмеченных студентов нет оценок.",
                "There is nothing to export: the ticked students have no marks."
            );
        }

        return new Spreadsheet([
            [
                Cell.Of(new Text("Почта", "E-mail").In(language)),
                Cell.Of(new Text("ФИО", "Name").In(language)),
                .. columns.Select(standings => Cell.Of(standings.Assignment.Title)),
            ],
            .. students.Select(Row),
        ]).ToCsv(',');

        Cell[] Row(Student student) =>
            [
                Cell.Of(student.Email),
                Cell.Of(student.Name),
                .. columns.Select(standings =>
                    ScoreOf(standings, student) is { } score ? Value(standings.Assignment.Scale, score) : default
                ),
            ];

        Cell Value(Scale scale, double score) =>
            (values, scale) switch
            {
                (MoodleValues.Marks, Scale.PassFail) => Cell.Of(scale.Mark(score).In(language)),
                (MoodleValues.Marks, _) => Cell.Of(scale.Points(score)),
                (MoodleValues.Places, _) => Cell.Of(scale.Points(score) - scale.Points(0) + 1),
                _ => Cell.Of(Scales.Percent(score)),
            };
    }

    private bool IsHeld(AssignmentStandings standings, Student student) =>
        standings.RowOf(student)?.HoldsMarkBack(now) == true;

    private double? ScoreOf(AssignmentStandings standings, Student student) =>
        IsHeld(standings, student) ? null : standings.RowOf(student)?.Score;
}
