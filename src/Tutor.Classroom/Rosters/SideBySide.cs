using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>Cuts a sheet that holds several lists next to each other into a table for each.</summary>
internal static class SideBySide
{
    public static IEnumerable<TextTable> Split(TextTable table)
    {
        var starts = table.Rows.Select(UnderRepeatedHeader).FirstOrDefault(found => found is not null)
            ?? UnderGroupNames(table.Rows[0]);
        if (starts is not { Count: > 1 })
        {
            return [table];
        }

        // The first list also takes whatever stands to its left.
        int[] edges = [0, .. starts.Skip(1), FileLimits.MaxColumns];
        return edges.Zip(edges.Skip(1), (from, to) => Cut(table, from..to)).Where(part => part.Rows.Count > 0);
    }

    /// <summary>Null for a row that is no header.</summary>
    private static List<int>? UnderRepeatedHeader(TextRow row)
    {
        if (RosterColumns.FromHeader(row) is not { } columns)
        {
            return null;
        }

        var names = Repeats(row, columns.Name.Min());
        var leads = Enumerable.Range(0, names[0] + 1).Select(column => Repeats(row, column));
        return leads.FirstOrDefault(lead => lead.Count == names.Count) ?? names;
    }

    private static List<int> Repeats(TextRow row, int column) =>
        [
            .. Enumerable
                .Range(column, row.Cells.Count - column)
                .Where(other => row[other].Length > 0 && row[other] == row[column]),
        ];

    private static List<int>? UnderGroupNames(TextRow row)
    {
        var filled = Enumerable.Range(0, row.Cells.Count).Where(column => row[column].Length > 0).ToList();
        return filled.TrueForAll(column =>
            row with { Cells = [row[column]] } is var alone
            && (GroupNames.InTitle(alone) ?? GroupNames.InDivider(alone)) is not null
        )
            ? filled
            : null;
    }

    private static TextTable Cut(TextTable table, Range columns) =>
        table with
        {
            Rows =
            [
                .. table
                    .Rows.Select(row => row with { Cells = [.. row.Cells.Take(columns)] })
                    .Where(row => row.Filled.Any()),
            ],
        };
}
