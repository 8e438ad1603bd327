using MathNet.Numerics.LinearAlgebra;
using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Stiffness;

/// <summary>
/// The stiffness method for plane frames. No sheet uses it, since those go by equilibrium and flexibilities; so it can
/// check them.
/// </summary>
public sealed class PlaneFrame
{
    private readonly List<Element> elements = [];
    private readonly List<double> loads = [];
    private readonly HashSet<int> held = [];
    private readonly Dictionary<Element, double> tensions = [];
    private double[] moves = [];

    public double this[int freedom] => moves[freedom];

    public Node AddNode(double x, double y = 0) => new(x, y, NewFreedom(), NewFreedom(), NewFreedom());

    /// <summary>The other side of a hinge: it moves with the node and turns by itself.</summary>
    public Node Hinged(Node node) => node with { Turn = NewFreedom() };

    /// <summary>
    /// Adds the element as equal parts, which are returned in order. Only a uniform load can be split.
    /// </summary>
    public Element[] Add(Element element, int parts = 1)
    {
        var (first, last) = (element.From, element.To);
        var inner = Enumerable
            .Range(1, parts - 1)
            .Select(i => (double)i / parts)
            .Select(t => AddNode(double.Lerp(first.X, last.X, t), double.Lerp(first.Y, last.Y, t)));
        Node[] nodes = [first, .. inner, last];
        Element[] added = [.. nodes.Zip(nodes.Skip(1), (from, to) => element with { From = from, To = to })];
        elements.AddRange(added);
        return added;
    }

    public void Hold(int freedom) => held.Add(freedom);

    public void Push(int freedom, double load) => loads[freedom] += load;

    /// <summary>The frame must be stable.</summary>
    public void Solve()
    {
        var (all, pushes) = Assemble();
        var stiff = elements.Where(element => element.IsInextensible).ToList();

        // The turn of a node where only pin-ended bars meet has no stiffness and no meaning.
        var tied = stiff.SelectMany(one => new[] { one.From.U, one.From.V, one.To.U, one.To.V }).ToHashSet();
        int[] free =
        [
            .. Enumerable
                .Range(0, loads.Count)
                .Where(at => !held.Contains(at) && (all[at, at] != 0 || tied.Contains(at))),
        ];
        moves = new double[loads.Count];
        if (free.Length == 0)
        {
            return;
        }

        var stiffness = Matrix<double>.Build.Dense(free.Length, free.Length, (i, k) => all[free[i], free[k]]);
        var forces = Vector<double>.Build.Dense(free.Length, i => pushes[free[i]]);
        var found = stiff.Count == 0 ? stiffness.Solve(forces) : SolveKeepingLengths(stiffness, forces, stiff, free);
        foreach (var (at, freedom) in free.Index())
        {
            moves[freedom] = found[at];
        }
    }

    public double Reaction(int freedom) =>
        elements.Sum(element =>
            Array.IndexOf(element.Freedoms, freedom) is >= 0 and var at
                ? element.EndForces(MovesOf(element), isLoaded: true, tensions.GetValueOrDefault(element))[at]
                : 0
        ) - loads[freedom];

    public SectionForces Start(Element element) =>
        element.Sections(MovesOf(element), tensions.GetValueOrDefault(element)).Start;

    public SectionForces End(Element element) =>
        element.Sections(MovesOf(element), tensions.GetValueOrDefault(element)).End;

    private (double[,] Stiffness, double[] Forces) Assemble()
    {
        var (stiffness, forces) = (new double[loads.Count, loads.Count], loads.ToArray());
        foreach (var element in elements)
        {
            var freedoms = element.Freedoms;
            var holding = element.EndForces(new double[6], isLoaded: true);
            for (var column = 0; column < 6; column++)
            {
                var unitMove = new double[6];
                unitMove[column] = 1;
                var answer = element.EndForces(unitMove, isLoaded: false);
                forces[freedoms[column]] -= holding[column];
                for (var row = 0; row < 6; row++)
                {
                    stiffness[freedoms[row], freedoms[column]] += answer[row];
                }
            }
        }

        return (stiffness, forces);
    }

    /// <summary>
    /// Solves among the moves that stretch no inextensible element. Those take what is left of the loads, with the
    /// least strain energy: the limit of an axial rigidity that grows without bound.
    /// </summary>
    private Vector<double> SolveKeepingLengths(
        Matrix<double> stiffness,
        Vector<double> forces,
        List<Element> stiff,
        int[] free
    )
    {
        double[] weights = [.. stiff.Select(element => Math.Sqrt(element.AxialRigidity / element.Length))];
        var stretches = Matrix<double>.Build.Dense(stiff.Count, free.Length, (j, i) =>
            Array.IndexOf(stiff[j].Freedoms, free[i]) is >= 0 and var at ? weights[j] * stiff[j].Stretch[at] : 0
        );
        var svd = stretches.Svd();
        var rank = svd.S.Count(value => value > 1e-8 * weights.Max());
        var found = Vector<double>.Build.Dense(free.Length);
        if (rank < free.Length)
        {
            var allowed = svd.VT.SubMatrix(rank, free.Length - rank, 0, free.Length).Transpose();
            var reduced = allowed.TransposeThisAndMultiply(stiffness * allowed);
            found = allowed * reduced.Solve(allowed.TransposeThisAndMultiply(forces));
        }

        var left = svd.VT * (forces - (stiffness * found));
        foreach (var (j, element) in stiff.Index())
        {
            tensions[element] = weights[j] * Enumerable.Range(0, rank).Sum(k => svd.U[j, k] * left[k] / svd.S[k]);
        }

        return found;
    }

    private double[] MovesOf(Element element) => [.. element.Freedoms.Select(freedom => moves[freedom])];

    private int NewFreedom()
    {
        loads.Add(0);
        return loads.Count - 1;
    }
}
