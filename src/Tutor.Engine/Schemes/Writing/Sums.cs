using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Mechanics.Planning;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Puts sums of equilibrium into a rubric.</summary>
internal static class Sums
{
    // A longer sum is named once, and its mistakes are written as changes to that name.
    private const int LongestRepeated = 40;

    public static Sym ValueOf(this Rubric rubric, Balance balance) => rubric.Sum(balance.Parts) / balance.Divisor;

    /// <summary>Written out even where it is zero, so that a value carried from a slip is known for that.</summary>
    public static Sym Written(this Rubric rubric, Balance balance) => rubric.Written(balance.Parts) / balance.Divisor;

    /// <summary>The value, with its typical mistakes; see <see cref="Blunders.Of"/>.</summary>
    public static (Sym Value, IEnumerable<Blunder> Mistakes) Work(
        this Rubric rubric,
        Balance balance,
        Spot near,
        int most,
        Spot? wrongPivot
    )
    {
        var total = rubric.Sum(balance.Parts);
        total = balance.Terms.Count > 1 && total.Text.Length > LongestRepeated ? rubric.Let(total) : total;
        return (total / balance.Divisor, Blunders.Of(balance, total, near, most, wrongPivot));
    }

    /// <summary>The unknown of a move, with no mistakes.</summary>
    public static Sym Solve(this Rubric rubric, Structure structure, Move move, State state)
    {
        if (move.Equations is [var alone])
        {
            return rubric.ValueOf(structure.Solve(alone, move.Unknowns[0], state));
        }

        var equations = move.Equations.Select(
            Sym[] (equation) =>
                [
                    .. move.Unknowns.Select(unknown => structure.Coefficient(equation, unknown)),
                    rubric.ValueOf(
                        new Balance(structure.MeasureOf(equation.Sum), structure.PullsOn(equation.Body, state))
                    ),
                ]
        );
        return new LinearSystem(equations, (entry, _) => rubric.Let(entry)).Next([]);
    }
}
