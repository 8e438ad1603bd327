using System.Text.RegularExpressions;
using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>
/// Reads a list of students as deans' offices, Excel and Moodle save it; see docs/files.md. It stores nothing.
/// </summary>
public static partial class RosterReader
{
    /// <exception cref="BadInputException">The file cannot be read, or holds no students.</exception>
    public static Roster Read(byte[] file) => Read(TableFile.Read(file));

    /// <exception cref="BadInputException">The text cannot be read, or holds no students.</exception>
    public static Roster Read(string pasted) => Read([TableFile.Parse(pasted)]);

    private static Roster Read(IReadOnlyList<TextTable> tables)
    {
        var log = new RosterLog();
        var entries = new RosterEntries(log);
        var anyHasHeader = tables.Any(HasHeader);
        foreach (var table in tables)
        {
            log.Sheet = tables.Count > 1 ? table.Sheet : null;
            if (anyHasHeader && !HasHeader(table))
            {
                log.Remark(
                    table.Rows[0].Number,
                    "лист пропущен: на нём нет заголовка «ФИО».",
                    "the sheet is skipped: it has no “Name” header."
                );
                continue;
            }

            var rows = table
                .Rows.Select(row => row with { Cells = [.. row.Cells.Select(RosterText.Tidy)] })
                .Select(row => anyHasHeader ? row : BareList.Spread(row))
                .ToList();
            var group = log.Sheet is { } sheet && GroupSheet().IsMatch(sheet) ? sheet.Trim() : null;
            ReadRows(
                table with
                {
                    Rows = rows,
                },
                anyHasHeader ? null : BareList.FindColumns(rows, log),
                group,
                entries,
                log
            );
        }

        return entries.All.Count > 0 || log.Messages.Any(message => message.BlocksImport)
            ? new Roster(entries.All, log.Messages)
            : throw new BadInputException(
                "В списке не найдено ни одного студента. "
                    + "Нужен столбец с заголовком «ФИО» или по одному имени в строке.",
                "No student was found in the list. It needs a column headed “Name”, or one name on each line."
            );
    }

    private static bool HasHeader(TextTable table) => table.Rows.Any(row => RosterColumns.FromHeader(row) is not null);

    private static void ReadRows(
        TextTable table,
        RosterColumns? columns,
        string? group,
        RosterEntries entries,
        RosterLog log
    )
    {
        TextRow? header = null;
        foreach (var row in table.Rows)
        {
            if (RosterColumns.FromHeader(row) is not null)
            {
                // A header may take two rows, as «ФИО» over «Фамилия», «Имя» and «Отчество».
                header = header?.Number == row.Number - 1 ? Overlay(header, row) : row;
                columns = RosterColumns.FromHeader(header);
            }
            else if (columns is null || IsCaption(row, columns, header is not null))
            {
                var named = RosterText.GroupInTitle(row);
                group = named ?? group;
                if (
                    named is null
                    && columns is not null
                    && row.Filled.FirstOrDefault(cell => cell.Any(char.IsLetter)) is { } text
                )
                {
                    log.Remark(
                        row.Number,
                        $"«{text}» не похоже на имя; строка пропущена.",
                        $"“{text}” does not look like a name; the row is skipped."
                    );
                }
            }
            else if (
                table.Delimiter == ','
                && header is not null
                && row.Cells.Skip(header.Cells.Count).Any(cell => cell.Length > 0)
                && header.Cells.Count > 1
            )
            {
                log.Block(
                    row.Number,
                    "ячеек больше, чем заголовков. Значение с запятой возьмите в кавычки.",
                    "there are more cells than headers. Put a value that has a comma in quotation marks."
                );
            }
            else
            {
                // Under a lone header, commas are part of the name: «Иванов, Иван».
                var whole = header?.Cells.Count == 1 && table.Delimiter == ',' && row.Filled.All(RosterText.IsName);
                entries.Add(
                    new RosterEntry(
                        whole ? RosterText.BareName(string.Join(' ', row.Filled)) : NameIn(row, columns),
                        OrNull(row[columns.Group]) ?? (columns.Group < 0 ? group : null),
                        OrNull(NumberDressing().Replace(row[columns.RecordBook], "")),
                        OrNull(row[columns.Email]),
                        row.Number
                    )
                );
            }
        }
    }

    /// <summary>A title, a total, a signature, the numbers of the columns, or a numbered row left empty.</summary>
    private static bool IsCaption(TextRow row, RosterColumns columns, bool hasHeader)
    {
        var name = NameIn(row, columns);
        if (
            row.Filled.All(cell => cell.Length <= 3 && !cell.Any(char.IsLetter))
            || row.Filled.All(cell => cell.All("-=_".Contains))
        )
        {
            return true;
        }

        var isIdentified =
            RosterText.IsEmail(row[columns.Email]) || row[columns.RecordBook].Count(char.IsAsciiDigit) > 2;
        var words = row.Filled.FirstOrDefault(cell => cell.Any(char.IsLetter), "");
        var isLoneWord =
            row.Filled.Count() == 1
            && !name.Contains(' ', StringComparison.Ordinal)
            && (columns.Group >= 0 || columns.RecordBook >= 0);
        return RosterText.IsCaption(name)
            || (
                !isIdentified
                && (
                    RosterText.IsCaption(
                        RosterText.IsName(name) && words == row[columns.Group] ? "" : RosterText.BareName(words)
                    )
                    || (name.Length == 0 && row.Filled.Count() == 1)
                    || (
                        !hasHeader
                        && !name.Contains("??", StringComparison.Ordinal)
                        && (isLoneWord || !RosterText.IsName(name) || RosterText.IsSentence(words))
                    )
                )
            );
    }

    private static string NameIn(TextRow row, RosterColumns columns) =>
        string.Join(
            ' ',
            columns.Name.Select(column => RosterText.BareName(row[column])).Where(part => part.Length > 0)
        );

    private static TextRow Overlay(TextRow upper, TextRow lower) =>
        lower with
        {
            Cells =
            [
                .. Enumerable
                    .Range(0, Math.Max(upper.Cells.Count, lower.Cells.Count))
                    .Select(column => OrNull(lower[column]) ?? upper[column]),
            ],
        };

    private static string? OrNull(string cell) => cell.Length == 0 ? null : cell;

    [GeneratedRegex(
        @"^(?!(?:лист|sheet|table|таблица|page|страница) ?[0-9]).*[0-9]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GroupSheet();

    [GeneratedRegex("^№ ?|(?<=^[0-9]+)[.,]00?$")]
    private static partial Regex NumberDressing();
}
