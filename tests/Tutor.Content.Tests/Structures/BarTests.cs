using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Structures;

public sealed class BarTests
{
    [Fact]
    public void The_stepped_bar_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("bar-axial", "fixed_end", 2))
        {
            var frame = new PlaneFrame();
            var (isLeft, first, segments) = (task.Code("fixed_end") == "left", frame.AddNode(0), new List<Element[]>());
            for (var j = 1; j <= task["n"]; j++)
            {
                var from = j == 1 ? first : segments[^1][^1].To;
                var to = frame.AddNode(from.X + task[$"l[{j}]"]);
                var load = task.Has("p") && task["j_p"] == j ? task["p"] : 0;
                segments.Add(
                    frame.Add(
                        new Element(from, to, task["E"] * task[$"k[{j}]"] * task["A"], 0) { AxialLoad = load },
                        load == 0 ? 2 : 40
                    )
                );
                frame.Push((isLeft ? to : from).U, task[$"F[{j}]"]);
            }

            var wall = isLeft ? first : segments[^1][^1].To;
            frame.Support(wall, "fixed");
            frame.Solve();

            task.Agrees("R", frame.Reaction(wall.U));
            var (usage, largest) = (0.0, 0.0);
            foreach (var (segment, j) in segments.Select((segment, at) => (segment, at + 1)))
            {
                foreach (
                    var (end, force) in new[]
                    {
                        ("start", frame.Start(segment[0]).N),
                        ("end", frame.End(segment[^1]).N),
                    }
                )
                {
                    var stress = force * task["E"] / segment[0].AxialRigidity;
                    task.Agrees($"N_{end}[{j}]", force);
                    task.Agrees($"sigma_{end}[{j}]", stress);
                    usage = Math.Max(usage, stress / (stress > 0 ? task["sigma_t"] : -task["sigma_c"]));
                }

                double[] moves = [frame[segment[0].From.U], .. segment.Select(element => frame[element.To.U])];
                task.Agrees($"u[{j}]", moves[^1], scale: 1e-4);
                Diagrams.AgreeOnCurve(task, "u", j, moves, task[$"l[{j}]"], 1e-3);
                largest = Math.Max(largest, moves.Max(Math.Abs));
            }

            Assert.InRange(usage, 0.83, 1 + 1e-9);
            Assert.Equal(usage * task["A"], Math.Max(task["A_t"], task["A_c"]), 1e-10);
            task.Agrees("u_max", largest, 1e-3);
        }
    }

    [Fact]
    public void The_joint_of_two_bars_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("truss-displacement", "layout", 3))
        {
            var frame = new PlaneFrame();
            var (joint, h, bars) = (frame.AddNode(0), task["h"], new List<Element>());
            for (var j = 1; j <= 2; j++)
            {
                var aside = h * Math.Tan(task[$"alpha[{j}]"]) * (j == 1 ? -1 : 1);
                var (x, y) = task.Code("layout") switch
                {
                    "hanging" => (aside, h),
                    "standing" => (aside, -h),
                    _ => (-h, -aside),
                };
                var (support, size) = (frame.AddNode(x, y), task[$"d[{j}]"]);
                var rigidity =
                    size * size * (task.Code($"material[{j}]") == "steel" ? task["E"] * Math.PI / 4 : task["E_w"]);
                bars.AddRange(frame.Add(new Element(joint, support, rigidity, 0)));
                frame.Support(support, "pin");
            }

            frame.Push(joint.U, task["F"] * Math.Sin(task["gamma"]));
            frame.Push(joint.V, -task["F"] * Math.Cos(task["gamma"]));
            frame.Solve();

            for (var j = 1; j <= 2; j++)
            {
                var force = frame.Start(bars[j - 1]).N;
                var allowed = task[
                    task.Code($"material[{j}]") == "timber" ? "sigma_w"
                    : force > 0 ? "sigma_t"
                    : "sigma_c"
                ];
                task.Agrees($"N[{j}]", force);
                Assert.InRange(Math.Abs(force) / task[$"A[{j}]"] / allowed, 0.75, 1 + 1e-9);
            }

            task.Agrees("u", frame[joint.U]);
            task.Agrees("v", -frame[joint.V]);
        }
    }

    [Fact]
    public void The_rigid_beam_on_bars_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("bars-indeterminate", "layout", 2))
        {
            var heat = task["alpha"] * task["Delta_t"] * task[$"l[{(int)task["j_t"]}]"];
            var (force, temperature, misfit) = (
                BarForces(task, task["F"], 0, 0),
                BarForces(task, 0, heat, 0),
                BarForces(task, 0, 0, task["delta"])
            );
            var together = BarForces(task, task["F"], heat, task["delta"]);
            for (var j = 1; j <= 2; j++)
            {
                task.Agrees($"N_{j}_F", force[j - 1], 1e-4);
                task.Agrees($"N_{j}_t", temperature[j - 1], 1e-4);
                task.Agrees($"N_{j}_m", misfit[j - 1], 1e-4);
                task.Agrees($"sigma[{j}]", together[j - 1] / task[$"A[{j}]"], 1e-4, 1e8);
            }
        }
    }

    private static double[] BarForces(Solved task, double force, double heat, double misfit)
    {
        const double Rigid = 1e16;
        var frame = new PlaneFrame();
        var (pin, loaded) = (frame.AddNode(0), frame.AddNode(task["a_F"]));
        Node[] anchors =
        [
            frame.AddNode(task["a[1]"] * (task.Code("layout") == "end" ? 1 : -1)),
            frame.AddNode(task["a[2]"]),
        ];
        foreach (var node in anchors.Append(loaded))
        {
            frame.Add(new Element(pin, node, Rigid, Rigid));
        }

        var bars = new List<Element>();
        for (var j = 1; j <= 2; j++)
        {
            var (anchor, length, angle) = (anchors[j - 1], task[$"l[{j}]"], task[$"beta[{j}]"]);
            var support = frame.AddNode(
                anchor.X + (length * Math.Cos(angle)),
                length * Math.Sin(angle) * (task.Code($"side[{j}]") == "above" ? 1 : -1)
            );
            var free = (task["j_t"] == j ? heat : 0) + (task["j_m"] == j ? misfit : 0);
            bars.AddRange(
                frame.Add(new Element(anchor, support, task[$"E[{j}]"] * task[$"A[{j}]"], 0) { FreeElongation = free })
            );
            frame.Support(support, "pin");
        }

        frame.Support(pin, "pin");
        frame.Push(loaded.V, -force);
        frame.Solve();
        return [.. bars.Select(bar => frame.Start(bar).N)];
    }
}
