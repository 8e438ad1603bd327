using Tutor.Formulas.Tables;

namespace Tutor.Content.Tests.Bars;

public sealed class FatigueTests
{
    [Fact]
    public void A_hundred_shafts_agree_and_end_on_a_safe_diameter()
    {
        foreach (var s in Solved.Seeds("shaft-fatigue"))
        {
            var (d, pass) = (s["d_0"], 1);
            for (; Safety(s, d) < s["n_0"]; pass++)
            {
                s.Agrees($"n[{pass}]", Safety(s, d));
                var needed = d * Math.Cbrt(s["n_0"] / Safety(s, d));
                d = Values(Table("normal-sizes"), "size").First(size => size >= needed);
                s.Agrees($"d[{pass + 1}]", d);
            }

            s.Agrees($"n[{pass}]", Safety(s, d));
            Assert.False(s.Has($"n[{pass + 1}]"));
        }
    }

    /// <summary>The ellipse of Gough and Pollard, from each cycle's share of its endurance limit.</summary>
    private static double Safety(Solved s, double d)
    {
        var strength = s.Cell("steel", "sigma_u");
        var surface = Read(
            "fatigue-surface",
            s.Code("finish") == "rough" ? "beta_rough_turned" : $"beta_{s.Code("finish")}",
            strength
        );
        var (bending, twisting) = strength switch
        {
            < 520e6 => (0, 0),
            < 700e6 => (0.05, 0),
            < 1000e6 => (0.1, 0.05),
            _ => (0.2, 0.1),
        };
        var size = s.Code("steel").Contains("Kh", StringComparison.Ordinal)
            ? "eps_bending_alloy"
            : "eps_bending_carbon";
        return 1 / double.Hypot(Share("M", "sigma", size, bending), Share("T", "tau", "eps_torsion", twisting) / 2);

        double Share(string load, string stress, string sizeColumn, double psi)
        {
            var (high, low) = (s[$"{load}_max"], s[$"{load}_min"]);
            var weight = Concentration(s, stress) / Read("fatigue-size", sizeColumn, d) / surface;
            return 16
                * ((weight * (high - low)) + (psi * (high + low)))
                / (Math.PI * d * d * d)
                / s.Cell("steel", $"{stress}_r");
        }
    }

    private static double Concentration(Solved s, string stress)
    {
        if (s.Code("notch") == "keyway")
        {
            return s[$"K_{stress}_key"];
        }

        var table = Table($"fatigue-{s.Code("notch")}");
        var row = table.Key.Cells.ToList().IndexOf($"{s.Code("step_ratio")}/{s.Code("radius_ratio")}");
        return Between(
            [
                .. ((int[])[250, 500, 750, 1000]).Select(yield =>
                    (yield * 1e6, table.FindColumn($"K_{stress}_y{yield}")![row])
                ),
            ],
            s.Cell("steel", "sigma_y")
        );
    }

    private static double Read(string name, string column, double at) =>
        Between([.. Values(Table(name), Table(name).Key.Name).Zip(Values(Table(name), column))], at);

    private static double Between(List<(double X, double Y)> points, double at)
    {
        var (low, high) = points.Zip(points.Skip(1)).First(pair => pair.Second.X >= at - 1e-12);
        return double.Lerp(low.Y, high.Y, (at - low.X) / (high.X - low.X));
    }

    private static Table Table(string name) => Solved.Library.Tables.Find(name)!;

    private static IEnumerable<double> Values(Table table, string column) =>
        Enumerable.Range(0, table.RowCount).Select(row => table.FindColumn(column)![row]);
}
