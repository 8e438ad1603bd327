using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// A value that the student has at hand, put in for a piece of the formula: the whole area for the web's, a centroid's
/// distance for half the depth.
/// </summary>
internal static class PieceSlips
{
    private const int MaxPieces = 5;
    private const int MaxRivals = 5;

    /// <param name="working">The formula.</param>
    /// <param name="known">The values that stand above it.</param>
    public static void Suggest(Working working, List<Variable> known)
    {
        var pieces = working
            .Parts.Skip(1)
            .Where(part => part.Term is Term.Applied && !ArithmeticSlips.IsSum(part.Parent))
            .Select(part => part.Term)
            .Where(piece => piece.Dimension is { ForcePower: 0, LengthPower: 1 or 2 });
        foreach (var piece in pieces.Take(MaxPieces))
        {
            var rivals = Nearest(known, piece.Dimension);
            foreach (var other in rivals)
            {
                var value = Number(working.Frame.Values[other.Slot], piece.Dimension);
                working.Changes(
                    part => ReferenceEquals(part, piece) ? value : null,
                    1.0 / rivals.Count,
                    SlipKind.OtherForPiece,
                    SymbolIn(piece),
                    other.Symbol
                );
            }
        }

        OfHalves(working, known);
    }

    private static List<Variable> Nearest(List<Variable> known, Dimension dimension) =>
        [.. known.Where(other => other.Sort.Dimension == dimension).TakeLast(MaxRivals)];

    /// <summary>
    /// In 2I/h and in Mh/2I the depth is halved, though h/2 is no piece of the formula as it is written.
    /// </summary>
    private static void OfHalves(Working working, List<Variable> known)
    {
        var factors = PowerSlips.FactorsOf(working.Root).ToList();
        var halved = factors.Where(factor =>
            factor.Term is Term.Known { Variable.Id: ['h' or 'b' or 'l', ..] }
            && factor.Term.Dimension == Dimension.Length
            && factors.Exists(two => two.Term is Term.Literal { Value: 2 } && two.Side == -factor.Side)
        );
        foreach (var (size, _) in halved)
        {
            foreach (var other in known.Where(one => one.Id[0] is 'y' or 'z' && one.Sort.Dimension == Dimension.Length))
            {
                var value = Number(2 * working.Frame.Values[other.Slot], Dimension.Length);
                working.Changes(
                    part => ReferenceEquals(part, size) ? value : null,
                    1,
                    SlipKind.OtherDistance,
                    SymbolIn(size),
                    other.Symbol
                );
            }
        }
    }
}
