using System.Collections.Concurrent;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Tables;

/// <summary>A reference or variant table. Its first column is the key.</summary>
public sealed class Table(string name, IReadOnlyList<Column> columns)
{
    private readonly Dictionary<string, Column> byName = columns.ToDictionary(column => column.Name);
    private readonly ConcurrentDictionary<string, int> rowsAsWritten = [];
    private readonly Lazy<ILookup<string, int>> rowsByKey = new(() =>
        Enumerable.Range(0, columns[0].Cells.Count).ToLookup(row => ProfileName.Normalize(columns[0].Cells[row]))
    );

    /// <summary>The file's name without its ending, such as <c>i-beams</c>.</summary>
    public string Name => name;

    public IReadOnlyList<Column> Columns => columns;

    public Column Key => field ??= columns[0];

    public int RowCount => Key.Cells.Count;

    public Text? Title { get; init; }

    /// <summary>Where the figures come from, and how far they are confirmed.</summary>
    public Text? Source { get; init; }

    /// <summary>The unit of the numbers in the column names of a two-way table.</summary>
    public Unit Across { get; init; } = Unit.One;

    public Column? FindColumn(string column) => byName.GetValueOrDefault(column);

    /// <summary>The row whose key is written so, in either alphabet; -1 if there is none.</summary>
    public int FindRow(string key) =>
        Key.Cells.Contains(key) ? rowsAsWritten.GetOrAdd(key, FindRespelt) : FindRespelt(key);

    private int FindRespelt(string key) =>
        rowsByKey.Value[ProfileName.Normalize(key)].FirstOrDefault(-1) is >= 0 and var row
            ? row
            : rowsByKey.Value[ProfileName.Normalize(ProfileName.Respell(key))].FirstOrDefault(-1);
}
