using static Tutor.Content.Tests.Columns.Problem;

namespace Tutor.Content.Tests.Columns;

/// <summary>Every numbered variant of the bases, by integration and by Navier's series for the inner panel.</summary>
public sealed class BaseTests
{
    [Fact]
    public void Problem_5_29_bears_on_the_concrete_and_bends_within_its_strength()
    {
        foreach (var problem in All("5.29"))
        {
            var (task, b) = (problem.Task, problem.IsEven ? 0.36 : 0.42);
            var (side, pressure) = (task["B"], problem.N / Math.Pow(task["B"], 2));
            var trapezoid = new Polygons([
                (-b / 2, 0),
                (b / 2, 0),
                (side / 2, (side - b) / 2),
                (-side / 2, (side - b) / 2),
            ]);
            var thickness = Math.Sqrt(6 * pressure * trapezoid.Area * trapezoid.CentroidY / (b * 200e6));

            Assert.InRange(side - Math.Max(Math.Sqrt(problem.N / 7.2e6), b + 0.08), -1e-9, 0.01);
            PlateIs(task, thickness, 1e-6);
        }
    }

    [Fact]
    public void Problem_5_30_sizes_the_plate_for_its_worst_panel()
    {
        foreach (var problem in All("5.30"))
        {
            var task = problem.Task;
            var column = new Polygons(Shapes.Pair(problem.Channel, 2 * task.Cell("profile", "ix")));
            var (b, h, pressure) = (task["b"], task.Cell("profile", "h"), problem.N / (task["B_pl"] * task["L_pl"]));
            var (end, side) = ((task["L_pl"] - b) / 2, ((task["B_pl"] - h) / 2) - task["t_tr"]);

            // Galerkin's coefficients for a panel with one free edge, as the manual prints them.
            double[] ratios = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 2],
                factors = [0.06, 0.074, 0.088, 0.097, 0.107, 0.112, 0.12, 0.126, 0.132];
            var threeSides = end / h < 0.5 ? end * end / 2 : Csv.Along(ratios, end / h, at => factors[at]) * h * h;
            var moment =
                pressure * Math.Max(Math.Max(FourSides(Math.Min(b, h), Math.Max(b, h)), threeSides), side * side / 2);

            task.Agrees("b", 2 * column.Vertices.Max(point => point.X), 0.015);
            task.Agrees("M_pl4", 0.01 * pressure * FourSides(Math.Min(b, h), Math.Max(b, h)), 0.015);
            Assert.InRange(pressure, 0, 9.0001e6);
            Assert.InRange(task["R_y"], 0, task["t_pl"] <= 0.04 ? 220e6 : 210e6);
            PlateIs(task, Math.Sqrt(6 * moment / task["R_y"]), 0.01);
        }
    }

    [Fact]
    public void Problem_5_30_passes_the_force_through_the_traverses_and_their_welds()
    {
        foreach (var problem in All("5.30"))
        {
            var task = problem.Task;
            var (length, b, weld) = (task["L_pl"], task["b"], 0.7 * 180e6);
            var moment = Enumerable
                .Range(0, 201)
                .Select(at => at * b / 400)
                .Max(x =>
                    Math.Abs(
                        (problem.N / 2 / length * Math.Pow((length / 2) - x, 2) / 2) - (problem.N / 4 * ((b / 2) - x))
                    )
                );

            task.Agrees("M_tr", moment);
            Assert.InRange(6 * moment / (task["t_tr"] * Math.Pow(task["h_tr"], 2)), 0, 230e6);
            Assert.InRange(problem.N / (4 * (task["h_tr"] - 0.02) * task["k_f_v"] * weld), 0.1, 1.0001);
            Assert.InRange(problem.N / (2 * (length + (length - b) - 0.03) * task["k_f_h"] * weld), 0.1, 1.0001);
        }
    }

    private static void PlateIs(Solved task, double thickness, double tolerance)
    {
        task.Agrees("t_pl_req", thickness, tolerance);
        Assert.InRange(task["t_pl"] / Math.Max(thickness, 0.02), 1 - tolerance, 1.2);
        Assert.True(
            Math.Abs((thickness / 0.04) - 1) < tolerance || task.Code("ok_plate") == (thickness <= 0.04 ? "yes" : "no"),
            $"{task}: ok_plate"
        );
    }

    /// <summary>
    /// The moment at the centre of a simply supported plate under a unit pressure, with Poisson's ratio 0.3.
    /// </summary>
    private static double FourSides(double shortSide, double longSide)
    {
        var odd = Enumerable.Range(0, 30).Select(at => (2 * at) + 1).ToList();
        return 16
            / Math.Pow(Math.PI, 4)
            * odd.Sum(m =>
                odd.Sum(n =>
                {
                    var (x, y) = (Math.Pow(m / shortSide, 2), Math.Pow(n / longSide, 2));
                    return double.SinPi(m / 2.0)
                        * double.SinPi(n / 2.0)
                        * (x + (0.3 * y))
                        / (m * n * Math.Pow(x + y, 2));
                })
            );
    }
}
