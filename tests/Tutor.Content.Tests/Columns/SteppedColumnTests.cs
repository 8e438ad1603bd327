using Tutor.Content.Tests.Bars;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests.Columns;

/// <summary>
/// Drawn variants of the stepped column, against the buckling equation, integrated outlines and the norm's tables.
/// </summary>
public sealed class SteppedColumnTests
{
    private const double Tolerance = 0.02;
    private static readonly Csv Laced = new("norms/phi-e-laced"),
        Solid = new("norms/phi-e-solid"),
        Eta = new("norms/shape-factor-eta");
    private static readonly List<Solved> Variants = [.. Solved.Seeds("column-stepped", 12)];

    [Fact]
    public void The_effective_lengths_are_those_of_the_buckling_load()
    {
        foreach (var task in Variants)
        {
            var load = BucklingLoad(task);

            task.Agrees("l_ef_x", Math.PI * Math.Sqrt(task["I_ratio"] / (load * task["N_low"])), 0.01);
            task.Agrees("l_ef_x_up", Math.Min(Math.PI * Math.Sqrt(1 / (load * task["N_up"])), 3 * task["l_up"]), 0.01);
        }
    }

    [Fact]
    public void The_lower_part_is_stable_by_branches_and_as_one_bar()
    {
        foreach (var task in Variants)
        {
            var (angle, strength) = (
                Shapes.Angle(task, "angle_out").Moved(task["t_w_out"], -task["h_in"] / 2),
                task["R_y"]
            );
            (double X, double Y)[][] outerParts =
            [
                Polygons.Rectangle(task["t_w_out"] / 2, 0, task["t_w_out"], task["h_w_out"]),
                angle,
                angle.Mapped((x, y) => (x, -y)),
            ];
            var craneOutline = Outlines
                .IBeam(task["h_w_in"] + (2 * task["t_f_in"]), task["b_f_in"], task["t_w_in"], task["t_f_in"])
                .Moved(task["b_low"], 0);
            var (outer, crane, whole) = (
                new Polygons(outerParts),
                new Polygons(craneOutline),
                new Polygons([.. outerParts, craneOutline])
            );

            // The frame's plane runs along the outlines' x, so their Iy is the task's I_x.
            var diagonal = task.Cell("angle", "A");
            var slenderness = Snip.Laced(
                task["l_ef_x"] / Shapes.RadiusY(whole),
                whole.Area,
                diagonal,
                Math.Atan2(task["b_low"], task["l_s"]),
                2
            );
            task.Agrees("I_x", whole.Iy, Tolerance);
            task.Agrees("lambda_ef", slenderness, Tolerance);
            foreach (
                var (j, branch, other, check) in new[]
                {
                    (1, crane, outer, "u_stab_in_final"),
                    (2, outer, crane, "u_stab_out"),
                }
            )
            {
                var (n, m, arm) = (task[$"N_c{j}"], task[$"M_c{j}"], Math.Abs(branch.CentroidX - whole.CentroidX));
                var force = branch.Area * ((n / whole.Area) + (m * arm / (whole.Iy - branch.Iy - other.Iy)));
                var phi = Snip.Phi(
                    Math.Max(task["l_s"] / Shapes.RadiusY(branch), task["l_low"] / Shapes.RadiusX(branch)),
                    strength
                );
                var phiE = Laced.Between(
                    slenderness * Math.Sqrt(strength / Snip.E),
                    m / n * whole.Area * arm / whole.Iy
                );

                Passes(task, check, force / (phi * branch.Area * strength));
                Passes(task, $"u_stab_x[{j}]", n / (phiE * whole.Area * strength));
            }

            var length = double.Hypot(task["b_low"], task["l_s"]);
            var capacity = 0.75 * Snip.Phi(length / task.Cell("angle", "imin"), strength) * diagonal * strength;
            Passes(task, "u_stab_d", task["Q_low"] / 2 * length / task["b_low"] / capacity);
        }
    }

    [Fact]
    public void The_upper_part_is_stable_in_both_planes()
    {
        foreach (var task in Variants)
        {
            var section = Shapes.ThreePlates(task["b_f_up"], task["t_f_up"], task["h_w_up"], task["t_w_up"]);
            var (n, squash) = (task["N_up"], section.Area * task["R_y"]);
            var core = section.Ix / section.Vertices.Max(point => point.Y) / section.Area;
            var (m, slenderness) = (
                task["M_up"] / n / core,
                task["l_ef_x_up"] / Shapes.RadiusX(section) * Math.Sqrt(task["R_y"] / Snip.E)
            );
            var middle = Math.Max(double.Lerp(task["M_up"], -task["M_up_2"], 1.0 / 3), task["M_up"] / 2) / n / core;
            var phi = Snip.Phi((task["l_up"] - task["h_crane"]) / Shapes.RadiusY(section), task["R_y"]);
            var beta = Math.Max(1, Math.Sqrt(Snip.Phi(Math.PI * Math.Sqrt(Snip.E / task["R_y"]), task["R_y"]) / phi));
            var eta = Csv.Along(
                [0.25, 0.5, 1],
                task["b_f_up"] * task["t_f_up"] / (task["h_w_up"] * task["t_w_up"]),
                row => ShapeFactor(row, m, slenderness)
            );

            Passes(task, "u_stab_x_up", n / (Solid.Between(slenderness, eta * m) * squash));
            Passes(
                task,
                "u_stab_y_up",
                n * (1 + (Math.Max(0.7, 0.65 + (0.05 * middle)) * middle)) / (beta * phi * squash)
            );

            // The norm's plastic reserve stays below that of the fully yielded section.
            Assert.InRange(task["c_plastic"], 1.04, section.Zx / (core * section.Area));
        }
    }

    [Fact]
    public void The_branches_plates_are_thickened_until_they_buckle_no_sooner_than_the_branches()
    {
        foreach (var task in Variants)
        {
            var free = task["h_in"] - (2 * task.Cell("angle_out", "b"));

            Assert.True(PlateBuckling(task["h_w_in"], task["t_stable_in"]) >= task["phi_in"] * task["R_y"], $"{task}");
            Assert.True(PlateBuckling(free, task["t_stable_out"]) >= task["R_y"], $"{task}");
            task.Agrees("h_free_out", free);
        }

        // A long plate on hinged edges.
        static double PlateBuckling(double width, double thickness) =>
            4 * Math.PI * Math.PI * Snip.E / (12 * 0.91) * Math.Pow(thickness / width, 2);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.14)]
    public void A_large_eccentricity_brings_in_the_lateral_buckling_of_a_beam(double shareOfForce)
    {
        var data = Variant.FromSeed(Solved.Library.Load("column-stepped"), "1").Given.ToDictionary();
        data["N_up"] = FormattableString.Invariant($"{Math.Round(shareOfForce * Variants[0]["N_up"] / 1e3)} kN");
        var task = Solved.Given("column-stepped", string.Join(';', data.Select(given => $"{given.Key}={given.Value}")));
        var (b, t, depth, web) = (task["b_f_up"], task["t_f_up"], task["h_w_up"], task["t_w_up"]);
        var (section, length) = (Shapes.ThreePlates(b, t, depth, web), task["l_up"] - task["h_crane"]);

        // Timoshenko's critical moment in pure bending, which the norm's factor follows within 15 %.
        var euler = Math.PI * Math.PI * Snip.E * section.Iy / (length * length);
        var torsion = Snip.E / 2.6 * ((2 * b * t * t * t) + (depth * web * web * web)) / 3;
        var critical = Math.Sqrt(euler * (torsion + (euler * Math.Pow((depth + t) / 2, 2))));
        task.Agrees("phi_1b", critical * (depth + t) / (2 * section.Ix * task["R_y"]), 0.15);

        var (m, ratio) = (task["m_x_mid"], task["phi_y_up"] / task["phi_b"]);
        Assert.InRange(m, 5, 20);
        task.Agrees(
            "c_up",
            m >= 10 ? 1 / (1 + (m * ratio)) : double.Lerp(task["beta_c"] / 5.5, 1 / (1 + (10 * ratio)), (m - 5) / 5)
        );
    }

    private static double ShapeFactor(int row, double m, double slenderness)
    {
        return m <= 5
            ? Cell("a") + (Cell("b") * m) + (Cell("c") * (Cell("d") - m) * slenderness)
            : Cell("e") + (Cell("f") * slenderness);

        double Cell(string column) =>
            Eta.Number(
                row switch
                {
                    0 => "i-strong-axis/0.25",
                    1 => "i-strong-axis/0.5",
                    _ => "i-strong-axis/1",
                },
                column
            );
    }

    private static void Passes(Solved task, string id, double utilisation)
    {
        task.Agrees(id, utilisation, Tolerance);
        Assert.InRange(task[id], 0.3, 1);
    }

    /// <summary>
    /// The least multiple of the forces at which the slope, zero at the foot, is zero again at the top. The upper
    /// part's EI is 1.
    /// </summary>
    private static double BucklingLoad(Solved task)
    {
        var load = 0.1 / (task["N_low"] * task["l_low"] * task["l_low"]);
        while (SlopeAtTop(load) > 0)
        {
            load *= 1.001;
        }

        return load;

        double SlopeAtTop(double factor)
        {
            var (slope, moment) = (0.0, 1.0);
            foreach (
                var (length, stiffness, force) in new[]
                {
                    (task["l_low"], task["I_ratio"], task["N_low"]),
                    (task["l_up"], 1, task["N_up"]),
                }
            )
            {
                var k = Math.Sqrt(factor * force / stiffness);
                var (sin, cos) = Math.SinCos(k * length);
                (slope, moment) = (
                    (slope * cos) + (moment * sin / (k * stiffness)),
                    (moment * cos) - (slope * k * stiffness * sin)
                );
            }

            return slope;
        }
    }
}
