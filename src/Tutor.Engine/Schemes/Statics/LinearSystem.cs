using Tutor.Engine.Schemes.Algebra;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>
/// Simultaneous equations, solved in symbols: the last unknowns are eliminated in turn, the first two follow by
/// Cramer's rule, and the rest by substitution.
/// </summary>
internal sealed class LinearSystem
{
    /// <summary>The equation at index k holds no unknown after the k-th, or after the second.</summary>
    private readonly List<Sym[]> rows;

    /// <param name="equations">Each has its coefficients, then its free term, and comes to zero.</param>
    /// <param name="name">Gives a short name to a coefficient of a stage of elimination, by its row and column.</param>
    public LinearSystem(IEnumerable<Sym[]> equations, Func<Sym, (int Stage, int Row, int Column), Sym> name)
    {
        rows = [.. equations];
        for (var last = rows.Count - 1; last >= 2; last--)
        {
            var chosen = rows.FindLastIndex(last, row => !row[last].IsZero);
            (rows[chosen], rows[last]) = (rows[last], rows[chosen]);
            var pivot = rows[last];
            foreach (var at in Enumerable.Range(0, last).Where(at => !rows[at][last].IsZero))
            {
                var (row, place) = (rows[at], (Stage: rows.Count - last, Row: at));
                rows[at] = [.. row.Select((entry, column) => Reduced(entry, column))];

                Sym Reduced(Sym entry, int column) =>
                    column == last ? Sym.Zero
                    : pivot[column].IsZero ? entry
                    : name(entry - (row[last] * pivot[column] / pivot[last]), (place.Stage, place.Row, column));
            }
        }
    }

    /// <summary>The unknown after those that are found.</summary>
    public Sym Next(IReadOnlyList<Sym> found)
    {
        var at = found.Count;
        if (at >= 2 || rows.Count == 1)
        {
            return Substituted(rows[at], found);
        }

        var (first, second) = (rows[0], rows[1]);
        if (Array.Find([first, second], row => row[1 - at].IsZero) is { } alone)
        {
            return -alone[^1] / alone[at];
        }

        var determinant = (first[0] * second[1]) - (first[1] * second[0]);
        return at == 0
            ? ((first[1] * second[^1]) - (second[1] * first[^1])) / determinant
            : ((second[0] * first[^1]) - (first[0] * second[^1])) / determinant;
    }

    /// <summary>The next unknown from one equation that holds none after it.</summary>
    public static Sym Substituted(Sym[] row, IReadOnlyList<Sym> found) =>
        -Sym.Sum([row[^1], .. found.Select((value, column) => row[column] * value)]) / row[found.Count];
}
