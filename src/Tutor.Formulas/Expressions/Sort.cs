using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Expressions;

public enum SortKind
{
    Number,
    Truth,
    Option,
    Row,
    Table,
}

/// <summary>
/// What kind of value a formula has: a number of some dimension, a yes or no, an option, a row or a table.
/// </summary>
public sealed record Sort(SortKind Kind, Dimension Dimension = default)
{
    public static Sort Truth { get; } = new(SortKind.Truth);

    public static Sort Pure { get; } = new(SortKind.Number);

    /// <summary>The options that the value can be.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    /// <summary>The tables that the value, a row or a table, can come from.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    public Text Description =>
        Kind switch
        {
            SortKind.Number when Dimension == Dimension.None => new Text("безразмерное число", "a pure number"),
            SortKind.Number => new Text($"величина в {Dimension}", $"a quantity in {Dimension}"),
            SortKind.Truth => new Text("условие", "a condition"),
            SortKind.Option => new Text("вариант ответа", "an option"),
            SortKind.Row => new Text("строка таблицы", "a table row"),
            _ => new Text("таблица", "a table"),
        };

    public static Sort Number(Dimension dimension) => new(SortKind.Number, dimension);

    public static Sort OneOf(IEnumerable<string> options) => new(SortKind.Option) { Options = [.. options.Distinct()] };

    public bool Fits(Sort other) => Kind == other.Kind && Dimension == other.Dimension;

    public Sort Or(Sort other) =>
        other is { Options: [], Tables: [] }
            ? this
            : this with
            {
                Options = [.. Options.Union(other.Options)],
                Tables = [.. Tables.Union(other.Tables)],
            };
}
