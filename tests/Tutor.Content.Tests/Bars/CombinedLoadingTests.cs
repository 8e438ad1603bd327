using System.Numerics;

namespace Tutor.Content.Tests.Bars;

/// <summary>
/// Moments come from cross products, stresses from a search of the outline, and deflections from Mohr's integral.
/// </summary>
public sealed class CombinedLoadingTests
{
    private const int Slices = 240;
    private const double Close = 2e-4;

    [Fact]
    public void A_hundred_beams_bent_in_two_planes_agree()
    {
        foreach (var s in Solved.Seeds("beam-biaxial"))
        {
            var (section, l, isSimple) = (BarSection.Of(s), s["l"], s.Code("scheme") == "simple");
            var loads = Supported(
                [.. Along(s, "x", Vector3.UnitX, l), .. Along(s, "y", Vector3.UnitY, l)],
                l,
                isSimple
            );
            var cuts = ((string[])["a_x", "a_y"])
                .Where(s.Has)
                .Select(id => s[id])
                .Concat(Enumerable.Range(0, 21).Select(at => at * l / 20));
            var moment = cuts.Select(z => Beyond(loads, z))
                .MaxBy(m => section.Points.Max(p => Math.Abs(section.Stress(0, m, p.X, p.Y))));
            AgreesOnStresses(s, section, 0, moment);
            s.Agrees("beta", Math.Atan(moment.Y * section.Ix / (moment.X * section.Iy)), Close);

            var probe = new Vector3(0, 0, (float)(isSimple ? l / 2 : l));
            var (u, v) = (Displacement(Vector3.UnitX), Displacement(Vector3.UnitY));
            s.Agrees("u", u, 1e-3);
            s.Agrees("v", v, 1e-3);
            s.Agrees("f", double.Hypot(u, v), 1e-3);

            double Displacement(Vector3 way)
            {
                var unit = Supported([(probe, way)], l, isSimple);
                return Enumerable
                        .Range(0, Slices)
                        .Select(at => (at + 0.5) * l / Slices)
                        .Select(z => Beyond(loads, z) * Beyond(unit, z))
                        .Sum(product => (product.X / section.Ix) + (product.Y / section.Iy))
                    * l
                    / Slices
                    / s["E"];
            }
        }
    }

    [Fact]
    public void A_hundred_posts_with_bending_agree()
    {
        foreach (var s in Solved.Seeds("bar-bending-axial"))
        {
            var (section, axial) = (BarSection.Of(s), s.Code("action") == "tension" ? s["P"] : -s["P"]);
            var top = new Vector3(OrZero("x_P"), OrZero("y_P"), (float)s["l"]);
            var moment = Beyond(
                [
                    (top, Vector3.UnitZ * (float)axial),
                    .. Along(s, "x", Vector3.UnitX, s["l"]),
                    .. Along(s, "y", Vector3.UnitY, s["l"]),
                ],
                0
            );
            AgreesOnStresses(s, section, axial, moment);
            Assert.InRange(section.Stress(axial, moment, s["a_x"], 0) * section.Area / axial, -Close, Close);
            Assert.InRange(section.Stress(axial, moment, 0, s["a_y"]) * section.Area / axial, -Close, Close);

            float OrZero(string id) => s.Has(id) ? (float)s[id] : 0;
        }
    }

    [Fact]
    public void A_hundred_end_forces_agree()
    {
        foreach (var s in Solved.Seeds("cantilever-end-force"))
        {
            var (across, axial) = (
                s["P"] * Math.Cos(s["phi"]),
                s["P"] * Math.Sin(s["phi"]) * (s.Code("action") == "tension" ? 1 : -1)
            );
            var moment = Beyond([(Clockwise(s["beta_1"], s["d_1"], s["l"]), Clockwise(s["beta_2"], across, axial))], 0);
            var table = Solved.Library.Tables.Find(s.Code("family") == "timber" ? "timber-beams" : "i-beams")!;
            var best = Enumerable
                .Range(0, table.RowCount)
                .Where(row => Stress(row) <= s["R"])
                .MinBy(row => table.FindColumn("A")![row]);
            s.Agrees("M_x", moment.X, Close);
            s.Agrees("M_y", -moment.Y, Close);
            s.Agrees("M_t", Math.Abs(moment.Z), Close);
            Assert.Equal(table.Key.Cells[best], s.Code("chosen"));
            s.Agrees("sigma", Stress(best), Close);

            var (b, h) = (s.Cell("chosen", "b"), s.Cell("chosen", "h"));
            s.Agrees(
                "tau",
                Math.Abs(moment.Z)
                    / (s.Code("family") == "timber" ? SaintVenant.Rectangle(b, h).Modulus : StripModulus()),
                0.01
            );

            double Stress(int row) =>
                (Math.Abs(axial) / table.FindColumn("A")![row])
                + (Math.Abs(moment.X) / table.FindColumn("Wx")![row])
                + (Math.Abs(moment.Y) / table.FindColumn("Wy")![row]);

            double StripModulus() =>
                s.Cell("chosen", "t") is var t
                    ? ((b * 2 * t * t) + (Math.Pow(s.Cell("chosen", "s"), 3) * ((h / t) - 2))) / 3
                    : 0;
        }

        static Vector3 Clockwise(double angle, double size, double z) =>
            new((float)(size * Math.Sin(angle)), (float)(size * Math.Cos(angle)), (float)z);
    }

    private static void AgreesOnStresses(Solved s, BarSection section, double axial, Vector3 moment)
    {
        var ranked = section
            .Points.Select(p => (p.X, p.Y, Stress: section.Stress(axial, moment, p.X, p.Y)))
            .OrderBy(p => p.Stress)
            .ToList();
        s.Agrees("M_x", moment.X, Close);
        s.Agrees("M_y", -moment.Y, Close);
        foreach (var (name, point) in new[] { ("min", ranked[0]), ("max", ranked[^1]) })
        {
            s.Agrees($"sigma_{name}", point.Stress, Close, scale: 1e6);
            Assert.Equal(
                $"{(point.Y > 0 ? "top" : "bottom")}-{(point.X > 0 ? "right" : "left")}",
                s.Code($"corner_{name}")
            );
        }
    }

    private static IEnumerable<(Vector3 At, Vector3 Force)> Along(Solved s, string axis, Vector3 way, double l) =>
        s.Has($"F_{axis}")
            ? [(Vector3.UnitZ * (float)(s.Has("load_x") ? s[$"a_{axis}"] : l), way * (float)s[$"F_{axis}"])]
        : s.Has($"q_{axis}")
            ? Enumerable
                .Range(0, 60)
                .Select(at => (Vector3.UnitZ * (float)((at + 0.5) * l / 60), way * (float)(s[$"q_{axis}"] * l / 60)))
        : [];

    private static List<(Vector3 At, Vector3 Force)> Supported(
        List<(Vector3 At, Vector3 Force)> loads,
        double l,
        bool isSimple
    ) =>
        isSimple
            ?
            [
                .. loads,
                (
                    Vector3.UnitZ * (float)l,
                    loads.Aggregate(Vector3.Zero, (sum, load) => sum - (load.Force * load.At.Z / (float)l))
                ),
            ]
            : loads;

    private static Vector3 Beyond(List<(Vector3 At, Vector3 Force)> loads, double z) =>
        loads
            .Where(load => load.At.Z >= z)
            .Aggregate(Vector3.Zero, (sum, load) =>
                sum + Vector3.Cross(load.At - (Vector3.UnitZ * (float)z), load.Force)
            );
}
