namespace Tutor.Content.Tests.FirstTasks;

public class ColumnTests
{
    private static readonly Dictionary<string, double> Mu = new()
    {
        ["fixed-free"] = 2,
        ["pinned-pinned"] = 1,
        ["fixed-pinned"] = 0.7,
        ["fixed-fixed"] = 0.5,
    };

    [Fact]
    public void The_eccentric_column_agrees_with_polygon_integration()
    {
        foreach (var column in Solved.Seeds("column-eccentric"))
        {
            var section = SteppedSection(column);
            var (centre, area, ix, iy) = (section.CentroidX, section.Area, section.Ix, section.Iy);
            List<double> UnitStresses(double x, double y) =>
                [
                    .. section.Vertices.Select(point =>
                        -((1 / area) + (x * (point.X - centre) / iy) + (y * point.Y / ix))
                    ),
                ];

            var stresses = UnitStresses(column["x_load"] - centre, column["y_load"]);

            column.Agrees("sigma_A", column["F"] * stresses.Min());
            column.Agrees("sigma_B", column["F"] * stresses.Max());
            column.Agrees(
                "F_adm",
                column["gamma_c"] * Math.Min(column["R_c"] / -stresses.Min(), column["R_t"] / stresses.Max())
            );

            // A force at a vertex of the kern just brings the outline to zero stress.
            Assert.All(Enumerable.Range(1, 6), vertex =>
                Assert.Equal(0, UnitStresses(column[$"x_k[{vertex}]"], column[$"y_k[{vertex}]"]).Max(), 1e-6)
            );
        }
    }

    [Fact]
    public void The_allowable_load_agrees_with_polygon_integration_and_the_laws_of_buckling()
    {
        foreach (var post in Solved.Seeds("column-allowable-load"))
        {
            var section = post.Code("section") switch
            {
                "square" => new Polygons(Polygons.Rectangle(0, 0, post["a"], post["a"])),
                "rectangle" => new Polygons(Polygons.Rectangle(0, 0, post["b"], post["h"])),
                "circle" => new Polygons(Polygons.Circle(0, 0, post["d"] / 2)),
                _ => new Polygons(
                    Polygons.Circle(0, 0, post["d"] / 2),
                    Polygons.Hole(Polygons.Circle(0, 0, post["d_in"] / 2))
                ),
            };
            var (length, inertia) = (Mu[post.Code("ends")] * post["l"], Math.Min(section.Ix, section.Iy));
            var slenderness = length / Math.Sqrt(inertia / section.Area);
            var (limit, a, b) = post.Code("material") == "wood" ? (110, 29.3e6, 0.194e6) : (100, 310e6, 1.14e6);

            post.Agrees("lambda_max", slenderness, 1e-4);
            post.Agrees(
                "P_cr",
                slenderness >= limit
                    ? Math.PI * Math.PI * post["E"] * inertia / length / length
                    : (a - (b * slenderness)) * section.Area,
                1e-4
            );
            Assert.InRange(post["n_st"], 1.3, 3.6);
        }
    }

    /// <summary>The timber norm's closed curve, which the table follows within 0.007.</summary>
    [Fact]
    public void The_timber_post_is_just_stable_by_the_norm_curve()
    {
        foreach (var post in Solved.Seeds("column-timber-sizing"))
        {
            var side = post["b_final"];
            var section = new Polygons(
                post.Has("ratio")
                    ? Polygons.Rectangle(0, 0, side, post["ratio"] * side)
                    : Polygons.Circle(0, 0, side / 2)
            );
            var slenderness = Mu[post.Code("ends")] * post["l"] / Math.Sqrt(section.Iy / section.Area);
            var phi =
                slenderness <= 75 ? 1 - (0.8 * Math.Pow(slenderness / 100, 2)) : 3100 / (slenderness * slenderness);

            Assert.InRange(post["P"] / (phi * section.Area * post["sigma_adm"]), 0.9, 1.1);
        }
    }

    [Fact]
    public void The_built_up_column_agrees_with_its_profiles_placed_one_by_one()
    {
        foreach (var column in Solved.Seeds("column-built-up"))
        {
            var last = Enumerable.Range(1, 10).Last(pass => column.Has($"profile[{pass}]"));
            double Cell(string name) => column.Cell($"profile[{last}]", name);
            var (count, offset, along, acrossGap) = column.Code("section") switch
            {
                "2-channels" => (2, Cell("z0"), 0, Cell("Iy")),
                "4-channels" => (4, Cell("z0"), Cell("h") / 2, Cell("Iy")),
                "2-i-beams" => (2, Cell("b") / 2, 0, Cell("Iy")),
                _ => (4, Cell("z0"), Cell("z0"), Cell("Ix")),
            };
            var length = Mu[column.Code("ends")] * column["l"];
            var free = length / double.Hypot(Math.Sqrt(acrossGap / Cell("A")), offset + (column["a"] / 2));
            var material = length / double.Hypot(Math.Sqrt(Cell("Ix") / Cell("A")), along);

            column.Agrees($"lambda_max[{last}]", Math.Max(double.Hypot(free, 40), material));
            column.Agrees("sigma", column["F"] / count / Cell("A"));
            Assert.InRange(column["sigma"] / column["sigma_st"], 0.88, 1.05);
        }
    }

    private static Polygons SteppedSection(Solved column)
    {
        var (depth, half) = column.Has("b_n") ? (column["b_n"], column["h_n"] / 2) : (0, 0);
        return new Polygons(
            Polygons.Rectangle(column["b_1"] / 2, 0, column["b_1"], column["h_1"]),
            Polygons.Rectangle(column["b_1"] + (column["b_2"] / 2), 0, column["b_2"], column["h_2"]),
            Polygons.Hole(
                column.Code("notch") == "triangle"
                    ? [(0, -half), (depth, 0), (0, half)]
                    : Polygons.Rectangle(depth / 2, 0, depth, 2 * half)
            )
        );
    }
}
