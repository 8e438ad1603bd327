namespace Tutor.Content.Tests.Bars;

public sealed class CriticalForceTests
{
    [Fact]
    public void A_hundred_columns_agree_with_closed_forms_and_cover_every_law()
    {
        var laws = new HashSet<string>();
        foreach (var s in Solved.Seeds("column-critical-force"))
        {
            var section = BarSection.Of(s);
            var (aboutX, aboutY) = (Euler(s, "ends_x", section.Ix), Euler(s, "ends_y", section.Iy));
            var elastic = Math.Min(aboutX, aboutY) / section.Area;
            var slenderness = Math.PI * Math.Sqrt(s["E"] / elastic);
            var (law, stress) = (s.Code("material"), slenderness) switch
            {
                ("St3", < 40) => ("yield", 240e6),
                ("St3", < 100) => ("steel line", (310 - (1.14 * slenderness)) * 1e6),
                ("pine", < 110) => ("timber line", (29.3 - (0.194 * slenderness)) * 1e6),
                ("cast-iron", < 80) => ("parabola", (776 - (slenderness * (12 - (0.053 * slenderness)))) * 1e6),
                _ => ("Euler", elastic),
            };
            laws.Add(law);
            Assert.Equal(aboutX < aboutY ? "x" : "y", s.Code("weak_axis"));
            s.Agrees("F_cr", stress * section.Area, 1e-4);
            s.Agrees("n_st", stress * section.Area / s["F"], 1e-4);

            var drilled =
                s.Has("member") ? s.Cell("member", "s")
                : s.Has("t") ? 2 * s["t"]
                : section.Points.Max(point => 2 * point.X);
            s.Agrees("sigma", s["F"] / (section.Area - (s["d_0"] * drilled)), 1e-4);
        }

        Assert.Equal(5, laws.Count);
    }

    private static double Euler(Solved s, string ends, double inertia)
    {
        var halfWave =
            s["l"]
            * s.Code(ends) switch
            {
                "fixed-free" => 2,
                "fixed-pinned" => 0.7,
                "fixed-fixed" => 0.5,
                _ => 1,
            };
        return s["E"] * inertia * Math.Pow(Math.PI / halfWave, 2);
    }
}
