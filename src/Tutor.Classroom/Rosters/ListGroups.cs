namespace Tutor.Classroom.Rosters;

/// <summary>Gives each student of one table their group, as the table is read from top to bottom.</summary>
internal sealed class ListGroups
{
    private readonly Dictionary<string, int> sizes;
    private readonly bool isWrittenOnce;
    private string? above;

    public ListGroups(IReadOnlyList<ListLine> students, string? ofSheet)
    {
        sizes = students.SelectMany(line => line.Groups).CountBy(GroupNames.Key).ToDictionary();
        isWrittenOnce =
            sizes.Values.All(size => size == 1)
            && !students.Any(line => line.Columns.ListsGroups && line.Groups is not []);
        above = ofSheet;
    }

    public bool HasAnyInCells => sizes.Count > 0;

    /// <summary>A title or a divider holds for the rows below it.</summary>
    public void Begin(string group) => above = group;

    /// <summary>
    /// An empty cell repeats the group above only where each group is written once, at its first row.
    /// </summary>
    public string? Of(ListLine line)
    {
        if (line.Groups.MaxBy(group => sizes.GetValueOrDefault(GroupNames.Key(group))) is { } largest)
        {
            return above = largest;
        }

        return line.Columns.Group < 0 || isWrittenOnce ? above : null;
    }
}
