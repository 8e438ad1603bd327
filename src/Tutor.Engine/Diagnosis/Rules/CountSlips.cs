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

    // Those of the course's formulas: a weld's throat and strength, shear strength, the peak of shear stress.
    private static readonly double[] Constants = [0.7, 0.85, 0.58, 1.5, Math.PI];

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
        OfRaisedLengths(working);
        OfRepeated(working);
        OfStrayFactors(working, known);
        OfStrayConstants(working, known);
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

    /// <summary>Half of a length is put into a power for the whole, or the whole for its half.</summary>
    private static void OfRaisedLengths(Working working)
    {
        var raised = working
            .Parts.Where(part => part.Parent?.Function.Name == "^" && part.Term.Dimension == Dimension.Length)
            .Select(part => part.Term)
            .OfType<Term.Known>();
        foreach (var length in raised.Take(MaxTerms))
        {
            working.Sets(length, length.Value / 2, 1.8, SlipKind.PartCount, length.Symbol);
            working.Sets(length, length.Value * 2, 1, SlipKind.PartCount, length.Symbol);
        }
    }

    /// <summary>
    /// A coefficient of another formula, or a thickness in centimetres, which makes a stress of a flow.
    /// </summary>
    private static void OfStrayConstants(Working working, List<Variable> known)
    {
        foreach (var constant in Constants)
        {
            working.Gives(working.Root.Value * constant, 0.25, SlipKind.StrayFactor);
            working.Gives(working.Root.Value / constant, 0.25, SlipKind.StrayFactor);
        }

        var isFlow = working.Root.Dimension is { ForcePower: 1, LengthPower: -1 };
        foreach (var wall in known.Where(one => isFlow && (one.Id is "t" or "t_w")))
        {
            var inCentimetres = 100 * working.Frame.Values[wall.Slot];
            working.Gives(working.Root.Value / inCentimetres, 1.5, SlipKind.StrayFactor, wall.Symbol);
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
