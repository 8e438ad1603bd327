namespace Tutor.Content.Tests.Bars;

public sealed class TorsionTests
{
    // The table of rectangles has three digits.
    private const double Close = 0.005;

    [Fact]
    public void A_hundred_twisted_bars_agree_with_the_theory_of_elasticity()
    {
        foreach (var s in Solved.Seeds("bar-torsion"))
        {
            var (torque, turn, peak, rate) = (0.0, 0.0, 0.0, 0.0);
            for (var j = (int)s["n"]; j >= 1; j--)
            {
                var (constant, modulus) = Section(s, j);
                torque += s[$"m[{j}]"];
                turn += torque * s[$"l[{j}]"] / (s["G"] * constant);
                (peak, rate) = (
                    Math.Max(peak, Math.Abs(torque) / modulus),
                    Math.Max(rate, Math.Abs(torque) / (s["G"] * constant))
                );
                s.Agrees($"T[{j}]", torque);
                s.Agrees($"I_t[{j}]", constant, Close);
                s.Agrees($"tau[{j}]", Math.Abs(torque) / modulus, Close);
            }

            s.Agrees("phi_end", turn, Close, scale: rate);
            s.Agrees("theta_max", rate, Close);
            Assert.Equal(
                (peak <= s["tau_adm"], rate <= s["theta_adm"]),
                (s.Code("strong") == "yes", s.Code("stiff") == "yes")
            );
        }
    }

    private static (double Constant, double Modulus) Section(Solved s, int j)
    {
        switch (s.Code($"shape[{j}]"))
        {
            case "rectangle":
                return SaintVenant.Rectangle(s[$"b[{j}]"], s[$"h[{j}]"]);
            case "ellipse":
                var (minor, major) = (s[$"b[{j}]"] / 2, s[$"h[{j}]"] / 2);
                return SaintVenant.FromStressFunction(
                    (x, y) => 1 - (x * x / (minor * minor)) - (y * y / (major * major)),
                    major,
                    (minor, 0)
                );
            case "triangle":
                var inradius = s[$"a[{j}]"] / Math.Sqrt(12);
                return SaintVenant.FromStressFunction(
                    (x, y) => y < -inradius ? 0 : (y + inradius) * (Math.Pow((2 * inradius) - y, 2) - (3 * x * x)),
                    2 * inradius,
                    (0, -inradius)
                );
            default:
                var outer = Polygons.Circle(0, 0, s[$"d[{j}]"] / 2);
                var round = s.Has($"d_in[{j}]")
                    ? new Polygons(outer, Polygons.Hole(Polygons.Circle(0, 0, s[$"d_in[{j}]"] / 2)))
                    : new Polygons(outer);
                var polar = round.Ix + round.Iy;
                return (polar, 2 * polar / s[$"d[{j}]"]);
        }
    }
}
