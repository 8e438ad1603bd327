using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;

namespace Tutor.App.Pages.Teachers.Lists;

/// <param name="IsEditable">Whether the row has its tick, its group and its question in the form.</param>
internal sealed record ShownRow(string Key, bool IsTicked, string Group, string? Answer, bool IsEditable);

/// <summary>The controls of a preview as they were shown. What comes back different is a correction.</summary>
/// <param name="Columns">The role of every column of each part of the list.</param>
internal sealed record CorrectionForm(IReadOnlyList<ShownRow> Rows, IReadOnlyList<IReadOnlyList<ColumnRole>> Columns)
{
    /// <summary>Without this field the form has no controls, and corrects nothing.</summary>
    public const string MarkerField = "corrects";
    public const string TickField = "take";

    // Together they keep the form within the number of fields that a request may have.
    public const int MostRows = 1000;
    public const int MostParts = 20;
    public const int MostColumns = 40;

    public static string GroupField(string key) => $"group-{key}";

    /// <param name="key">That of the group's first row.</param>
    public static string RenameField(string key) => $"rename-{key}";

    public static string AnswerField(string key) => $"who-{key}";

    public static string ColumnField(int part, int column) => FormattableString.Invariant($"column-{part}-{column}");

    public static CorrectionForm Of(Roster roster, RosterPreview preview, RosterCorrections corrections)
    {
        var planned = preview
            .Plans.SelectMany(plan => plan.Lines, (plan, line) => (plan.Group, Line: line))
            .ToDictionary(row => row.Line.Key);
        var blocked = preview
            .Messages.Where(message => message.BlocksImport)
            .Select(message => message.RowKey)
            .ToHashSet();
        var editable = roster
            .Rows.OrderByDescending(row => blocked.Contains(row.Key))
            .ThenBy(row => planned.TryGetValue(row.Key, out var place) && place.Line.Question is null)
            .Take(MostRows)
            .Select(row => row.Key)
            .ToHashSet();
        return new([.. roster.Rows.Select(Show)], [.. roster.Parts.Take(MostParts).Select(RolesOf)]);

        ShownRow Show(RosterRow row) =>
            planned.TryGetValue(row.Key, out var place)
                ? new(
                    row.Key,
                    IsTicked: true,
                    place.Group.Name,
                    place.Line.Question?.Answer,
                    editable.Contains(row.Key)
                )
                : new(
                    row.Key,
                    row.Use != RowUse.LeftOut,
                    corrections.Groups.GetValueOrDefault(row.Key) ?? row.Entry.Group ?? "",
                    null,
                    editable.Contains(row.Key)
                );
    }

    public RosterCorrections Read(IFormCollection form, RosterCorrections before)
    {
        if (!form.ContainsKey(MarkerField))
        {
            return before;
        }

        var (ticks, groups, answers) = (
            before.Ticks.ToDictionary(),
            before.Groups.ToDictionary(),
            before.Answers.ToDictionary()
        );
        var ticked = form[TickField].ToHashSet();
        var renamed = Rows.Select(row => (row.Group, Typed: Typed(form, RenameField(row.Key))))
            .Where(group => group.Typed is not null && group.Typed != group.Group)
            .ToLookup(group => group.Group, group => group.Typed);
        foreach (var row in Rows)
        {
            if (row.IsEditable && ticked.Contains(row.Key) != row.IsTicked)
            {
                ticks[row.Key] = !row.IsTicked;
            }

            if (
                (
                    Typed(form, GroupField(row.Key)) is { } own && own != row.Group
                        ? own
                        : renamed[row.Group].FirstOrDefault()
                ) is
                { } group
            )
            {
                groups[row.Key] = group;
            }

            if (Typed(form, AnswerField(row.Key)) is { } answer && answer != row.Answer)
            {
                answers[row.Key] = answer;
            }
        }

        var changed = ChangedColumns(form).ToList();
        return new RosterCorrections
        {
            Ticks = ticks,
            Groups = groups,
            Columns = changed.Concat(before.Columns).DistinctBy(part => part.Key).ToDictionary(),
            // Under other columns a row may be another person.
            Answers = changed.Count == 0 ? answers : [],
        };
    }

    private static string? Typed(IFormCollection form, string field) =>
        TypedLine.Optional(form[field], "Группа", "Group");

    private static List<ColumnRole> RolesOf(RosterPart part)
    {
        var roles = part.Columns.ToDictionary(column => column.Index, column => column.Role);
        return
        [
            .. Enumerable
                .Range(0, roles.Keys.DefaultIfEmpty().Max() + 1)
                .Select(column => roles.GetValueOrDefault(column)),
        ];
    }

    private IEnumerable<KeyValuePair<int, IReadOnlyList<ColumnRole>>> ChangedColumns(IFormCollection form)
    {
        foreach (var (part, shown) in Columns.Index())
        {
            var chosen = shown
                .Select(
                    (role, column) =>
                        Enum.TryParse<ColumnRole>(form[ColumnField(part, column)], out var other)
                        && Enum.IsDefined(other)
                            ? other
                            : role
                )
                .ToList();

            // There is one column of groups, of numbers and of addresses: the newly named one replaces the old.
            var named = chosen.Where((role, column) => role != shown[column] && role != ColumnRole.Name).ToHashSet();
            if (!chosen.SequenceEqual(shown))
            {
                yield return new(
                    part,
                    [
                        .. chosen.Select(
                            (role, column) => role == shown[column] && named.Contains(role) ? ColumnRole.Unused : role
                        ),
                    ]
                );
            }
        }
    }
}
