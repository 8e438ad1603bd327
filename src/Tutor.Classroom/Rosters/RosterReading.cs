using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>One pass over the tables of a file, under the teacher's corrections.</summary>
internal sealed class RosterReading
{
    private const int SampleRows = 30;

    private readonly RosterCorrections corrections;
    private readonly RosterLog log = new();
    private readonly RosterEntries entries;
    private readonly List<RosterRow> rows = [];
    private readonly List<RosterPart> parts = [];

    /// <summary>The first spelling of each group, by its key.</summary>
    private readonly Dictionary<string, string> spellings = [];

    public RosterReading(RosterCorrections corrections) =>
        (this.corrections, entries) = (corrections, new RosterEntries(log));

    public Roster Read(IReadOnlyList<TextTable> tables)
    {
        var tidy = tables.Select(Tidy).Where(table => table.Rows.Count > 0).SelectMany(SideBySide.Split).ToList();
        var anyHasHeader = tidy.Exists(HasHeader);
        foreach (var table in tidy)
        {
            (log.Sheet, log.RowKey) = (tables.Count > 1 ? table.Sheet : null, null);
            ReadPart(
                anyHasHeader ? table : table with { Rows = [.. table.Rows.Select(BareList.Spread)] },
                anyHasHeader
            );
        }

        return new Roster(entries.All, log.Messages) { Rows = rows, Parts = parts };
    }

    private static TextTable Tidy(TextTable table) =>
        table with
        {
            Rows =
            [
                .. table
                    .Rows.Select(row => row with { Cells = [.. row.Cells.Select(RosterText.Tidy)] })
                    .Where(row => row.Filled.Any()),
            ],
        };

    private static bool HasHeader(TextTable table) => table.Rows.Any(row => RosterColumns.FromHeader(row) is not null);

    /// <summary>Every row but the headers. One above the first header has no columns.</summary>
    private static IEnumerable<ListLine> Lines(TextTable table, RosterColumns start, bool isFixed)
    {
        var columns = start;
        TextRow? header = null;
        foreach (var (at, row) in table.Rows.Index())
        {
            if (RosterColumns.FromHeader(row) is null)
            {
                yield return new ListLine(row, columns, header);
                continue;
            }

            // A header may take two rows, as «ФИО» over «Фамилия», «Имя» and «Отчество».
            header = header?.Number == row.Number - 1 ? Overlay(header, row) : row;
            var read = RosterColumns.FromHeader(header) ?? RosterColumns.None;
            columns = isFixed
                ? start with
                {
                    ListsGroups = read.ListsGroups,
                }
                : read.Widened(header, [.. table.Rows.Skip(at + 1).Take(SampleRows)]);
        }
    }

    private static TextRow Overlay(TextRow upper, TextRow lower) =>
        lower with
        {
            Cells =
            [
                .. Enumerable
                    .Range(0, Math.Max(upper.Cells.Count, lower.Cells.Count))
                    .Select(column => lower[column].Length > 0 ? lower[column] : upper[column]),
            ],
        };

    /// <summary>For each line, whether it is a student as far as its text tells.</summary>
    private static bool[] FindStudents(List<ListLine> lines, bool hasHeader)
    {
        var named = lines.FindAll(line => RosterText.IsFullName(line.Name));
        var areListed = named.Count(line => line.IsListed) * 2 > named.Count;
        var lastListed = lines.FindLastIndex(line => line.IsListed && RosterText.IsFullName(line.Name));
        var isStudent = new bool[lines.Count];
        var isInFooter = false;
        foreach (var (at, line) in lines.Index())
        {
            var isUnderColumns = line.Columns.Name.Count > 0 && (line.Header is not null || !hasHeader);
            isStudent[at] = isUnderColumns && !line.IsCaption(areListed, isInFooter);
            isInFooter = at > lastListed && (isInFooter || !isStudent[at]) && GroupBegunBy(line) is null;
        }

        return isStudent;
    }

    private static string? GroupBegunBy(ListLine line) => GroupNames.InTitle(line.Row) ?? line.Divider;

    private static IEnumerable<RosterColumn> Describe(TextTable table, ListLine? first)
    {
        var body = table.Rows.Where(row => first is null || row.Number >= first.Row.Number).ToList();
        body.InsertRange(0, first?.Header is { } header ? [header] : []);
        return Enumerable
            .Range(0, body.Max(row => row.Cells.Count))
            .Select(column => new RosterColumn(
                column,
                first?.Columns.RoleOf(column) ?? ColumnRole.Unused,
                [.. body.Select(row => row[column]).Where(cell => cell.Length > 0).Take(3)]
            ))
            .Where(column => column.Samples.Count > 0);
    }

    private void ReadPart(TextTable table, bool anyHasHeader)
    {
        var hasHeader = anyHasHeader && HasHeader(table);
        var isFixed = corrections.Columns.TryGetValue(parts.Count, out var roles);
        var start =
            roles is not null ? RosterColumns.FromRoles(roles)
            : anyHasHeader ? null
            : BareList.FindColumns(table.Rows, log);
        if (anyHasHeader && !hasHeader && !isFixed)
        {
            log.Remark(
                table.Rows[0].Number,
                "лист пропущен: на нём нет заголовка «ФИО».",
                "the sheet is skipped: it has no “Name” header."
            );
        }

        var lines = Lines(table, start ?? RosterColumns.None, isFixed).ToList();
        var isStudent = FindStudents(lines, hasHeader);
        var students = lines.Where((_, at) => isStudent[at]).ToList();
        var groups = new ListGroups(
            students,
            log.Sheet is { } sheet && GroupNames.IsInSheetName(sheet) ? sheet.Trim() : null
        );
        foreach (var (line, looksLikeStudent) in lines.Zip(isStudent))
        {
            var key = log.RowKey = FormattableString.Invariant($"{parts.Count}-{line.Row.Number}");
            if (corrections.Ticks.GetValueOrDefault(key, looksLikeStudent))
            {
                rows.Add(Take(key, line, table.Delimiter == ',', groups));
            }
            else if (!looksLikeStudent && GroupBegunBy(line) is { } group)
            {
                groups.Begin(group);
            }
            else if (looksLikeStudent || (line.Columns.Name.Count > 0 && line.Words.Length > 0))
            {
                LeaveOut(key, line, looksLikeStudent, groups);
            }
        }

        parts.Add(
            new RosterPart(
                log.Sheet,
                [.. Describe(table, students.FirstOrDefault() ?? lines.LastOrDefault(_ => isFixed))]
            )
        );
    }

    private void LeaveOut(string key, ListLine line, bool looksLikeStudent, ListGroups groups)
    {
        var entry = EntryOf(
            line,
            line.Name.Length > 0 ? line.Name : line.Words,
            looksLikeStudent ? groups.Of(line) : null
        );
        if (!looksLikeStudent)
        {
            log.Remark(
                entry.Row,
                $"«{line.Words}» не похоже на имя; строка пропущена.",
                $"“{line.Words}” does not look like a name; the row is skipped."
            );
        }
        else if (entry.Group is null && groups.HasAnyInCells)
        {
            RemarkOnNoGroup(entry);
        }

        rows.Add(
            new RosterRow(key, entry, RowUse.LeftOut)
            {
                IsCaption = !looksLikeStudent,
                LacksGroup = looksLikeStudent && entry.Group is null && groups.HasAnyInCells,
            }
        );
    }

    private RosterRow Take(string key, ListLine line, bool hasCommas, ListGroups groups)
    {
        // Under a lone header, commas are part of the name: «Иванов, Иван».
        var isWholeName = hasCommas && line.Header?.Cells.Count == 1 && line.Row.Filled.All(RosterText.IsName);
        var name = isWholeName ? RosterText.BareName(string.Join(' ', line.Row.Filled)) : line.Name;
        var listed = EntryOf(line, name, groups.Of(line));
        if (
            hasCommas
            && line.Header?.Cells.Count is > 1 and var width
            && line.Row.Cells.Skip(width).Any(cell => cell.Length > 0)
        )
        {
            log.Block(
                listed.Row,
                "ячеек больше, чем заголовков. Значение с запятой возьмите в кавычки.",
                "there are more cells than headers. Put a value that has a comma in quotation marks."
            );
            return new RosterRow(key, listed, RowUse.Faulty);
        }

        var group = corrections.Groups.GetValueOrDefault(key) ?? listed.Group;
        var lacksGroup = group is null && groups.HasAnyInCells;
        if (lacksGroup)
        {
            RemarkOnNoGroup(listed);
        }

        RemarkOnDoubts(line, listed);
        var (kept, use) = entries.Add(listed with { Group = group });
        return new RosterRow(key, kept with { Group = listed.Group }, use) { LacksGroup = lacksGroup };
    }

    private void RemarkOnNoGroup(RosterEntry entry) =>
        log.Remark(
            entry.Row,
            $"у «{entry.Name}» не указана группа. Это студент или, например, преподаватель?",
            $"“{entry.Name}” has no group. Is this a student, or a teacher, say?"
        );

    private void RemarkOnDoubts(ListLine line, RosterEntry entry)
    {
        if (line.Groups.Length > 1)
        {
            log.Remark(
                entry.Row,
                $"указано несколько групп; взята {entry.Group}.",
                $"several groups are given; {entry.Group} is taken."
            );
        }

        if (line.Row.Filled.FirstOrDefault(RosterText.SaysGone) is { } note)
        {
            log.Remark(entry.Row, $"у «{entry.Name}» есть пометка «{note}».", $"“{entry.Name}” has the note “{note}”.");
        }
    }

    private RosterEntry EntryOf(ListLine line, string name, string? group)
    {
        if (group is not null && !spellings.TryAdd(GroupNames.Key(group), group))
        {
            group = spellings[GroupNames.Key(group)];
        }

        return new RosterEntry(name, group, line.RecordBook, line.Email, line.Row.Number);
    }
}
