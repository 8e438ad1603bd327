using Tutor.Engine.Solving;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests.Bars;

public sealed class PurlinTests
{
    private static readonly Dictionary<string, string> Tables = new()
    {
        ["i-beam"] = "i-beams",
        ["channel"] = "channels",
        ["timber"] = "timber-beams",
        ["z"] = "z-profiles",
    };

    [Fact]
    public void A_hundred_purlins_are_the_lightest_that_pass()
    {
        foreach (var s in Solved.Seeds("purlin-oblique-bending"))
        {
            var table = Solved.Library.Tables.Find(Tables[s.Code("family")])!;
            var (weight, l) = (s["q"] * s["l"], s["l"]);
            var moment =
                s.Code("scheme") == "overhang"
                    ? weight * l / 2
                    : ((weight + (s.Has("F") ? s["F"] : 0)) / 2 * l / 2) - (weight / 2 * l / 4);
            var best = Enumerable
                .Range(0, table.RowCount)
                .Where(row => Stress(row) <= s["R"])
                .MinBy(row => table.FindColumn("A")![row]);
            s.Agrees("M_max", moment);
            Assert.Equal(table.Key.Cells[best], s.Code("profile"));
            s.Agrees("sigma", Stress(best), 0.005);

            double Stress(int row) => moment * PerUnitMoment(s, column => table.FindColumn(column)![row]);
        }
    }

    [Fact]
    public void The_manuals_second_example_takes_the_Z_section_number_8()
    {
        var sheet = Solved.Library.Load("purlin-oblique-bending");
        var given = new Dictionary<string, string>
        {
            ["l"] = "2 m",
            ["q"] = "0.4 tf/m",
            ["alpha"] = "30 deg",
            ["R"] = "1200 kgf/cm^2",
            ["family"] = "z",
        };
        var solution = Solution.Of(Variant.FromGiven(sheet, given));
        Assert.Equal("8", solution.ValueOf(solution.Steps.Single(step => step.Id == "profile"))?.Code);
    }

    /// <summary>A Z-section is turned to its principal axes, as in the manual, and every corner is tried.</summary>
    private static double PerUnitMoment(Solved s, Func<string, double> cell)
    {
        if (s.Code("family") != "z")
        {
            return (Math.Cos(s["alpha"]) / cell("Wx")) + (Math.Sin(s["alpha"]) / cell("Wy"));
        }

        var (sin, cos) = Math.SinCos(Math.Atan(cell("tan_alpha")));
        var fromPrincipal = (s.Code("flange") == "up" ? s["alpha"] : -s["alpha"]) - Math.Atan(cell("tan_alpha"));
        return Outlines
            .Zed(cell("h"), cell("b"), cell("s"), cell("t"))
            .Max(p =>
                Math.Abs(
                    (((p.X * sin) + (p.Y * cos)) * Math.Cos(fromPrincipal) / cell("Imax"))
                        + (((p.X * cos) - (p.Y * sin)) * Math.Sin(fromPrincipal) / cell("Imin"))
                )
            );
    }
}
