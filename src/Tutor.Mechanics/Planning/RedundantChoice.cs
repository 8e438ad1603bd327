using MathNet.Numerics.LinearAlgebra;
using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>
/// Chooses the restraints to release. An indeterminate structure has states of stress that need no load; a set of
/// redundants is right when it tells each of those from every other.
/// </summary>
internal sealed class RedundantChoice
{
    // A release that adds less than this leaves a primary system that is close to a mechanism.
    private const double Firm = 0.02;

    private readonly Skeleton skeleton;
    private readonly EquationPool pool;

    /// <summary>A column for each state, a row for each unknown; null in a determinate structure.</summary>
    private readonly Matrix<double>? states;

    public RedundantChoice(Skeleton skeleton)
    {
        (this.skeleton, pool) = (skeleton, new EquationPool(skeleton));
        var (rows, independent) = (new List<Vector<double>>(), new Independent());
        rows.AddRange(pool.Common([]).Select(RowOf).Where(row => independent.TryAdd(row)));
        var count = skeleton.Unknowns.Count;
        states =
            rows.Count < count
                ? Matrix<double>
                    .Build.DenseOfRowVectors(rows)
                    .Svd()
                    .VT.SubMatrix(rows.Count, count - rows.Count, 0, count)
                    .Transpose()
                : null;
    }

    private Scheme Scheme => skeleton.Scheme;

    private int Degree => states?.ColumnCount ?? 0;

    private IEnumerable<EndForce> RigidEnds => skeleton.EndMoments.Where(end => !skeleton.IsHinged(end));

    /// <summary>The named redundants, and as many more as are needed.</summary>
    public List<Unknown> Complete(IReadOnlyList<Unknown> named)
    {
        var usual = Extend(named, Usual());
        if (KeepsAxialStatesApart(usual))
        {
            return usual;
        }

        // Once every moment that can be is released, whatever is left bends nothing.
        var walls = skeleton.Unknowns.Where(unknown => unknown is Reaction { IsCouple: true });
        var byMoments = Extend(Extend(named, [.. walls, .. RigidEnds]), Usual());
        return KeepsAxialStatesApart(byMoments)
            ? byMoments
            : throw Fault(
                "С такими лишними неизвестными канонические уравнения вырождены, пока стержни нерастяжимы. "
                    + "Выберите моменты или задайте EA.",
                "With these redundants the canonical equations are singular while the members do not stretch. "
                    + "Choose moments, or give EA."
            );
    }

    private static SchemeException Fault(string ru, string en) => new(new SchemeFault("redundants", ru, en));

    private List<Unknown> Extend(IReadOnlyList<Unknown> named, List<Unknown> candidates)
    {
        var (chosen, independent) = (new List<Unknown>(named), new Independent());
        for (var at = 0; at < named.Count; at++)
        {
            if (!CanRelease(named[at]) || Degree == 0 || !independent.TryAdd(ValuesOf(named[at])))
            {
                throw Fault(
                    $"Связь № {at + 1} из списка redundants не лишняя: её нет, или без неё система изменяема. "
                        + $"Степень статической неопределимости — {Degree}.",
                    $"Restraint {at + 1} of 'redundants' is not redundant: it is absent, or the structure cannot "
                        + $"stand without it. The degree of indeterminacy is {Degree}."
                );
            }
        }

        foreach (var least in new[] { Firm, Independent.Noise })
        {
            chosen.AddRange(
                candidates.Where(one => independent.Count < Degree && independent.TryAdd(ValuesOf(one), least))
            );
        }

        return chosen;
    }

    private bool CanRelease(Unknown unknown) => skeleton.Unknowns.Contains(unknown) || RigidEnds.Contains(unknown);

    /// <summary>Support moments in a continuous beam; otherwise the weakest supports first, then the cuts.</summary>
    private List<Unknown> Usual()
    {
        var isContinuous = Scheme.IsStraight && Scheme.Supports.Count > 2;
        var overSupports = RigidEnds.Where(end =>
            end.IsAtEnd
            && Scheme.MembersAt(end.PointIn(Scheme)).Count() > 1
            && Scheme.Supports.Any(support => support.At == end.PointIn(Scheme))
        );
        var supportMoments = skeleton.Unknowns.Where(one => one is Reaction { IsCouple: true }).Concat(overSupports);
        var reactions = Scheme
            .Supports.Reverse()
            .OrderBy(support => support.Holds.Count)
            .SelectMany(support => support.Holds.Select(held => new Reaction(support.At, held)));
        var cuts = skeleton.Unknowns.OfType<EndForce>().OrderByDescending(end => end.Member);
        return [.. isContinuous ? supportMoments : [], .. reactions, .. cuts];
    }

    /// <summary>
    /// Members that do not stretch give no equation for a state without bending, so each such state must be the unit
    /// state of one redundant.
    /// </summary>
    private bool KeepsAxialStatesApart(List<Unknown> redundants)
    {
        if (Degree == 0 || Scheme.IsTruss || (Scheme.HasRigidity && Scheme.EA is not null && Scheme.Bends))
        {
            return true;
        }

        var (moments, bending) = (RigidEnds.Select(ValuesOf).ToList(), new Independent());
        moments.ForEach(values => bending.TryAdd(values));
        var unitStates = Matrix<double>.Build.DenseOfRowVectors(redundants.Select(ValuesOf)).Inverse();
        return bending.Count
            == unitStates
                .EnumerateColumns()
                .Count(state => moments.Exists(values => Math.Abs(values.DotProduct(state)) > Independent.Noise));
    }

    /// <summary>What an unknown, or the moment at a rigid end, comes to in each state, but for its sign.</summary>
    private Vector<double> ValuesOf(Unknown unknown) =>
        skeleton.Unknowns.ToList().IndexOf(unknown) is >= 0 and var at
            ? states!.Row(at)
            : RowOf(pool.MomentsAt((EndForce)unknown, skeleton.SidesOf((EndForce)unknown).OfMember)) * states!;

    private Vector<double> RowOf(Equation equation) =>
        Vector<double>.Build.DenseOfEnumerable(skeleton.Unknowns.Select(one => skeleton.Coefficient(equation, one)));
}
