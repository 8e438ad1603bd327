using static Tutor.Content.Tests.Columns.Problem;

namespace Tutor.Content.Tests.Columns;

/// <summary>
/// Every numbered variant of the battened columns, as frames with hinges at the middle of each member.
/// </summary>
public sealed class BattenedColumnTests
{
    [Theory]
    [InlineData("5.7", 0.7, 0.7)]
    [InlineData("5.8", 0.5, 0.5)]
    [InlineData("5.10", 1, 2)]
    [InlineData("5.12", 0.7, 2)]
    public void A_design_is_stable_about_both_axes_and_its_battens_hold(string number, double muX, double muY)
    {
        foreach (var problem in All(number))
        {
            var task = problem.Task;
            var branch = number == "5.7" ? Shapes.IBeam(task, "profile") : Shapes.Channel(task);
            var shaft = new Shaft(problem, branch, task["b"], task["l_s"], task["h_s"], task["t_s"]);
            var (aboutX, aboutY) = (shaft.AboutX(muX), shaft.AboutY(muY));

            problem.Passes("stab_x", problem.N / shaft.Capacity(aboutX), Rolled);
            problem.Passes("stab_y", problem.N / shaft.Capacity(aboutY), Rolled);
            task.Agrees("mass", 7850 * shaft.Section.Area * problem.L, Rolled);
            Assert.InRange(aboutY, 0, 1.03 * aboutX);
            Assert.InRange(2 * shaft.Section.Vertices.Min(point => Math.Abs(point.X)), 0.097, 2);
            Assert.InRange((shaft.Pitch - shaft.Depth) / Shapes.RadiusY(new Polygons(branch)), 0, 40);
            problem.Passes(
                "weld",
                shaft.WeldUtilisation(Snip.NotionalShear(problem.N, Snip.Phi(aboutY, problem.Ry), problem.Ry)),
                Rolled
            );
        }
    }

    [Fact]
    public void Problem_5_12_may_be_designed_of_I_beams()
    {
        foreach (var problem in All("5.12").Where(one => one.Number % 5 == 0))
        {
            var task = Solved.Picking("column-mixed-ends", problem.Number, "branches = i-beams");
            var shaft = new Shaft(
                problem,
                Shapes.IBeam(task, "profile_I"),
                task["b_I"],
                task["l_s_I"],
                task["h_s_I"],
                task["t_s_I"]
            );

            task.Agrees("u_stab_x_I", problem.N / shaft.Capacity(shaft.AboutX(0.7)), Rolled);
            task.Agrees("u_stab_y_I", problem.N / shaft.Capacity(shaft.AboutY(2)), Rolled);
            Assert.InRange(Math.Max(task["u_stab_x_I"], task["u_stab_y_I"]), 0, 1);
            Assert.False(task.Has("profile"));
        }
    }

    [Fact]
    public void Problem_5_19_gives_the_capacity_of_the_stated_battens()
    {
        foreach (var problem in All("5.19"))
        {
            var b = Spacing(problem, 2);
            var shaft = new Shaft(problem, problem.Beam, b, 3 * b, b / 2, 0.008);

            problem.Task.Agrees("N_u", shaft.Capacity(Math.Max(shaft.AboutX(1), shaft.AboutY(1))), Rolled);
        }
    }

    [Fact]
    public void Problem_5_22_welds_the_battens_for_the_shaft_at_its_capacity()
    {
        foreach (var problem in All("5.22"))
        {
            var (task, b) = (problem.Task, Spacing(problem, 2.2));
            var shaft = new Shaft(problem, problem.Beam, b, (2.5 * b) + task["h_s"], task["h_s"], task["t_s"]);

            task.Agrees("N_u", shaft.Capacity(Math.Max(shaft.AboutX(0.7), shaft.AboutY(0.7))), Rolled);
            problem.Passes(
                "weld",
                shaft.WeldUtilisation(Snip.NotionalShear(shaft.Section.Area * problem.Ry, 1, problem.Ry)),
                Rolled
            );
        }
    }

    [Fact]
    public void Problem_5_28_checks_both_planes()
    {
        foreach (var problem in All("5.28"))
        {
            var b = 2 * problem.Task.Cell("profile", "ix");
            var shaft = new Shaft(problem, problem.Channel, b, 4.5 * b, b / 2, 0.008);

            problem.Checks("stab_x", problem.N / shaft.Capacity(shaft.AboutX(0.7)), Rolled);
            problem.Checks("stab_y", problem.N / shaft.Capacity(shaft.AboutY(0.7)), Rolled);
        }
    }

    private static double Spacing(Problem problem, double radii) =>
        Math.Floor((100 * radii * problem.Task.Cell("profile", "ix")) + 0.501) / 100;

    private sealed record Shaft(
        Problem Problem,
        (double X, double Y)[] Branch,
        double Spacing,
        double Pitch,
        double Depth,
        double Thickness
    )
    {
        public Polygons Section { get; } = new(Shapes.Pair(Branch, Spacing));

        public double AboutX(double mu) => mu * Problem.L / Shapes.RadiusX(Section);

        public double AboutY(double mu) =>
            Snip.Battened(
                mu * Problem.L / Shapes.RadiusY(Section),
                new Polygons(Branch),
                Spacing,
                Pitch,
                Depth,
                Thickness
            );

        public double Capacity(double slenderness) => Problem.Capacity(Section.Area, slenderness);

        /// <summary>
        /// Each of four branch faces takes a quarter of the shear, half a pitch above the joint and half a pitch below.
        /// </summary>
        public double WeldUtilisation(double shear)
        {
            var moment = 2 * (shear / 4) * (Pitch / 2);
            var line = new Polygons(Polygons.Rectangle(0, 0, Problem.Task["k_f"], Depth));
            return double.Hypot(moment / (Spacing / 2) / line.Area, moment * (Depth / 2) / line.Ix)
                / Snip.Fillet(Problem, isManual: true);
        }
    }
}
