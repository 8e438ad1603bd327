using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using Tutor.Classroom.People;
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
        rows =
        [
            [
                .. people
                    .Concat(assignments.SelectMany(standings => Headings(standings, language)))
                    .Select(heading => new Cell(heading, null)),
            ],
            .. students.Select(
                (student, at) =>
                    (Cell[])
                        [
                            new(null, student.Place),
                            .. new[] { student.Name, group.Name, student.RecordBook, student.Email }.Select(
                                text => new Cell(text, null)
                            ),
                            .. assignments
                                .SelectMany(standings => Marks(standings.Rows[at], standings.Assignment.Scale))
                                .Select(number => new Cell(null, number)),
                        ]
            ),
        ];
    }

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
