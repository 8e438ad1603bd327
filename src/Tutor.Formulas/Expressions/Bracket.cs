using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Expressions;

/// <summary>The two neighbours of a value in a rising list, and how far it lies from the lower to the higher.</summary>
public readonly record struct Bracket(int Low, int High, double Share, bool IsOutside)
{
    /// <summary>Entries that are NaN are passed over. With no entry at all, both ends are -1.</summary>
    public static Bracket Around(double value, int count, Func<int, double> keyAt)
    {
        var low = -1;
        for (var at = 0; at < count; at++)
        {
            var key = keyAt(at);
            if (key > value && !Function.AreEqual(key, value))
            {
                return low < 0
                    ? new Bracket(at, at, 0, IsOutside: true)
                    : new Bracket(
                        low,
                        at,
                        Function.AreEqual(value, keyAt(low)) ? 0 : (value - keyAt(low)) / (key - keyAt(low)),
                        IsOutside: false
                    );
            }

            low = double.IsNaN(key) ? low : at;
        }

        return new Bracket(low, low, 0, IsOutside: low < 0 || !Function.AreEqual(keyAt(low), value));
    }

    public double Blend(double atLow, double atHigh) => Share == 0 ? atLow : atLow + ((atHigh - atLow) * Share);
}

/// <summary>One column of a table, or a place between two.</summary>
public readonly record struct ColumnChoice(Column? Low, Column? High, Bracket Between)
{
    public static ColumnChoice Only(Column? column) => new(column, column, default);

    public bool Has(int row) =>
        Low is not null && High is not null && !double.IsNaN(Between.Blend(Low[row], High[row]));

    public double Read(int row, Frame frame) =>
        Low is null || High is null ? double.NaN : Between.Blend(Low.Read(row, frame), High.Read(row, frame));

    public static ColumnChoice Of(Vocabulary vocabulary, Table table, Sort sort, double value, Frame frame) =>
        sort.Kind == SortKind.Option ? Only(table.FindColumn(vocabulary.OptionOf(value))) : Around(table, value, frame);

    private static ColumnChoice Around(Table table, double value, Frame frame)
    {
        var between = Bracket.Around(table.Across.FromSi(value), table.Columns.Count, at =>
            at == 0 ? double.NaN : table.Columns[at].Heading
        );
        frame.RanOffTable |= between.IsOutside;
        return between.Low < 0
            ? default
            : new ColumnChoice(table.Columns[between.Low], table.Columns[between.High], between);
    }
}
