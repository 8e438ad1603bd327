using Tutor.Engine.Algebra;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>
/// Finds the term of a line that is missing, is one too many, or has the wrong sign or arm. Terms are told by what they
/// add to the result, so their order, their side of the equation and a common factor do not matter.
/// </summary>
internal sealed class TermSlips(Calculation line, StepInputs inputs, Goal goal, Text? ownSymbol)
{
    private const double Closely = 0.003;

    private readonly List<List<Summand>> ways = [.. inputs.Ways.Select(Summand.Of)];
    private readonly List<Written> written = [.. TermsOf(line.Formula)];

    private IEnumerable<Summand> Keys =>
        ways.Where(terms => terms.Count > 1 || line.IsEquation).SelectMany(terms => terms);

    public Slip? Find() => goal.GapOf(line.Value) <= Closely ? null : Slips().FirstOrDefault();

    public static IEnumerable<Written> TermsOf(Written formula) =>
        formula
            .Parts()
            .OfType<Written.Applied>()
            .Where(IsSum)
            .SelectMany(sum => (Written[])[sum.First, sum.Second!])
            .Where(term => !IsSum(term) && term is not Written.Number { Value: 0 });

    private static bool IsSum(Written part) => part is Written.Applied { Function.Name: "+" or "-" };

    private static bool HasUnknown(Written term) => term.Parts().Exists(part => part is Written.Symbol);

    private static Term.Known? LoadOf(Summand key) =>
        StepInputs.PartsOf(key.Own).OfType<Term.Known>().FirstOrDefault(known => known.Dimension.ForcePower > 0);

    private static bool HasArm(Summand key) =>
        StepInputs.PartsOf(key.Own).Any(part => part.Dimension == Dimension.Length);

    private IEnumerable<Slip> Slips()
    {
        // A line with a stray number fits a change of its terms only by chance.
        var isSound = !line.Operands.Exists(inputs.IsForeign);
        var closely = isSound ? Closely : Closely / 3;
        foreach (var term in written.Where(term => goal.GapOf(With(term, Written.Apply("neg", term))) <= closely))
        {
            yield return HasUnknown(term)
                ? SlipKind.PlusMinus.ToSlip(ownSymbol)
                : Quoting(SlipKind.PlusMinus, SlipKind.SignOfTerm, term);
        }

        foreach (var key in Keys.Where(key => !IsWritten(key) && goal.GapOf(line.Value + key.Term.Value) <= closely))
        {
            yield return SlipKind.TermDropped.ToSlip(Working.LoadIn(key.Own));
        }

        foreach (
            var term in written.Where(term => goal.GapOf(Without(term)) <= closely && !Keys.Any(key => Is(term, key)))
        )
        {
            yield return Quoting(SlipKind.TermAdded, SlipKind.ExtraTerm, term);
        }

        var misplaced =
            from key in Keys
            let load = LoadOf(key)
            from term in written
            where load is not null && Calculation.OperandsOf(term).Any(new Input(load, 0, 1).IsWrittenAs)
            where IsOfMoments(key) && goal.GapOf(Without(term) + key.Term.Value) <= Closely
            select (HasArm(key) ? SlipKind.WrongArm : SlipKind.CoupleWithArm).ToSlip(load.Symbol);
        foreach (var slip in misplaced)
        {
            yield return slip;
        }

        if (line.IsEquation && ways.Exists(HasOnlyOwnArmWrong))
        {
            yield return SlipKind.WrongArm.ToSlip(ownSymbol);
        }
    }

    private static bool IsOfMoments(Summand key) => key.Own.Dimension == Dimension.Force * Dimension.Length;

    /// <summary>All the loads' terms are right, and off by one factor.</summary>
    private bool HasOnlyOwnArmWrong(List<Summand> keys)
    {
        var factor = keys.Sum(key => key.Term.Value) / line.Value;
        var loads = written.FindAll(term => !HasUnknown(term));
        return keys.Count > 1
            && factor > 0
            && keys.TrueForAll(key =>
                IsOfMoments(key) && loads.Exists(term => Figures.Gap(ShareOf(term) * factor, key.Term.Value) <= Closely)
            );
    }

    /// <summary>Names a term by its load where that is plain, and quotes it.</summary>
    private Slip Quoting(SlipKind naming, SlipKind quoting, Written term)
    {
        var symbol = Keys.Where(key => Figures.Gap(Math.Abs(ShareOf(term)), Math.Abs(key.Term.Value)) <= 2 * Closely)
            .Select(key => Working.LoadIn(key.Own))
            .FirstOrDefault();
        var unsigned = term is Written.Applied { Function.Name: "neg" } negative ? negative.First : term;
        return symbol is null
            ? quoting.ToSlip(new Text(unsigned.Show(Language.Ru, 9), unsigned.Show(Language.En, 9)))
            : naming.ToSlip(symbol);
    }

    private bool IsWritten(Summand key) =>
        written.Count(term => Is(term, key))
        >= ways.Max(terms => terms.Count(other => other.Term.Value == key.Term.Value));

    private bool Is(Written term, Summand key) => Figures.Gap(ShareOf(term), key.Term.Value) <= Closely;

    private double ShareOf(Written term) => line.Value - Without(term);

    private double Without(Written term) => With(term, Written.Of(0));

    private double With(Written term, Written by) => line.ValueOf(line.Formula.With(term, by));
}
