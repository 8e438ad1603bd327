using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>A list with no header, whose columns are told apart by what they hold.</summary>
internal static partial class BareList
{
    private const int MaxNameColumns = 3;

    /// <summary>
    /// Splits a pasted line such as «1. Иванов Иван 004512 ivan@example.org» into cells. An address goes first, to line
    /// up.
    /// </summary>
    public static TextRow Spread(TextRow row)
    {
        var cells =
            row.Filled.ToList() is [var line]
            && !RosterText.IsCaption(line)
            && GroupNames.InDivider(row) is null
            && RosterText.WithoutNumber(line).Split(' ') is var words
            && words.TakeWhile(word => !word.Any(sign => char.IsAsciiDigit(sign) || sign == '@')).ToList()
                is { Count: > 1 } name
            && name.Count < words.Length
                ? words
                    .Skip(name.Count)
                    .Select(word => word.Trim('(', ')', '<', '>'))
                    .Where(word => word.Any(char.IsLetterOrDigit))
                    .Prepend(string.Join(' ', name).TrimEnd(' ', '-', '–', '—'))
                    .ToList()
                : row.Cells;
        var email = cells.FirstOrDefault(RosterText.IsEmail, "");
        return row with { Cells = [email, .. cells.Select(cell => cell == email ? "" : cell)] };
    }

    /// <summary>For rows that went through <see cref="Spread"/>. Null where no column holds names.</summary>
    public static RosterColumns? FindColumns(IReadOnlyList<TextRow> all, RosterLog log)
    {
        var rows = all.Where(row =>
                row.Filled.FirstOrDefault(RosterText.IsName) is { } name
                && !RosterText.IsCaption(name)
                && GroupNames.InDivider(row) is null
            )
            .ToList();
        var columns = Enumerable
            .Range(1, rows.Select(row => row.Cells.Count - 1).DefaultIfEmpty().Max())
            .Select(index => new Column(index, [.. rows.Select(row => row[index]).Where(cell => cell.Length > 0)]))
            .Where(column => column.Cells.Count > 0)
            .ToList();
        var worded = columns.FindAll(column => column.Mostly(RosterText.IsName));
        if (worded.MaxBy(column => column.Cells.Distinct().Count() * 2 > rows.Count) is not { } first)
        {
            return null;
        }

        var name = first.Mostly(HasSeveralWords)
            ? [first]
            : worded
                .SkipWhile(column => column != first)
                .TakeWhile((column, place) => column.Index == first.Index + place)
                .Take(MaxNameColumns)
                .ToList();
        var rest = columns
            .Except(name)
            .Where(column => !(column.Index < first.Index && column.Mostly(RosterText.IsRowNumber)))
            .ToList();
        var coded = rest.FindAll(column =>
            column.Mostly(cell => cell.Any(char.IsAsciiDigit) && !NotACode().IsMatch(cell))
        );
        var recordBooks = coded.FindAll(column => column.IsVaried && column.Mostly(LongNumber().IsMatch));
        var groups = coded.Except(recordBooks).ToList();
        var otherNames = rest.FindAll(column =>
            column.IsVaried && column.Mostly(cell => RosterText.IsName(cell) && HasSeveralWords(cell))
        );
        if (recordBooks.Count > 1 || groups.Count > 1 || otherNames.Count > 0)
        {
            var doubt = (
                recordBooks.Count > 1 ? recordBooks
                : groups.Count > 1 ? groups
                : [first, .. otherNames]
            ).ConvertAll(column => column.Cells[0]);
            log.Block(
                rows[0].Number,
                $"неясно, что означают столбцы с «{doubt[0]}» и «{doubt[1]}». "
                    + "Пишите по одному студенту в строке и добавьте заголовки (ФИО, Группа, Зачётная книжка) "
                    + "или укажите столбцы в предпросмотре.",
                $"it is unclear what the columns with “{doubt[0]}” and “{doubt[1]}” mean. "
                    + "Keep one student a row, and add headers (Name, Group, Record book) "
                    + "or name the columns in the preview."
            );
        }

        foreach (var unused in rest.Except(coded).Except(otherNames))
        {
            log.Remark(
                rows.First(row => row[unused.Index].Length > 0).Number,
                $"столбец с «{unused.Cells[0]}» не прочитан. Если он нужен, добавьте строку заголовков.",
                $"the column with “{unused.Cells[0]}” is not read. If it is needed, add a row of headers."
            );
        }

        return new RosterColumns(
            name.ConvertAll(column => column.Index),
            groups.FirstOrDefault()?.Index ?? -1,
            recordBooks.FirstOrDefault()?.Index ?? -1,
            0
        );
    }

    private static bool HasSeveralWords(string cell) =>
        RosterText.BareName(cell).Contains(' ', StringComparison.Ordinal);

    // A date, a telephone, a mark or a mistyped address.
    [GeneratedRegex(
        @"^(?:[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}|\+.*|[0-9]{1,2}(?:[.,][0-9]+)?|.*@.*)$"
    )]
    private static partial Regex NotACode();

    [GeneratedRegex(@"[0-9]{4}|^[0-9]+[-/][0-9]{3}|^0[0-9]+$|E\+")]
    private static partial Regex LongNumber();

    private sealed record Column(int Index, List<string> Cells)
    {
        public bool IsVaried => Cells.Distinct().Count() * 2 > Cells.Count;

        public bool Mostly(Func<string, bool> test) => Cells.Count(test) * 2 > Cells.Count;
    }
}
