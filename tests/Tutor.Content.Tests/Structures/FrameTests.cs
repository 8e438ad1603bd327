using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Structures;

public sealed class FrameTests
{
    // The force method leaves out axial strain, which the solver can only make small.
    private const double AxialRigidity = 1e8;
    private const double Tolerance = 1e-4;

    [Fact]
    public void The_force_method_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("frame-force-method", "end_B", 3))
        {
            var frame = new PlaneFrame();
            var (height, span, loaded) = (task["h"], task["a"] + task["b"], task.Code("q_on"));
            List<Node> nodes =
            [
                frame.AddNode(0),
                frame.AddNode(0, height),
                frame.AddNode(task["a"], height),
                frame.AddNode(span, height),
            ];
            if (task.Has("h_B"))
            {
                nodes.Add(frame.AddNode(span, height - task["h_B"]));
            }

            bool[] isLoaded = [loaded == "column", loaded is "beam" or "left", loaded is "beam" or "right", false];
            Element[][] members =
            [
                .. nodes
                    .Skip(1)
                    .Select(
                        (to, i) =>
                            frame.Add(
                                new Element(nodes[i], to, AxialRigidity, i is 1 or 2 ? task["k"] : 1)
                                {
                                    Load = isLoaded[i] ? task["q"] : 0,
                                }
                            )
                    ),
            ];
            frame.Support(nodes[0], "fixed");
            frame.Support(nodes[^1], task.Code("end_B"));
            frame.Push(nodes[2].V, -task["F"]);
            frame.Push(nodes[1].U, task.Has("P") ? task["P"] * (task.Code("sway") == "right" ? 1 : -1) : 0);
            frame.Solve();

            foreach (var (id, freedom) in new[] { ("X_1", nodes[^1].V), ("X_2", nodes[^1].U), ("X_3", nodes[^1].Turn) })
            {
                Assert.Equal(frame.Reaction(freedom), task.Has(id) ? task[id] : 0, 1.0);
            }

            for (var j = 1; j <= members.Length; j++)
            {
                var member = members[j - 1];
                task.Agrees($"M[{j - 1}]", frame.Start(member[0]).M, Tolerance, 1e4);
                task.Agrees($"M[{j}]", frame.End(member[0]).M, Tolerance, 1e4);
                task.Agrees($"N[{j}]", frame.Start(member[0]).N, Tolerance, 1e4);
                Diagrams.AgreeOnSegment(task, frame, member, j, Tolerance);
            }

            task.Agrees("residual", 0, scale: 1e4);
        }
    }
}
