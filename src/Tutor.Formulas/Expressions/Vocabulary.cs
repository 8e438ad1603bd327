using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Expressions;

/// <summary>
/// Numbers the options, tables and rows of one sheet, so that every value is a <see cref="double"/>
/// and NaN means "undefined" for all of them. Options are added by one thread at a time, while others may read.
/// </summary>
public sealed class Vocabulary
{
    private const int RowsPerTable = 1 << 20;
    private readonly ConcurrentDictionary<string, int> optionValues = new(concurrencyLevel: 1, capacity: 31);
    private readonly List<string> options = [];
    private readonly List<Table> tables = [];

    public IReadOnlyList<Table> Tables => tables;

    public double Add(string option)
    {
        if (optionValues.TryAdd(option, options.Count))
        {
            options.Add(option);
        }

        return optionValues[option];
    }

    public double Add(Table table)
    {
        if (!tables.Contains(table))
        {
            tables.Add(table);
        }

        return tables.IndexOf(table);
    }

    public double ValueOf(string option) => optionValues[option];

    public double ValueOf(Row row) =>
        row.Index < 0 ? double.NaN : ((double)tables.IndexOf(row.Table) * RowsPerTable) + row.Index;

    public string OptionOf(double value) => options[(int)value];

    public Table TableOf(double value) => tables[(int)value];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row RowOf(double value)
    {
        var (table, row) = Math.DivRem((int)value, RowsPerTable);
        return new(tables[table], row);
    }
}
