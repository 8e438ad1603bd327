using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Content.Tests.Bars;

public sealed class SectionPropertiesTests
{
    [Fact]
    public void Every_simple_figure_has_the_properties_of_its_outline()
    {
        var table = Solved.Library.Tables.Find("simple-figures")!;
        for (var row = 0; row < table.RowCount; row++)
        {
            var figure = new Polygons(Outlines.Figure(table.Key.Cells[row]));
            (string Column, double Value)[] expected =
            [
                ("k_A", figure.Area),
                ("k_x", figure.CentroidX),
                ("k_y", figure.CentroidY),
                ("k_Ix", figure.Ix),
                ("k_Iy", figure.Iy),
                ("k_Ixy", figure.Ixy),
            ];
            Assert.All(expected, cell =>
                Assert.Equal(cell.Value, table.FindColumn(cell.Column)![row], (5e-4 * Math.Abs(cell.Value)) + 1e-9)
            );
        }
    }

    [Fact]
    public void A_hundred_sections_agree_with_polygon_integration()
    {
        foreach (var s in Solved.Seeds("section-properties"))
        {
            // The outlines of rolled profiles lack their fillets, and thin parts keep the thickness that a midline
            // neglects.
            var (section, tolerance) = s.Code("family") switch
            {
                "figures" => (OfFigures(s), 1e-3),
                "thin" => (OfThinParts(s), 2e-3),
                _ => (OfProfiles(s), 0.02),
            };
            var (ix, iy, ixy) = (section.Ix, section.Iy, section.Ixy);
            var moments = Enumerable
                .Range(-900, 1800)
                .Select(at => at * Math.PI / 1800)
                .Select(angle =>
                    (
                        Angle: angle,
                        Moment: (ix * Math.Pow(Math.Cos(angle), 2))
                            + (iy * Math.Pow(Math.Sin(angle), 2))
                            - (ixy * Math.Sin(2 * angle))
                    )
                )
                .ToList();
            var most = moments.MaxBy(axis => axis.Moment);
            s.Agrees("A", section.Area, tolerance);
            s.Agrees("x_c", section.CentroidX, tolerance);
            s.Agrees("y_c", section.CentroidY, tolerance, scale: 0.1);
            s.Agrees("I_x", ix, 2 * tolerance);
            s.Agrees("I_y", iy, tolerance);
            s.Agrees("I_xy", ixy, tolerance, scale: Math.Sqrt(ix * iy));
            s.Agrees("I_max", most.Moment, tolerance);
            s.Agrees("I_min", moments.Min(axis => axis.Moment), 2 * tolerance);
            s.Agrees("alpha_0", Math.IEEERemainder(most.Angle, Math.PI / 2), 0.004 + tolerance, scale: 1);
            Assert.Equal(Math.Abs(most.Angle) < Math.PI / 4 ? "u" : "v", s.Code("max_axis"));
        }
    }

    [Theory]
    [InlineData("200 deg", "45 deg", "central angle")]
    [InlineData("90 deg", "120 deg", "angle to the vertical")]
    public void An_impossible_angle_is_refused_by_name(string theta, string beta, string cause)
    {
        var data =
            "family=thin;b=34 cm;h=2.2 cm;shell=arc;r=9 cm;delta=0.5 cm;c_2=13 cm;l_3=16 cm;t_3=0.7 cm;strip_side=above"
                .Split(';')
                .Select(pair => pair.Split('='))
                .ToDictionary(pair => pair[0], pair => pair[1]);
        (data["theta"], data["beta"]) = (theta, beta);

        var refusal = Assert.Throws<BadInputException>(() =>
            Variant.FromGiven(Solved.Library.Load("section-properties"), data)
        );

        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    private static Polygons OfFigures(Solved s)
    {
        var (b, h) = (s["b"], s["h"]);
        var cap = Outlines
            .Figure(s.Code("cap"))
            .Mapped((x, y) => (FromSide("cap_side", x * s["b_2"]), h + (y * s["h_2"])));
        var hole = Outlines
            .Figure(s.Code("hole"))
            .Mapped(
                (x, y) =>
                    (
                        s.Has("c") ? s["c"] + ((x - 0.5) * s["b_3"]) : FromSide("hole_side", x * s["b_3"]),
                        s.Has("e") ? s["e"] + ((y - 0.5) * s["h_3"]) : (s.Has("e_0") ? s["e_0"] : 0) + (y * s["h_3"])
                    )
            );
        return new(Polygons.Rectangle(b / 2, h / 2, b, h), cap, Polygons.Hole(hole));

        double FromSide(string side, double x) => s.Code(side) == "left" ? x : b - x;
    }

    private static Polygons OfThinParts(Solved s)
    {
        var (b, h, r, wall) = (s["b"], s["h"], s["r"], s["delta"]);
        var (halfAngle, centre) = s.Has("theta")
            ? (s["theta"], h - (r * Math.Cos(s["theta"])))
            : (Math.PI, h + r + (wall / 2));
        var shell = Outlines.RingSector(r, wall, halfAngle).Moved(s["c_2"], centre);
        var strip = Polygons
            .Rectangle(0, s["l_3"] / 2, s["t_3"], s["l_3"])
            .Turned(-double.RadiansToDegrees(s["beta"]))
            .Mapped((x, y) => (b + x, s.Code("strip_side") == "above" ? h + y : -y));
        return new(Polygons.Rectangle(b / 2, h / 2, b, h), shell, strip);
    }

    private static Polygons OfProfiles(Solved s)
    {
        var (b, h) = (s["b"], s["h"]);
        var (depth, flange, web, thick) = (
            s.Cell("member", "h"),
            s.Cell("member", "b"),
            s.Cell("member", "s"),
            s.Cell("member", "t")
        );
        var taper = 0.05 * (flange - web);
        (double X, double Y)[] lower = [(0, 0), (flange, 0), (flange, thick - taper), (web, thick + taper)];
        (double X, double Y)[] channel =
        [
            .. lower,
            .. Enumerable.Reverse(lower).Select(point => (point.X, depth - point.Y)),
        ];
        var post = s.Code("post") switch
        {
            "i-beam" => Outlines.IBeam(depth, flange, web, thick).Moved(flange / 2, h + (depth / 2)),
            "channel" => channel.Moved(0, h),
            _ => channel.Mapped((x, y) => (y, x + h)),
        };
        var (flat, upright, t) = (Leg("long-flat"), Leg("long-upright"), s.Cell("corner", "t"));
        (double X, double Y)[] angle = [(0, 0), (flat, 0), (flat, t), (t, t), (t, upright), (0, upright)];
        return new(
            Polygons.Rectangle(b / 2, h / 2, b, h),
            post,
            angle.Mapped((x, y) => (b - x, s.Code("angle_side") == "above" ? h + y : -y))
        );

        double Leg(string longWhen) => s.Cell("corner", s.Code("legs") == longWhen ? "B" : "b");
    }
}
