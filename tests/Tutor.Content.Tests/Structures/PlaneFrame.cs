namespace Tutor.Content.Tests.Structures;

/// <summary>
/// The stiffness method for plane frames. The rubrics use none of it: they go by equilibrium and flexibilities.
/// </summary>
internal sealed class PlaneFrame
{
    private readonly List<Member> members = [];
    private readonly List<double> loads = [];
    private readonly HashSet<int> held = [];
    private double[] moves = [];

    public double this[int freedom] => moves[freedom];

    public Node AddNode(double x, double y = 0) => new(x, y, NewFreedom(), NewFreedom(), NewFreedom());

    /// <summary>The other side of a hinge: it moves with the node and turns by itself.</summary>
    public Node Hinged(Node node) => node with { Turn = NewFreedom() };

    /// <summary>Adds the member as equal elements, which are returned in order.</summary>
    public Member[] Add(Member member, int parts = 1)
    {
        var inner = Enumerable
            .Range(1, parts - 1)
            .Select(i => (double)i / parts)
            .Select(t =>
                AddNode(double.Lerp(member.From.X, member.To.X, t), double.Lerp(member.From.Y, member.To.Y, t))
            );
        Node[] nodes = [member.From, .. inner, member.To];
        Member[] elements = [.. nodes.Zip(nodes.Skip(1), (from, to) => member with { From = from, To = to })];
        members.AddRange(elements);
        return elements;
    }

    public void Support(Node node, string kind) =>
        held.UnionWith(
            kind switch
            {
                "free" => [],
                "roller" => [node.V],
                "pin" or "pinned" => [node.U, node.V],
                "fixed" => new[] { node.U, node.V, node.Turn },
                _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "No such support."),
            }
        );

    public void Hold(int freedom) => held.Add(freedom);

    public void Push(int freedom, double load) => loads[freedom] += load;

    public void Solve()
    {
        var size = loads.Count;
        double[][] rows = [.. loads.Select(_ => new double[size + 1])];
        foreach (var member in members)
        {
            var freedoms = member.Freedoms;
            for (var column = 0; column <= 6; column++)
            {
                // Columns 0 to 5 answer unit moves; the last one holds the nodes still under the member's own load.
                var forces = member.EndForces(
                    [.. Enumerable.Range(0, 6).Select(i => i == column ? 1.0 : 0)],
                    isLoaded: column == 6
                );
                for (var row = 0; row < 6; row++)
                {
                    rows[freedoms[row]][column == 6 ? size : freedoms[column]] +=
                        column == 6 ? -forces[row] : forces[row];
                }
            }
        }

        for (var row = 0; row < size; row++)
        {
            rows[row][size] += loads[row];

            // The turn of a node where only pin-ended bars meet has no stiffness and no meaning.
            if (held.Contains(row) || rows[row][row] == 0)
            {
                Array.Clear(rows[row]);
                rows[row][row] = 1;
            }
        }

        moves = Eliminate(rows);
    }

    public double Reaction(int freedom) =>
        members.Sum(member =>
            Array.IndexOf(member.Freedoms, freedom) is >= 0 and var at
                ? member.EndForces(MovesOf(member), isLoaded: true)[at]
                : 0
        ) - loads[freedom];

    public SectionForces Start(Member member) => member.Sections(MovesOf(member)).Start;

    public SectionForces End(Member member) => member.Sections(MovesOf(member)).End;

    /// <summary>Gaussian elimination. A stable structure's matrix needs no pivoting.</summary>
    private static double[] Eliminate(double[][] rows)
    {
        var size = rows.Length;
        for (var pivot = 0; pivot < size; pivot++)
        {
            var source = rows[pivot];
            int[] filled = [.. Enumerable.Range(pivot + 1, size - pivot).Where(column => source[column] != 0)];
            foreach (var row in rows.Skip(pivot + 1).Where(row => row[pivot] != 0))
            {
                foreach (var column in filled)
                {
                    row[column] -= row[pivot] / source[pivot] * source[column];
                }
            }
        }

        var solution = new double[size];
        for (var row = size - 1; row >= 0; row--)
        {
            var rest = rows[row][size];
            for (var column = row + 1; column < size; column++)
            {
                rest -= rows[row][column] * solution[column];
            }

            solution[row] = rest / rows[row][row];
        }

        return solution;
    }

    private double[] MovesOf(Member member) => [.. member.Freedoms.Select(freedom => moves[freedom])];

    private int NewFreedom()
    {
        loads.Add(0);
        return loads.Count - 1;
    }
}
