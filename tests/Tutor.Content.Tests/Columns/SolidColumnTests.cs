using Tutor.Content.Tests.Bars;
using static Tutor.Content.Tests.Columns.Problem;

namespace Tutor.Content.Tests.Columns;

/// <summary>Every numbered variant of the solid columns, against integrated outlines and table 72.</summary>
public sealed class SolidColumnTests
{
    [Fact]
    public void Problem_5_1_takes_a_stable_beam_of_each_series_and_names_the_lightest()
    {
        var served = new List<int>();
        foreach (var problem in All("5.1"))
        {
            var (task, areas) = (problem.Task, new Dictionary<string, double>());
            foreach (var (suffix, series) in new[] { ("_B", "normal"), ("_Sh", "wide"), ("_K", "column") })
            {
                var section = new Polygons(Shapes.WideBeam(task, $"profile{suffix}"));
                Assert.Contains(suffix[1..], task.Code($"profile{suffix}"), StringComparison.Ordinal);
                problem.Designs(problem.N / problem.Capacity(section, 1, 1), section.Area, Tabulated, suffix);
                areas[series] = section.Area;
            }

            if (task.Has("profile"))
            {
                var section = new Polygons(Shapes.IBeam(task, "profile"));
                problem.Designs(problem.N / problem.Capacity(section, 1, 1), section.Area, Rolled);
                areas["ordinary"] = section.Area;
                served.Add(problem.Number);
            }

            Assert.InRange(areas[task.Code("lightest_series")] / areas.Values.Min(), 1, 1.005);
        }

        Assert.Equal([1, 5, 54, 55, 56, 57], served);
    }

    [Fact]
    public void Problem_5_2_is_stable_as_a_whole_and_in_its_plates()
    {
        foreach (var problem in All("5.2"))
        {
            var task = problem.Task;
            var section = Shapes.ThreePlates(task["b_f"], task["t_f"], task["h_w"], task["t_w"]);
            var capacity = problem.Capacity(section, 0.7, 0.7);
            var (flange, web) = Plates(problem, section, 0.7, task["b_f"] / task["t_f"], task["h_w"] / task["t_w"]);
            var flow =
                Shear(problem, section, capacity, problem.N) * section.StaticMomentAbove(task["h_w"] / 2) / section.Ix;

            problem.Designs(problem.N / (1.05 * capacity), section.Area, Tabulated);
            problem.Passes("flange", flange, 0.002);
            problem.Passes("web", web, 0.002);
            task.Agrees("k_f_req", flow / (2 * 1.05 * Snip.Fillet(problem, isManual: false)), Tabulated);
        }
    }

    [Fact]
    public void Problem_5_3_carries_half_the_force_on_a_tube()
    {
        foreach (var problem in All("5.3"))
        {
            var section = new Polygons(Shapes.Tube(problem.Task, "profile"));

            problem.Designs(problem.N / 2 / problem.Capacity(section, 0.7, 0.7), section.Area, Tabulated);
            Assert.InRange(
                problem.Task.Cell("profile", "D") / 2 / problem.Task.Cell("profile", "t"),
                1,
                Math.PI * Math.Sqrt(Snip.E / problem.Ry)
            );
        }
    }

    [Fact]
    public void Problem_5_4_takes_three_beams_and_welds_them()
    {
        foreach (var problem in All("5.4"))
        {
            var beam = Shapes.IBeam(problem.Task, "profile");
            var section = Shapes.Linked(problem.Task, beam, beam.Turned(90));
            var capacity = problem.Capacity(section, 0.7, 0.7);
            var flow = Shear(problem, section, capacity, problem.N) * OuterBeamFlow(problem, section);

            problem.Designs(problem.N / capacity, section.Area, Rolled);
            problem.Task.Agrees("k_f_req", flow / (2 * Snip.Fillet(problem, isManual: false)), Rolled);
        }
    }

    [Theory]
    [InlineData("5.5")]
    [InlineData("5.6")]
    public void Problems_5_5_and_5_6_weld_two_profiles_into_a_box(string number)
    {
        foreach (var problem in All(number))
        {
            var task = problem.Task;

            // Turned so that its heel points left, an angle's toes end on the square's diagonal.
            var section = Shapes.Box(
                number == "5.5" ? Shapes.Angle(task, "profile").Turned(-45) : Shapes.Channel(task)
            );
            var capacity = problem.Capacity(section, 0.7, 0.7);
            var upright = new Polygons([
                .. section.Vertices.Chunk(section.Vertices.Count() / 2).Select(half => half.Turned(90)),
            ]);

            problem.Designs(problem.N / capacity, section.Area, Rolled);
            task.Agrees(
                "t_weld_req",
                Shear(problem, section, capacity, problem.N)
                    * upright.StaticMomentAbove(0)
                    / upright.Ix
                    / (0.58 * problem.Ry),
                Rolled
            );
        }
    }

    [Fact]
    public void Problem_5_14_gives_the_capacity_and_checks_a_6_mm_weld()
    {
        foreach (var problem in All("5.14"))
        {
            var d = problem.IsEven ? 0.012 : 0.014;
            var section = Square(d);
            var capacity = problem.Capacity(section, 1, 1);
            var leg =
                Shear(problem, section, capacity, capacity)
                * section.StaticMomentAbove(14 * d)
                / section.Ix
                / (2 * Snip.Fillet(problem.Task, isManual: true, 180e6));

            problem.Task.Agrees("N_u", capacity, Tabulated);
            problem.Task.Agrees("k_f_req", leg, 0.002);
            Assert.Equal(leg <= 0.006 ? "yes" : "no", problem.Task.Code("ok_weld"));
        }
    }

    [Fact]
    public void Problem_5_15_boxes_channels_30_or_24()
    {
        foreach (var problem in All("5.15"))
        {
            Assert.Equal(problem.IsEven ? "30" : "24", problem.Task.Code("profile"));
            problem.Task.Agrees("N_u", problem.Capacity(Shapes.Box(Shapes.Channel(problem.Task)), 1, 2), Rolled);
        }
    }

    [Fact]
    public void Problem_5_16_boxes_two_beams() =>
        Assert.All(All("5.16"), problem =>
            problem.Task.Agrees("N_u", problem.Capacity(Shapes.Box(problem.Beam), 0.7, 0.7), Rolled)
        );

    [Fact]
    public void Problem_5_17_holds_three_beams_in_one_plane() =>
        Assert.All(All("5.17"), problem =>
            problem.Task.Agrees("N_u", problem.Capacity(ThreeBeams(problem), 0.7, 2), Rolled)
        );

    [Fact]
    public void Problem_5_18_links_two_beams_by_a_plate()
    {
        foreach (var problem in All("5.18"))
        {
            var section = Shapes.Linked(
                problem.Task,
                problem.Beam,
                Polygons.Rectangle(0, 0, problem.Task.Cell("profile", "h"), PlateLikeWeb(problem))
            );
            var capacity = problem.Capacity(section, 1, 2);
            var flow = Shear(problem, section, capacity, capacity) * OuterBeamFlow(problem, section);

            problem.Task.Agrees("N_u", capacity, Rolled);
            problem.Task.Agrees("k_f_req", flow / (2 * Snip.Fillet(problem.Task, isManual: true, 180e6)), Rolled);
        }
    }

    [Fact]
    public void Problem_5_21_closes_two_beams_by_plates()
    {
        foreach (var problem in All("5.21"))
        {
            var (b, t) = (2.5 * problem.Task.Cell("profile", "ix"), PlateLikeWeb(problem));
            var plate = Polygons.Rectangle(0, (problem.Task.Cell("profile", "h") + t) / 2, b, t);

            problem.Task.Agrees(
                "N_u",
                problem.Capacity(new Polygons([.. Shapes.Pair(problem.Beam, b), plate, plate.Turned(180)]), 1, 1),
                Rolled
            );
        }
    }

    [Fact]
    public void Problem_5_24_sways_across_the_rack_about_the_strong_axis()
    {
        foreach (var problem in All("5.24"))
        {
            var section = new Polygons(Shapes.WideBeam(problem.Task, "profile"));

            problem.Designs(
                3e3 * problem.OfGirders("q") * problem.OfGirders("l") / problem.Capacity(section, 2, 0.7),
                section.Area,
                Tabulated
            );
        }
    }

    [Fact]
    public void Problem_5_25_checks_a_channel_box() =>
        Assert.All(All("5.25"), problem =>
            problem.Checks("stab", problem.N / problem.Capacity(Shapes.Box(problem.Channel), 1, 1), Rolled)
        );

    [Fact]
    public void Problem_5_26_checks_a_welded_column_and_its_plates()
    {
        foreach (var problem in All("5.26"))
        {
            var section = Square(problem.OfGirders("t") / 1000);
            var (flange, web) = Plates(problem, section, 1, 30, 56);

            problem.Checks("stab", problem.N / problem.Capacity(section, 1, 1), Tabulated);
            problem.Checks("flange", flange, 0.002);
            problem.Checks("web", web, 0.002);
        }
    }

    [Fact]
    public void Problem_5_27_checks_three_beams() =>
        Assert.All(All("5.27"), problem =>
            problem.Checks("stab", problem.N / problem.Capacity(ThreeBeams(problem), 0.7, 0.7), Rolled)
        );

    private static Polygons Square(double d) => Shapes.ThreePlates(30 * d, d, 28 * d, d / 2);

    private static Polygons ThreeBeams(Problem problem) =>
        Shapes.Linked(problem.Task, problem.Beam, problem.Beam.Turned(90));

    private static double PlateLikeWeb(Problem problem) =>
        Math.Floor((1000 * problem.Task.Cell("profile", "s")) + 0.501) / 1000;

    private static double Shear(Problem problem, Polygons section, double capacity, double force) =>
        Snip.NotionalShear(force, capacity / (section.Area * problem.Ry), problem.Ry);

    /// <summary>The shear flow between the link and an outer beam under a unit shear.</summary>
    private static double OuterBeamFlow(Problem problem, Polygons section) =>
        new Polygons(Shapes.IBeam(problem.Task, "profile")).Area
        * (problem.Task.Cell("profile", "h") + problem.Task.Cell("profile", "s"))
        / 2
        / section.Iy;

    /// <summary>The utilisations of a flange and of the web by tables 29* and 27*.</summary>
    private static (double Flange, double Web) Plates(
        Problem problem,
        Polygons section,
        double mu,
        double flange,
        double web
    )
    {
        var root = Math.Sqrt(problem.Ry / Snip.E);
        var slenderness = root * mu * problem.L / Math.Min(Shapes.RadiusX(section), Shapes.RadiusY(section));
        return (
            root * flange / 2 / (0.36 + (0.1 * Math.Clamp(slenderness, 0.8, 4))),
            root
                * web
                / (
                    slenderness < 2
                        ? 1.3 + (0.15 * slenderness * slenderness)
                        : Math.Min(1.2 + (0.35 * slenderness), 2.3)
                )
        );
    }
}
