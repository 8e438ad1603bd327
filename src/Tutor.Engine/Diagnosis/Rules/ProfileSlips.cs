using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// Slips between a profile's row and the section that is built of it: one's property taken for the other's, or the
/// profile laid the other way.
/// </summary>
internal static class ProfileSlips
{
    private const int MaxRows = 3;
    private const int MaxStrangers = 6;

    /// <param name="working">The formula.</param>
    /// <param name="known">The values that stand above it.</param>
    public static void Suggest(Working working, List<Variable> known)
    {
        var rows = RowsAbove(working);
        foreach (var row in rows)
        {
            OfRow(working, row);
        }

        var cells = working
            .Parts.Select(part => part.Term)
            .OfType<Term.Known>()
            .Where(cell => NameOf(cell) is not null);
        var distinct = cells.DistinctBy(cell => (cell.Row, NameOf(cell))).ToList();
        foreach (var cell in distinct)
        {
            OfCell(working, cell, rows, known);
        }

        foreach (var (at, cell) in distinct.Index())
        {
            foreach (var other in distinct.Skip(at + 1).Where(other => other.Dimension == cell.Dimension))
            {
                working.Changes(
                    part =>
                        IsSameCell(part, cell) ? other
                        : IsSameCell(part, other) ? cell
                        : null,
                    2,
                    SlipKind.Swapped,
                    cell.Symbol,
                    other.Symbol
                );
            }
        }

        if (distinct.Count(cell => Turned(cell) is not null) > 1)
        {
            working.Changes(Turned, 4, SlipKind.ProfileTurned);
        }
    }

    /// <summary>The column that a part is read from, where the formula names it.</summary>
    public static string? NameOf(Term part) =>
        part is Term.Known { Row: not null, Cell.Column.Sort.Options: [var name] } ? name : null;

    public static bool IsSameCell(Term part, Term cell) =>
        ReferenceEquals(part, cell)
        || (
            part is Term.Known { Row: { } row }
            && cell is Term.Known { Row: { } own }
            && row == own
            && NameOf(part) == NameOf(cell)
        );

    private static List<Row> RowsAbove(Working working) =>
        [
            .. working
                .ShownAbove.Where(one =>
                    one.Sort.Kind == SortKind.Row && working.Sheet.LineOf(one) is not Sheets.Helper
                )
                .Select(one => working.Sheet.Vocabulary.RowOf(working.Frame.Values[one.Slot]))
                .Distinct()
                .TakeLast(MaxRows),
        ];

    /// <summary>
    /// How likely a column is to be taken for a value: much where they share a name, as iy and i_y do.
    /// </summary>
    private static double Likeness(Column column, Variable value)
    {
        if (column.Name[0] != value.Id[0] || column.Unit.Dimension != value.Sort.Dimension || !column.IsNumeric)
        {
            return 0;
        }

        var plain = value.Id.Replace("_", "", StringComparison.Ordinal);
        return SubstitutionSlips.Stem(value).Length > 1 ? 0
            : plain.StartsWith(column.Name, StringComparison.Ordinal) ? 3
            : 0.8;
    }

    private static void OfRow(Working working, Row row)
    {
        foreach (var column in row.Table.Columns.Skip(1))
        {
            var (value, own) = (column[row.Index], working.Line.Variable);
            var isProperty = own.Id[0] is 'A' or 'I' or 'W' or 'S' or 'i';
            if (isProperty && working.Root.Cell is null && Likeness(column, own) is > 0 and var asResult)
            {
                working.Gives(value, asResult, SlipKind.OfOneProfile, own.Symbol);
            }

            foreach (var symbol in working.Symbols)
            {
                if (Likeness(column, symbol.Variable!) is > 0 and var asInput)
                {
                    SubstitutionSlips.Put(working, symbol, value, asInput, SlipKind.OfOneProfile);
                }
            }
        }
    }

    /// <summary>
    /// A computed value, such as the required area, or another profile's, where the row's own is needed.
    /// </summary>
    private static void OfCell(Working working, Term.Known cell, List<Row> rows, List<Variable> known)
    {
        var (own, name) = (cell.Row!.Value, NameOf(cell)!);
        var relatives = known.FindAll(other => Likeness(own.Table.FindColumn(name)!, other) > 0);
        var strangers = known
            .Where(other => other.Sort.Dimension == cell.Dimension && cell.Dimension != default)
            .Except(relatives);
        foreach (var other in relatives.Concat(strangers.Take(MaxStrangers)))
        {
            var value = Number(working.Frame.Values[other.Slot], cell.Dimension);
            working.Changes(
                part => IsSameCell(part, cell) ? value : null,
                relatives.Contains(other) ? 3.5 / Math.Sqrt(relatives.Count) : 0.3,
                SlipKind.OtherValue,
                cell.Symbol,
                other.Symbol
            );
        }

        foreach (var row in rows.Where(row => row != own))
        {
            if (row.Table.FindColumn(name) is { } column)
            {
                var value = Number(column[row.Index], cell.Dimension);
                working.Changes(part => IsSameCell(part, cell) ? value : null, 1.5, SlipKind.OtherProfile, cell.Symbol);
            }
        }
    }

    private static Term? Turned(Term part) =>
        part is Term.Known { Row: { } row }
        && NameOf(part) is [var letter, var axis and ('x' or 'y')]
        && row.Table.FindColumn($"{letter}{(axis == 'x' ? 'y' : 'x')}") is { } twin
            ? Number(twin[row.Index], part.Dimension)
            : null;
}
