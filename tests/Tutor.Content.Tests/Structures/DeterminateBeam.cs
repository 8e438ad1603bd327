using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Structures;

/// <summary>The beam of <c>variants/blocks/beam.yaml</c>, built from a variant's givens and solved.</summary>
internal sealed class DeterminateBeam
{
    private const double Near = 1e-6;
    private readonly List<Node> nodes = [];

    public DeterminateBeam(Solved task, double rigidity)
    {
        nodes.Add(Frame.AddNode(0));
        for (var j = 1; j <= task["n"]; j++)
        {
            var (from, to) = (nodes[^1], Frame.AddNode(nodes[^1].X + task[$"l[{j}]"]));
            var isHinged = task.Has("z_H") && Math.Abs(from.X - task["z_H"]) < Near;
            var isLoaded = from.X > task["z_q1"] - Near && to.X < task["z_q2"] + Near;
            var load = isLoaded ? task["q"] * (task.Code("q_dir") == "down" ? 1 : -1) : 0;
            Segments.Add(
                Frame.Add(new Element(isHinged ? Frame.Hinged(from) : from, to, rigidity, rigidity) { Load = load }, 8)
            );
            nodes.Add(to);
        }

        Frame.Support(At(task["z_A"]), task.Code("scheme") is "cantilever" or "hinged" ? "fixed" : "pin");
        if (task.Has("z_B"))
        {
            Frame.Support(At(task["z_B"]), "roller");
        }

        Frame.Push(At(task["z_F"]).V, task["F"] * (task.Code("F_dir") == "up" ? 1 : -1));
        Frame.Push(At(task["z_M"]).Turn, task["M"] * (task.Code("M_dir") == "ccw" ? 1 : -1));
        Frame.Solve();
    }

    public PlaneFrame Frame { get; } = new();

    public List<Element[]> Segments { get; } = [];

    public Node At(double z) => nodes.Single(node => Math.Abs(node.X - z) < Near);

    public void AgreeOnReactions(Solved task)
    {
        var a = At(task["z_A"]);
        task.Agrees("R_A", Frame.Reaction(a.V));
        Assert.True(task.Has("M_A") || Math.Abs(Frame.Reaction(a.Turn)) < 0.01);
        if (task.Has("M_A"))
        {
            task.Agrees("M_A", Frame.Reaction(a.Turn), scale: 1e4);
        }

        if (task.Has("z_B"))
        {
            task.Agrees("R_B", Frame.Reaction(At(task["z_B"]).V));
        }
    }
}
