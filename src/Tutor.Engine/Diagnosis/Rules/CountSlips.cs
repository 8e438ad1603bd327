using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// Something counted the wrong number of times: one part for both, a load forgotten wherever it stands, a factor that
/// has no place here.
/// </summary>
internal static class CountSlips
{
    private const int MaxTerms = 4;

    // The factors that a task brings in once, and a student may bring in again.
    private static readonly string[] Factors = ["gamma", "phi", "mu", "beta"];

    /// <param name="working">The formula.</param>
    /// <param name="known">The values that stand above it.</param>
    public static void Suggest(Working working, List<Variable> known)
    {
        if (working.Root.Cell is not null || working.Root is Term.Interpolated or Term.Literal)
        {
            return;
        }

        working.Gives(2 * working.Root.Value, 1.6, SlipKind.PartCount);
        working.Gives(working.Root.Value / 2, 1.6, SlipKind.PartCount);
        OfTerms(working);
        OfRepeated(working);
        OfStrayFactors(working, known);
    }

    private static void OfTerms(Working working)
    {
        var terms = working
            .Parts.Where(part => ArithmeticSlips.IsSum(part.Parent) && !ArithmeticSlips.IsSum(part.Term))
            .Select(part => part.Term)
            .Where(term => term.Dimension != Dimension.None)
            .ToList();
        var weight = Math.Min(1, (double)MaxTerms / Math.Max(terms.Count, 1));
        foreach (var term in terms.Take(2 * MaxTerms))
        {
            working.Sets(term, 2 * term.Value, 1.2 * weight, SlipKind.PartCount, SymbolIn(term));
            working.Sets(term, term.Value / 2, weight, SlipKind.PartCount, SymbolIn(term));
        }
    }

    /// <summary>A value that stands in several places is lost, or turned, in all of them at once.</summary>
    private static void OfRepeated(Working working)
    {
        foreach (var symbol in working.Symbols.Where(symbol => SubstitutionSlips.UsesOf(working, symbol).Count() > 1))
        {
            if (symbol.Dimension == Dimension.None)
            {
                SubstitutionSlips.Put(working, symbol, 1, 3, SlipKind.FactorDropped);
                continue;
            }

            var isLoad = symbol.Dimension.ForcePower > 0;
            SubstitutionSlips.Put(working, symbol, 0, isLoad ? 3 : 1, SlipKind.LeftOut);
            if (isLoad || symbol.Value < 0)
            {
                SubstitutionSlips.Put(working, symbol, -symbol.Value, 2.5, SlipKind.PlusMinus);
            }
        }
    }

    private static void OfStrayFactors(Working working, List<Variable> known)
    {
        var strays = known
            .Where(one => one.Unit == Unit.One && !working.Symbols.Exists(symbol => symbol.Variable == one))
            .Where(one => Array.Exists(Factors, letter => SubstitutionSlips.Stem(one).SequenceEqual(letter)))
            .Where(one => working.Sheet.LineOf(one) is not Sheets.Step step || working.Line.Index - step.Index < 12)
            .ToList();
        foreach (var stray in strays)
        {
            var (factor, weight) = (working.Frame.Values[stray.Slot], 0.5 / Math.Sqrt(strays.Count));
            working.Gives(working.Root.Value * factor, weight, SlipKind.StrayFactor, stray.Symbol);
            working.Gives(working.Root.Value / factor, weight, SlipKind.StrayFactor, stray.Symbol);
        }
    }
}
