using MathNet.Numerics.LinearAlgebra;
using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>
/// Orders the equations of a determinate structure: at each move, the simplest that gives something new.
/// </summary>
internal sealed class Planner
{
    private const int MostOthers = 3;

    private readonly Skeleton skeleton;
    private readonly EquationPool pool;
    private readonly List<Unknown> unknowns;
    private readonly List<Row> rows;
    private readonly HashSet<int> open;
    private readonly HashSet<int> zeros = [];
    private readonly IReadOnlyList<int> bySection;
    private bool hasSections;

    /// <param name="skeleton">The structure.</param>
    /// <param name="redundants">They count as known, which leaves the primary system.</param>
    /// <param name="bySection">The bars for which a section is preferred.</param>
    public Planner(Skeleton skeleton, IReadOnlyList<Unknown> redundants, IReadOnlyList<int> bySection)
    {
        this.bySection = bySection;
        (this.skeleton, pool) = (skeleton, new EquationPool(skeleton));
        unknowns = [.. skeleton.Unknowns.Union(redundants)];
        open = [.. Enumerable.Range(0, unknowns.Count).Where(at => !redundants.Contains(unknowns[at]))];
        rows = [.. pool.Common(redundants).Select(RowOf)];
        if (bySection.Count > 0)
        {
            AddSections();
        }
    }

    /// <summary>In the order of preference.</summary>
    private enum Stage
    {
        Reaction,
        NamedSection,
        ZeroBar,
        Joint,
        Section,

        /// <summary>Moments about a place that is no point of the scheme.</summary>
        OffStructure,
        IllConditioned,
    }

    public IEnumerable<Move> Moves()
    {
        while (open.Count > 0)
        {
            var move = Alone() ?? (AddSections() ? Alone() : null) ?? Pair() ?? AllAtOnce();
            open.Remove(unknowns.IndexOf(move.Unknowns[0]));
            yield return move;
        }
    }

    /// <summary>
    /// An equation of the whole that was not used: the usual sum of vertical forces where one horizontal reaction is
    /// all that it misses, or else one that holds as many reactions as any.
    /// </summary>
    public Equation CheckAfter(IEnumerable<Move> moves)
    {
        var used = moves.SelectMany(move => move.Equations).ToHashSet();
        var (level, upright) = (
            new Equation(skeleton.Whole, new Sum.Along(Freedom.X)),
            new Equation(skeleton.Whole, new Sum.Along(Freedom.Y))
        );
        if (!used.Contains(upright) && RowOf(level).Holds.Length == 1)
        {
            return upright;
        }

        var elsewhere = skeleton.Scheme.Points.Select(point => new Equation(skeleton.Whole, new Sum.About(point.Name)));
        return elsewhere
            .Prepend(upright)
            .OrderBy(used.Contains)
            .ThenByDescending(equation => RowOf(equation).Holds.Count(at => unknowns[at] is Reaction))
            .First();
    }

    private Row RowOf(Equation equation)
    {
        double[] coefficients = [.. unknowns.Select(unknown => skeleton.Coefficient(equation, unknown))];
        var loads = skeleton.Scheme.Loads.Count(load =>
            load.Points.Any(equation.Body.Points.Contains)
            && (load is not Force force || !IsNoise(skeleton.Effect(equation.Sum, force.At, force.Direction)))
        );
        int[] holds = [.. Enumerable.Range(0, unknowns.Count).Where(at => !IsNoise(coefficients[at]))];
        return new Row(equation, coefficients, holds, loads);

        static bool IsNoise(double value) => Math.Abs(value) < Independent.Noise;
    }

    private bool AddSections()
    {
        if (hasSections || !skeleton.Scheme.IsTruss)
        {
            return false;
        }

        rows.AddRange(pool.OfSections().Select(RowOf));
        return hasSections = true;
    }

    private Move? Alone()
    {
        var ready = rows.Where(row => row.Holds.Count(open.Contains) == 1).OrderBy(Effort).ThenBy(Sought).ToList();
        if (ready is not [var best, ..])
        {
            return null;
        }

        var sought = Sought(best);
        if (IsZero(best))
        {
            zeros.Add(sought);
        }

        var others = ready.Skip(1).Where(row => Sought(row) == sought).Take(MostOthers);
        return new Move([unknowns[sought]], [best.Equation]) { Others = [.. others.Select(row => row.Equation)] };
    }

    private int Sought(Row row) => row.Holds.First(open.Contains);

    private int KnownIn(Row row) => row.Holds.Count(at => !open.Contains(at) && !zeros.Contains(at));

    private bool IsZero(Row row) => skeleton.Scheme.IsTruss && row.Loads == 0 && KnownIn(row) == 0;

    /// <summary>An equation that holds nothing found before is preferred, since it carries no slip on.</summary>
    private (Stage Stage, int Work) Effort(Row row)
    {
        var stage = row.Equation switch
        {
            { Sum: Sum.About pivot } when pivot.XOf != pivot.YOf => Stage.OffStructure,
            _ when Math.Abs(row.Coefficients[Sought(row)]) < 0.01 => Stage.IllConditioned,
            { Body.Kind: BodyKind.Section } when unknowns[Sought(row)] is EndForce bar => bySection.Contains(bar.Member)
                ? Stage.NamedSection
                : Stage.Section,
            _ when unknowns[Sought(row)] is Reaction => Stage.Reaction,
            _ when IsZero(row) => Stage.ZeroBar,
            _ => Stage.Joint,
        };
        var isOblique = row.Equation.Sum is Sum.Across;
        var size = row.Equation.Body.Kind is BodyKind.Side or BodyKind.Section ? row.Loads : 0;
        return (stage, (4 * KnownIn(row)) + (isOblique ? 6 : 0) + Math.Min(size, 3));
    }

    private Move? Pair()
    {
        var alike = rows.Where(row => row.Holds.Count(open.Contains) == 2)
            .OrderBy(Effort)
            .GroupBy(row => (Sought(row), row.Holds.Last(open.Contains)));
        return alike
            .Select(same => Square([same.Key.Item1, same.Key.Item2], same, least: 0.01))
            .FirstOrDefault(move => move is not null);
    }

    private Move AllAtOnce() =>
        Square([.. open.Order()], rows, Independent.Noise)
        ?? throw new SchemeException(
            new SchemeFault(
                "instantly-variable",
                "Система так близка к изменяемой, что уравнения равновесия не решаются.",
                "The system is so near to a variable one that its equations of equilibrium cannot be solved."
            )
        );

    /// <summary>As many independent equations as there are unknowns; null where the candidates have too few.</summary>
    private Move? Square(int[] sought, IEnumerable<Row> candidates, double least)
    {
        var independent = new Independent();
        List<Equation> equations =
        [
            .. candidates
                .Where(row =>
                    independent.TryAdd(
                        Vector<double>.Build.Dense(sought.Length, at => row.Coefficients[sought[at]]),
                        least
                    )
                )
                .Take(sought.Length)
                .Select(row => row.Equation),
        ];
        return equations.Count == sought.Length ? new Move([.. sought.Select(at => unknowns[at])], equations) : null;
    }

    /// <param name="Equation">The equation.</param>
    /// <param name="Coefficients">One for each unknown.</param>
    /// <param name="Holds">The unknowns that are in it.</param>
    /// <param name="Loads">How many loads are.</param>
    private sealed record Row(Equation Equation, double[] Coefficients, int[] Holds, int Loads);
}
