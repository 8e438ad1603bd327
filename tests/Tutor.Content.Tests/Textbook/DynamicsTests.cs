using Tutor.Content.Tests.Structures;
using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Textbook;

/// <summary>The stiffness method gives the beam's spring constant, and the motion is integrated in time.</summary>
public sealed class DynamicsTests
{
    private const double Gravity = 9.81;

    [Fact]
    public void An_impact_agrees_with_the_motion_of_the_weight()
    {
        foreach (var task in Solved.Seeds("impact", 40))
        {
            var (bare, stress) = UnderUnitForce(task, supportSpring: null);
            var cushioned = task.Has("a") ? UnderUnitForce(task, task["c"]).Sag : bare + (1 / task["c"]);

            task.Agrees("delta_d", Deepest(bare), 1e-3);
            task.Agrees("sigma_d", Deepest(bare) / bare * stress, 1e-3);
            task.Agrees("sigma_d2", Deepest(cushioned) / cushioned * stress, 1e-3);

            double Deepest(double compliance)
            {
                var mass = task["F"] / Gravity;
                var (depth, speed, tick) = (
                    0.0,
                    Math.Sqrt(2 * Gravity * task["H"]),
                    Math.Sqrt(mass * compliance) / 2000
                );
                while (speed > 0)
                {
                    depth += speed * tick;
                    speed += (Gravity - (depth / compliance / mass)) * tick;
                }

                return depth;
            }
        }
    }

    [Fact]
    public void The_steady_vibration_agrees_with_a_lightly_damped_motion()
    {
        var tasks = Solved.Seeds("forced-vibration", 30).ToList();
        Assert.Equal(3, tasks.DistinctBy(task => task.Code("zone")).Count());
        foreach (var task in tasks)
        {
            var (compliance, stress) = UnderUnitForce(task, supportSpring: null);
            var (mass, spin) = (task["Q"] / Gravity, Math.Tau * task["n"] / 60);
            var (depth, speed, deepest, unit) = (0.0, 0.0, 0.0, Math.Sqrt(mass * compliance));
            var tick = unit / 40;
            for (var time = 0.0; time < 2500 * unit; time += tick)
            {
                var force = task["Q"] + (task["m_0"] * spin * spin * task["e"] * Math.Sin(spin * time));
                speed += (((force - (depth / compliance)) / mass) - (0.008 * speed / unit)) * tick;
                depth += speed * tick;
                deepest = time > 2450 * unit ? Math.Max(deepest, depth) : 0;
            }

            task.Agrees("n_res", 1 / unit);
            task.Agrees("amplitude", deepest - (task["Q"] * compliance), 2e-3);
            task.Agrees("sigma_max", deepest / compliance * stress, 1e-3);
        }
    }

    private static (double Sag, double Stress) UnderUnitForce(Solved task, double? supportSpring)
    {
        var scheme = task.Code("scheme");
        if (scheme == "rod")
        {
            var area = Integral.Of(radius => Math.Tau * radius, 0, task["d"] / 2);
            return (task["l"] / (task["E"] * area), 1 / area);
        }

        var (inertia, modulus) = SectionOf(task);
        var frame = new PlaneFrame();
        var (left, right) = (frame.AddNode(0), frame.AddNode(task["l"]));
        var loaded = scheme == "cantilever" ? right : frame.AddNode(task["a"] + (scheme == "overhang" ? task["l"] : 0));
        var nodes = new[] { left, right, loaded }.Distinct().OrderBy(node => node.X).ToList();
        var members = nodes
            .Zip(nodes.Skip(1), (from, to) => frame.Add(new Element(from, to, 1e9, task["E"] * inertia))[0])
            .ToList();
        frame.Support(left, scheme == "cantilever" ? "fixed" : "pin");
        frame.Support(right, scheme == "cantilever" || supportSpring is not null ? "free" : "roller");
        if (supportSpring is { } stiffness)
        {
            var ground = frame.AddNode(right.X, -1);
            frame.Add(new Element(ground, right, stiffness, 0));
            frame.Support(ground, "pin");
        }

        frame.Push(loaded.V, -1);
        frame.Solve();
        return (-frame[loaded.V], members.Max(member => Math.Abs(frame.Start(member).M)) / modulus);
    }

    private static (double Inertia, double Modulus) SectionOf(Solved task)
    {
        if (task.Has("rolled"))
        {
            var beams = task.Has("Q") ? 2 : 1;
            return (beams * task.Cell("rolled", "Ix"), beams * task.Cell("rolled", "Wx"));
        }

        var inertia = new Polygons(Polygons.Rectangle(0, 0, task["b"], task["h"])).Ix;
        return (inertia, inertia / (task["h"] / 2));
    }
}
