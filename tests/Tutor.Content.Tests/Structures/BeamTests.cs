using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Content.Tests.Structures;

public sealed class BeamTests
{
    [Fact]
    public void Bending_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("beam-bending", "scheme", 4))
        {
            var beam = new DeterminateBeam(task, 1e7);
            beam.AgreeOnReactions(task);
            var moment = Diagrams.AgreeOnBeam(task, beam.Frame, beam.Segments);
            AgreeOnSizing(task, moment);

            var modulus = moment / task["sigma_adm"];
            Assert.Equal(1, task["b"] * Math.Pow(task["k"] * task["b"], 2) / 6 / modulus, 1e-4);
            Assert.Equal(1, Math.PI * Math.Pow(task["d"] / 2, 3) / 4 / modulus, 1e-4);

            var sections = beam
                .Segments.SelectMany(segment => new[] { beam.Frame.Start(segment[0]), beam.Frame.End(segment[^1]) })
                .ToList();
            var (inertia, web) = (task.Cell("beam", "Ix"), task.Cell("beam", "s"));
            task.Agrees(
                "tau_max",
                sections.Max(section => Math.Abs(section.Q)) * task.Cell("beam", "Sx") / (inertia * web)
            );

            // The equivalent stress from the principal stresses at the top of the web.
            var critical = sections.MaxBy(section => Math.Abs(section.M) + (1e-4 * Math.Abs(section.Q)));
            var (outer, inner) = (task.Cell("beam", "h") / 2, (task.Cell("beam", "h") / 2) - task.Cell("beam", "t"));
            var sigma = critical.M * inner / inertia;
            var radius = double.Hypot(
                sigma / 2,
                critical.Q * task.Cell("beam", "b") * ((outer * outer) - (inner * inner)) / 2 / (inertia * web)
            );
            var (first, third) = ((sigma / 2) + radius, (sigma / 2) - radius);
            task.Agrees(
                "sigma_eq",
                task.Code("theory") == "third"
                    ? first - third
                    : Math.Sqrt((first * first) + (third * third) - (first * third))
            );
        }
    }

    [Fact]
    public void Initial_parameters_agree_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("beam-deflection", "scheme", 4))
        {
            var rigidity = task["E"] * task.Cell("beam", "Ix");
            var beam = new DeterminateBeam(task, rigidity);
            var frame = beam.Frame;
            beam.AgreeOnReactions(task);
            task.Agrees("v_0", -frame[beam.At(0).V], scale: 1e-3);
            task.Agrees("EI_theta_0", -frame[beam.At(0).Turn] * rigidity, scale: 1e3);
            foreach (var (segment, j) in beam.Segments.Select((segment, at) => (segment, at + 1)))
            {
                task.Agrees($"v_mid[{j}]", -frame[segment[segment.Length / 2].From.V], scale: 1e-3);
                task.Agrees($"v_end[{j}]", -frame[segment[^1].To.V], scale: 1e-3);
                task.Agrees($"theta[{j}]", -frame[segment[^1].To.Turn], scale: 1e-3);
            }

            // The verdict holds between the task's sections too.
            var largest = beam
                .Segments.SelectMany(segment => segment)
                .Max(element => Math.Max(Math.Abs(frame[element.From.V]), Math.Abs(frame[element.To.V])));
            Assert.Equal(largest <= task["f_adm"] ? "yes" : "no", task.Code("stiff"));
        }
    }

    [Fact]
    public void Mohrs_integral_agrees_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("beam-mohr-integral", "scheme", 4))
        {
            var beam = new DeterminateBeam(task, task["E"] * task.Cell("beam", "Ix"));
            beam.AgreeOnReactions(task);
            Diagrams.AgreeOnBeam(task, beam.Frame, beam.Segments);
            task.Agrees("v_K", -beam.Frame[beam.At(task["z_K"]).V]);
            task.Agrees("theta_T", -beam.Frame[beam.At(task["z_T"]).Turn]);
        }
    }

    [Fact]
    public void Three_moments_agree_with_the_stiffness_method()
    {
        foreach (var task in Variety.Of("beam-continuous", "right_end", 3))
        {
            var frame = new PlaneFrame();
            var tip = frame.AddNode(0);
            var (supports, segments) = (new List<Node> { tip }, new List<Element[]>());
            frame.Support(tip, task.Code("left_end"));
            for (var i = 1; i <= task["spans"]; i++)
            {
                var before = i == task["F_span"] ? task["a"] : 0;
                if (before > 0)
                {
                    frame.Push(Extend(before, task[$"q[{i}]"]).V, -task["F"]);
                }

                supports.Add(Extend(task[$"L[{i}]"] - before, task[$"q[{i}]"]));
                frame.Support(tip, "roller");
            }

            if (task.Has("c"))
            {
                frame.Push(Extend(task["c"], task.Has("q_c") ? task["q_c"] : 0).V, task.Has("F_c") ? -task["F_c"] : 0);
            }

            frame.Solve();
            for (var i = 0; i < supports.Count; i++)
            {
                task.Agrees($"R[{i}]", frame.Reaction(supports[i].V), scale: 1e4);
            }

            AgreeOnSizing(task, Diagrams.AgreeOnBeam(task, frame, segments));

            Node Extend(double length, double load)
            {
                segments.Add(frame.Add(new Element(tip, frame.AddNode(tip.X + length), 1e7, 1e7) { Load = load }, 2));
                return tip = segments[^1][^1].To;
            }
        }
    }

    [Fact]
    public void Krylovs_method_agrees_with_finite_elements_on_springs()
    {
        const double Tolerance = 1e-4;
        foreach (var task in Variety.Of("beam-elastic-foundation", "left_end", 3))
        {
            var frame = new PlaneFrame();
            Node[] nodes = [.. Enumerable.Range(0, 5).Select(i => frame.AddNode(i * task["a"]))];
            var rigidity = task["E"] * task["b"] * Math.Pow(task["h"], 3) / 12;
            Element[][] segments =
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(i =>
                        frame.Add(
                            new Element(nodes[i], nodes[i + 1], rigidity, rigidity)
                            {
                                Bedding = task["k_0"] * task["b"],
                                Load = i >= task["i_q1"] && i < task["i_q2"] ? task["q"] : 0,
                            },
                            8
                        )
                    ),
            ];
            frame.Hold(nodes[0].U);
            frame.Support(nodes[0], task.Code("left_end"));
            frame.Support(nodes[4], task.Code("right_end"));
            frame.Push(nodes[(int)task["i_F"]].V, -task["F"]);
            frame.Push(nodes[(int)task["i_M"]].Turn, task["M"] * (task.Code("M_dir") == "ccw" ? 1 : -1));
            frame.Solve();

            Agree("v_0", "theta_0", "M_0", "Q_0", nodes[0], frame.Start(segments[0][0]));
            for (var i = 1; i <= 4; i++)
            {
                Agree(
                    $"v[{i}]",
                    $"theta[{i}]",
                    $"M_left[{i}]",
                    $"Q_left[{i}]",
                    nodes[i],
                    frame.End(segments[i - 1][^1])
                );
                task.Agrees($"p[{i}]", -frame[nodes[i].V] * task["k_0"], Tolerance, 1e4);
            }

            task.Agrees($"M_right[{(int)task["i_M"]}]", frame.Start(segments[(int)task["i_M"]][0]).M, Tolerance, 1e4);
            task.Agrees($"Q_right[{(int)task["i_F"]}]", frame.Start(segments[(int)task["i_F"]][0]).Q, Tolerance, 1e4);
            var deepest = segments
                .SelectMany(segment => segment)
                .Max(element => -Math.Min(frame[element.From.V], frame[element.To.V]));
            Assert.Equal(deepest * task["k_0"] <= task["p_adm"] ? "yes" : "no", task.Code("soil_ok"));

            void Agree(string deflection, string slope, string moment, string shear, Node node, SectionForces forces)
            {
                task.Agrees(deflection, -frame[node.V], Tolerance, 1e-3);
                task.Agrees(slope, -frame[node.Turn], Tolerance, 1e-4);
                task.Agrees(moment, forces.M, Tolerance, 1e4);
                task.Agrees(shear, forces.Q, Tolerance, 1e4);
            }
        }
    }

    private static void AgreeOnSizing(Solved task, double moment)
    {
        task.Agrees("M_max", moment, 1e-4);
        var lightest = File.ReadLines(Repository.PathOf("variants/tables/i-beams.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .First(cells =>
                double.Parse(cells[8], System.Globalization.CultureInfo.InvariantCulture) * 1e-6 * task["sigma_adm"]
                >= moment
            );
        Assert.Equal(lightest[0], task.Code("beam"));
    }
}
