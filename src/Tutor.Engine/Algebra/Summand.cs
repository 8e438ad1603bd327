using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Algebra;

/// <summary>One term of a formula.</summary>
/// <param name="Term">With its sign, and with the factors and divisors that it shares with the others.</param>
/// <param name="Own">Without them: the load and its arm.</param>
internal sealed record Summand(Term Term, Term Own)
{
    private const int MaxCount = 60;

    /// <summary>
    /// Opens a sum that is multiplied or divided as a whole. A sum of lengths stays closed, since it is an arm.
    /// </summary>
    public static List<Summand> Of(Term formula) =>
        Open(formula, isWhole: true) is { Count: <= MaxCount } all ? all : [new Summand(formula, formula)];

    private static List<Summand> Open(Term term, bool isWhole)
    {
        var isArm = !isWhole && (term.Dimension == Dimension.Length || term.Dimension == Dimension.None);
        return term switch
        {
            Term.Applied { Function.Name: "neg" } negative => Open(negative.First, isWhole).ConvertAll(Negated),
            Term.Applied { Function.Name: "+", Second: { } second } sum when !isArm =>
            [
                .. Open(sum.First, isWhole),
                .. Open(second, isWhole),
            ],
            Term.Applied { Function.Name: "-", Second: { } second } sum when !isArm =>
            [
                .. Open(sum.First, isWhole),
                .. Open(second, isWhole).Select(Negated),
            ],
            Term.Applied { Function.Name: "*" or "/" } product
                when Open(product.First, isWhole: false) is [_, _, ..] parts => parts.ConvertAll(part =>
                part with
                {
                    Term = Recomputed(product with { First = part.Term }),
                }
            ),
            Term.Applied { Function.Name: "*", Second: { } second } product
                when Open(second, isWhole: false) is [_, _, ..] parts => parts.ConvertAll(part =>
                part with
                {
                    Term = Recomputed(product with { Second = part.Term }),
                }
            ),
            _ => [new Summand(term, term)],
        };
    }

    private static Term.Applied Recomputed(Term.Applied applied) =>
        applied with
        {
            Value = applied.Function.Apply(applied.First.Value, applied.Second?.Value ?? 0),
        };

    private static Summand Negated(Summand one) =>
        one with
        {
            Term = new Term.Applied(-one.Term.Value, one.Term.Dimension, Function.Negate, one.Term, null),
        };
}
