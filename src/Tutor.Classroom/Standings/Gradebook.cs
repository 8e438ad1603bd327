using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;
using Group = Tutor.Classroom.People.Group;

namespace Tutor.Classroom.Standings;

/// <summary>A group's marks as a table. Every number is whole, so no decimal mark can be misread.</summary>
public sealed partial class Gradebook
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
        var headings = people.Concat(assignments.SelectMany(standings => Headings(standings, language)));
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

    /// <summary>
    /// UTF-8 with a byte-order mark, semicolons and Windows line ends, as Russian Excel expects and Moodle accepts.
    /// </summary>
    public byte[] ToCsv()
    {
        using var bytes = new MemoryStream();
        var style = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = ";",
            NewLine = "\r\n",
            ShouldQuote = cell => cell.Field?.AsSpan().IndexOfAny(";,\"\t") >= 0,
        };
        using (
            var csv = new CsvWriter(
                new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)),
                style
            )
        )
        {
            foreach (var row in rows)
            {
                Array.ForEach(row, cell =>
                    csv.WriteField(
                        cell.Text is { } text
                            ? KeepAsText(text)
                            : cell.Number?.ToString(CultureInfo.InvariantCulture) ?? ""
                    )
                );
                csv.NextRecord();
            }
        }

        return bytes.ToArray();
    }

    public byte[] ToXlsx()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Tutor");
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                var target = sheet.Cell(row + 1, column + 1);
                target.Value =
                    cell.Text is { } text ? text
                    : cell.Number is { } number ? number
                    : Blank.Value;
                if (cell.Text is not null)
                {
                    target.Style.NumberFormat.Format = "@";
                }
            }
        }

        // Widths are counted, not measured, because a server may have no fonts.
        foreach (var column in Enumerable.Range(0, rows[0].Length))
        {
            sheet.Column(column + 1).Width = Math.Clamp(
                rows.Skip(1).Select(row => row[column].Text?.Length ?? 0).DefaultIfEmpty().Max() + 2,
                column == 0 ? 5 : 18,
                50
            );
        }

        sheet.Row(1).Style.Font.SetBold().Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.SheetView.Freeze(1, 2);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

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

    // An apostrophe stops a formula. A closing tab stops Excel from making a number or a date of 007 or 21-1, and
    // Moodle trims it.
    private static string KeepAsText(string text) =>
        text is ['=' or '+' or '-' or '@', ..] ? "'" + text
        : Numeric().IsMatch(text) ? text + "\t"
        : text;

    [GeneratedRegex("^[0-9][0-9 .,:/eEеЕ-]*$")]
    private static partial Regex Numeric();

    private readonly record struct Cell(string? Text, int? Number);
}
