using Tutor.Content.Tests.Structures;
using Tutor.Mechanics.Structures;

namespace Tutor.Content.Tests.Textbook;

public sealed class SectionTests
{
    [Fact]
    public void The_cast_iron_beam_agrees_with_the_stiffness_method_and_a_search_of_its_fibres()
    {
        foreach (var task in Solved.Seeds("beam-cast-iron", 30))
        {
            var beam = new DeterminateBeam(task, 1e7);
            var moments = beam
                .Segments.SelectMany(segment => segment)
                .SelectMany(element =>
                {
                    var start = beam.Frame.Start(element);
                    return Enumerable
                        .Range(0, 21)
                        .Select(at => at * element.Length / 20)
                        .Select(z => start.M + (start.Q * z) - (element.Load * z * z / 2));
                })
                .ToList();
            var (flange, web) = (task["t_1"], task["t_1"] + task["h_w"]);
            var depth = web + (task.Has("t_2") ? task["t_2"] : 0);
            double Over(Func<double, double> function) =>
                (task["b_1"] * Integral.Of(function, 0, flange))
                + ((task.Code("shape") == "trough" ? 2 : 1) * task["t_w"] * Integral.Of(function, flange, web))
                + (task.Has("b_2") ? task["b_2"] * Integral.Of(function, web, depth) : 0);
            var centroid = Over(y => y) / Over(_ => 1);
            var inertia = Over(y => Math.Pow(y - centroid, 2));

            foreach (var (position, sense) in new[] { (1, 1), (2, -1) })
            {
                var stresses = moments
                    .SelectMany(moment =>
                        new[] { centroid, centroid - depth }.Select(y => sense * moment * y / inertia)
                    )
                    .ToList();
                var usage = stresses.Max(stress => stress / (stress > 0 ? task["sigma_t"] : -task["sigma_c"]));
                task.Agrees($"tension[{position}]", stresses.Max(), 1e-4);
                task.Agrees($"compression[{position}]", -stresses.Min(), 1e-4);
                task.Agrees($"k[{position}]", 1 / usage, 1e-4);
            }

            Assert.Equal(task["k[1]"] > task["k[2]"] ? "down" : "up", task.Code("better"));
        }
    }

    [Fact]
    public void The_curved_bar_agrees_with_vector_statics_and_plane_sections()
    {
        foreach (var task in Solved.Seeds("curved-bar", 40))
        {
            var (inner, outer) = (task["R_1"], task["R_1"] + task["h"]);
            var step = task.Has("t") ? inner + task["t"] : outer;
            double Over(Func<double, double> function) =>
                Integral.Of(r => function(r) * WidthAt(task, r - inner), inner, step)
                + (step < outer ? Integral.Of(r => function(r) * WidthAt(task, r - inner), step, outer) : 0);
            var (area, overRadius) = (Over(_ => 1), Over(r => 1 / r));
            var axis = Over(r => r) / area;
            var (fx, fy) = (task.Has("F_dir") ? task.Code("F_dir") : "down") switch
            {
                "down" => (0.0, -task["F"]),
                "up" => (0, task["F"]),
                "left" => (-task["F"], 0.0),
                _ => (task["F"], 0),
            };

            var sections = new List<SectionForces>();
            for (var j = 1; task.Has($"M[{j}]"); j++)
            {
                // The free end is at the bottom, and the axis runs clockwise from it.
                var (y, x) = Math.SinCos((1.5 * Math.PI) - ((j - 1) * Math.PI / 4));
                var moment = (-axis * x * fy) - (-axis * (1 + y) * fx) + (task.Has("M_0") ? task["M_0"] : 0);
                sections.Add(new SectionForces((fy * x) - (fx * y), (fx * x) + (fy * y), moment));
                task.Agrees($"N[{j}]", sections[^1].N, scale: 1e3);
                task.Agrees($"Q[{j}]", sections[^1].Q, scale: 1e3);
                task.Agrees($"M[{j}]", sections[^1].M, 1e-4, scale: 1e3);
            }

            // Plane sections give the stress a + b/r, whose two constants follow from N and M.
            var worst = sections.MaxBy(section => Math.Abs(section.M));
            var b = worst.M / Over(r => (r - axis) / r);
            var a = (worst.N - (b * overRadius)) / area;
            task.Agrees("e", axis - (area / overRadius), 1e-3);
            task.Agrees("sigma_in", a + (b / inner), 1e-3);
            task.Agrees("sigma_out", a + (b / outer), 1e-3);
        }
    }

    [Fact]
    public void A_joint_is_the_least_in_which_no_part_is_sheared_or_crushed()
    {
        foreach (var task in Solved.Seeds("riveted-joint", 60))
        {
            var scheme = task.Code("scheme");
            if (scheme == "key")
            {
                double[] perLength =
                [
                    task["b_k"] * task["tau_adm"],
                    task["s"] * task["sigma_b"],
                    (task["h_k"] - task["s"]) * task["sigma_b"],
                ];
                var torquePerLength = perLength.Min() * task["D"] / 2;
                Assert.InRange(task["T"], torquePerLength * (task["l"] - 0.005), torquePerLength * task["l"]);
                continue;
            }

            // Each layer with its share of the force; a shear plane passes on the share of an outer layer.
            (double Thickness, double Share)[] layers = [(task["t"], 1), (task["t_1"], scheme == "lap" ? 1 : 0.5)];
            double Capacity(double count, double d) =>
                count
                * Math.Min(
                    task["tau_adm"] * Math.PI * d * d / 4 / layers[1].Share,
                    layers.Min(layer => task["sigma_b"] * d * layer.Thickness / layer.Share)
                );
            var (less, adopted, holes) =
                scheme == "pin"
                    ? (Capacity(1, task["d_p"] - 0.002), Capacity(1, task["d_p"]), task["d_p"])
                    : (
                        Capacity(task["n"] - task["k"], task["d"]),
                        Capacity(task["n"], task["d"]),
                        task["k"] * task["d"]
                    );

            Assert.InRange(task["F"], less, adopted);
            task.Agrees(
                "sigma_net",
                layers.Max(layer => task["F"] * layer.Share / layer.Thickness) / (task["b"] - holes)
            );
        }
    }

    private static double WidthAt(Solved task, double depth) =>
        task.Code("shape") switch
        {
            "circle" => 2 * Math.Sqrt(depth * (task["h"] - depth)),
            "trapezoid" => double.Lerp(task["b_1"], task["b_2"], depth / task["h"]),
            "tee" when depth > task["t"] => task["b_2"],
            _ => task["b_1"],
        };
}
