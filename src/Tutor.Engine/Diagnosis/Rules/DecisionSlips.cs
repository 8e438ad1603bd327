using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// Slips in checks and picks. These have few possible answers, so a match proves little, and little is said.
/// </summary>
internal static class DecisionSlips
{
    private const double RoundingGap = 0.08;

    /// <summary>A check that comes out as answered if a negative value is compared with its sign.</summary>
    public static Slip? OfCheck(Term check) =>
        check
            is Term.Applied
            {
                Function.IsOrdering: true,
                First: Term.Applied { Function.Name: "abs" } modulus,
                Second: { } limit
            } comparison
        && comparison.Function.Apply(modulus.First.Value, limit.Value) != comparison.Value
            ? new Suspect(0, 0, SlipKind.Modulus).ToSlip()
            : null;

    /// <summary>
    /// Says which values decide a choice: the last comparison on the way to its answer that names any.
    /// </summary>
    public static Slip? OfGrounds(Expr formula, TermBuilder builder, Frame frame)
    {
        if (formula is Conditional cases)
        {
            return OfGrounds(cases.Condition.Holds(frame) ? cases.Then : cases.Otherwise, builder, frame)
                ?? OfGrounds(cases.Condition, builder, frame);
        }

        var sides = builder.Build(formula) switch
        {
            Term.Contest contest => contest.Entries,
            var test => Working
                .PartsOf(test)
                .Select(part => part.Term)
                .OfType<Term.Applied>()
                .Where(part => part.Function.IsOrdering)
                .SelectMany(comparison => (Term[])[comparison.First, comparison.Second!]),
        };
        return sides.Select(Working.SymbolIn).OfType<Formulas.Text>().Distinct().ToList() switch
        {
            [] => null,
            [var value] => SlipKind.ComparisonWithLimit.ToSlip(value),
            [var value, var other] => SlipKind.Comparison.ToSlip(value, other),
            _ => SlipKind.Comparison.ToSlip(),
        };
    }

    /// <summary>
    /// A pick that falls just short of a computed need has been rounded to the nearest size, not to the safe one.
    /// </summary>
    public static Slip OfPick(Step pick, Slip broken, Frame frame)
    {
        if (
            broken
                is not {
                    Id: Slip.InadmissibleId,
                    BrokenRule:
                    { Condition: Operation { Function.IsOrdering: true, Operands: [var left, var right] } } rule
                }
            || !IsPicked(left)
            || right is Constant
            || right.SelfAndDescendants().Any(IsPicked)
        )
        {
            return broken;
        }

        var (taken, needed) = (left.Evaluate(frame), right.Evaluate(frame));
        return taken < needed && taken >= (1 - RoundingGap) * needed
            ? new Suspect(taken, 0, SlipKind.UnsafeRounding).ToSlip() with
            {
                BrokenRule = rule,
            }
            : broken;

        bool IsPicked(Expr side) =>
            (side is CellLookUp cell ? cell.Row : side) is Reference named && named.Variable == pick.Variable;
    }
}
