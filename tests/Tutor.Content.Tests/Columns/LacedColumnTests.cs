using Tutor.Content.Tests.Bars;
using static Tutor.Content.Tests.Columns.Problem;

namespace Tutor.Content.Tests.Columns;

/// <summary>Every numbered variant of the laced columns, as trusses whose diagonals stretch.</summary>
public sealed class LacedColumnTests
{
    private const double Slope = Math.PI / 4;

    [Fact]
    public void Problem_5_9_takes_four_angles()
    {
        foreach (var problem in All("5.9"))
        {
            var (angle, b) = (Shapes.Angle(problem.Task, "profile"), problem.L / 10);
            var section = new Polygons([
                .. Enumerable.Range(0, 4).Select(corner => angle.Moved(-b / 2, -b / 2).Turned(90 * corner)),
            ]);
            var diagonal = new Diagonal(problem, "50x5", b, Slope);

            // The norm adds the give of both pairs of faces, as if a single face were laced.
            var slenderness = Math.Max(
                Snip.Laced(0.7 * problem.L / Shapes.RadiusX(section), section.Area, diagonal.Area, Slope, 1),
                b / Shapes.LeastRadius(angle)
            );

            problem.Designs(problem.N / problem.Capacity(section.Area, slenderness), section.Area, Rolled);
            problem.Passes("stab_d", diagonal.ForceUnder(problem.N, slenderness) / diagonal.Capacity, Rolled);
        }
    }

    [Fact]
    public void Problem_5_11_is_equally_stable_with_its_diagonals_welded()
    {
        foreach (var problem in All("5.11"))
        {
            var (beam, b) = (Shapes.IBeam(problem.Task, "profile"), problem.Task["b"]);
            var (section, diagonal) = (new Polygons(Shapes.Pair(beam, b)), new Diagonal(problem, "50x5", b, Slope));
            var (aboutX, aboutY) = (problem.L / Shapes.RadiusX(section), diagonal.Slenderness(section, 2));

            problem.Passes("stab_x", problem.N / problem.Capacity(section.Area, aboutX), Rolled);
            problem.Passes("stab_y", problem.N / problem.Capacity(section.Area, aboutY), Rolled);
            problem.Passes(
                "stab_b",
                problem.N / problem.Capacity(section.Area, b / Shapes.RadiusY(new Polygons(beam))),
                Rolled
            );
            problem.Passes("stab_d", diagonal.ForceUnder(problem.N, aboutY) / diagonal.Capacity, Rolled);
            Assert.InRange(aboutY / aboutX, 0.95, 1.02);
            WeldsHold(problem, diagonal.ForceUnder(problem.N, aboutY));
        }
    }

    [Fact]
    public void Problem_5_13_takes_three_tubes()
    {
        foreach (var problem in All("5.13"))
        {
            var (task, b) = (problem.Task, 0.15 * problem.L);
            (double X, double Y)[] corners = [(0, 0), (b, 0), (b / 2, b * Math.Sqrt(0.75))];
            var section = new Polygons([.. corners.SelectMany(at => Shapes.Tube(task, "profile", at.X, at.Y))]);
            var (area, diagonal) = (section.Area, new Polygons(Shapes.Tube(task, "diagonal")));

            // A face resists a shear by the squared cosine of its angle to it.
            var faces = Enumerable.Range(0, 3).Sum(face => Math.Pow(double.CosPi(face / 3.0), 2));
            var slenderness = Math.Max(
                Snip.Laced(2 * problem.L / Shapes.RadiusY(section), area, diagonal.Area, Slope, faces),
                b / Shapes.RadiusX(new Polygons(Shapes.Tube(task, "profile")))
            );
            var force =
                0.8 * Snip.NotionalShear(problem.N, Snip.Phi(slenderness, problem.Ry), problem.Ry) / Math.Sin(Slope);

            problem.Designs(problem.N / problem.Capacity(area, slenderness), area, Tabulated);
            problem.Passes(
                "stab_d",
                force / problem.Capacity(diagonal.Area, b / Math.Sin(Slope) / Shapes.RadiusX(diagonal)),
                Tabulated
            );
        }
    }

    [Fact]
    public void Problem_5_20_takes_the_lesser_of_two_capacities()
    {
        foreach (var problem in All("5.20"))
        {
            var (shaft, slenderness, diagonal) = Zigzag(problem, 2, "63x5", 30);
            var byLacing = diagonal.Capacity / diagonal.ForceUnder(1, slenderness);

            problem.Task.Agrees("N_u", shaft, Rolled);
            problem.Task.Agrees("N_lacing", byLacing, Rolled);
            problem.Task.Agrees("N_max", Math.Min(shaft, byLacing), Rolled);
        }
    }

    [Fact]
    public void Problem_5_23_checks_a_diagonal_of_the_shaft_at_its_capacity()
    {
        foreach (var problem in All("5.23"))
        {
            var (shaft, slenderness, diagonal) = Zigzag(problem, 2.5, "56x5", 40);

            problem.Task.Agrees("N_u", shaft, Rolled);
            problem.Checks("stab_d", diagonal.ForceUnder(shaft, slenderness) / diagonal.Capacity, Rolled);
            WeldsHold(problem, diagonal.ForceUnder(shaft, slenderness));
        }
    }

    private static (double Capacity, double Slenderness, Diagonal Diagonal) Zigzag(
        Problem problem,
        double radii,
        string angle,
        double degrees
    )
    {
        var b = radii * problem.Task.Cell("profile", "ix");
        var (section, diagonal) = (
            new Polygons(Shapes.Pair(problem.Beam, b)),
            new Diagonal(problem, angle, b, double.DegreesToRadians(degrees))
        );
        var slenderness = Math.Max(0.7 * problem.L / Shapes.RadiusX(section), diagonal.Slenderness(section, 0.7));
        return (problem.Capacity(section.Area, slenderness), slenderness, diagonal);
    }

    private static void WeldsHold(Problem problem, double force)
    {
        foreach (var (side, share) in new[] { ("heel", 0.7), ("toe", 0.3) })
        {
            var length = share * force / (problem.Task["k_f"] * Snip.Fillet(problem, isManual: true));
            problem.Task.Agrees($"l_w_req_{side}", length, Rolled);
            Assert.InRange(problem.Task[$"l_w_{side}"] - 0.01, Math.Max(0.97 * length, 0.0399), 1);
        }
    }

    /// <summary>A single angle across a face <paramref name="Width"/> wide.</summary>
    private sealed record Diagonal(Problem Problem, string Name, double Width, double ToBranch)
    {
        public double Area => new Polygons(Outline).Area;

        public double Capacity =>
            0.75 * Problem.Capacity(Area, Width / Math.Sin(ToBranch) / Shapes.LeastRadius(Outline));

        private (double X, double Y)[] Outline =>
            Problem.Task.Code("angle") == Name
                ? Shapes.Angle(Problem.Task, "angle")
                : throw new InvalidOperationException($"The diagonal is not {Name}.");

        public double Slenderness(Polygons section, double mu) =>
            Snip.Laced(mu * Problem.L / Shapes.RadiusY(section), section.Area, Area, ToBranch, 2);

        public double ForceUnder(double force, double slenderness) =>
            Snip.NotionalShear(force, Snip.Phi(slenderness, Problem.Ry), Problem.Ry) / 2 / Math.Sin(ToBranch);
    }
}
