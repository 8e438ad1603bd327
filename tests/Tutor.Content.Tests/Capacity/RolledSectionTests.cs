namespace Tutor.Content.Tests.Capacity;

/// <summary>
/// Problems 4.13, 4.20 and 4.21 against outlines of rectangles, which miss the profiles' slopes and fillets by a few
/// per cent.
/// </summary>
public sealed class RolledSectionTests
{
    public static TheoryData<int> Numbers { get; } = [1, 2, 14, 46, 70];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Biaxial_bending_yields_at_the_worst_of_all_corners(int number)
    {
        var task = Solved.Numbered("biaxial-moment", number);
        var (top, leg, thickness) = (task.Cell("beam", "h") / 2, task.Cell("angle", "b"), task.Cell("angle", "t"));
        var heel = (task.Cell("beam", "b") / 2) + leg;
        var angles = Enumerable
            .Range(0, 2)
            .Select(at => (2 * at) - 1)
            .SelectMany(side =>
                new[]
                {
                    Polygons.Rectangle(side * (heel - (leg / 2)), top - (thickness / 2), leg, thickness),
                    Polygons.Rectangle(
                        side * (heel - (thickness / 2)),
                        top - ((leg + thickness) / 2),
                        thickness,
                        leg - thickness
                    ),
                }
            );
        var section = new Polygons([.. Halves(task, 0), .. angles]);
        var stressPerMoment = section.Vertices.Max(corner =>
            (Math.Abs(corner.Y - section.CentroidY) / section.Ix) + (0.2 * Math.Abs(corner.X) / section.Iy)
        );

        Assert.InRange(leg / (top / 2), 0.9, 1.1);
        task.Agrees("M_x", task["R_y"] / stressPerMoment, 0.025);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_insert_doubles_the_section_modulus(int number)
    {
        var task = Solved.Numbered("insert-for-strength", number);
        var (before, after) = (new Polygons([.. Halves(task, 0)]), WithInsert(task));

        Assert.Equal(
            2,
            after.Ix / (task.Cell("beam", "h") + task["h_ins"]) / (before.Ix / task.Cell("beam", "h")),
            0.01
        );
        task.Agrees("stiffness_ratio", after.Ix / before.Ix, 0.005);
        task.Agrees("mass_ratio", after.Area / before.Area, 0.005);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_insert_adds_half_to_the_stiffness(int number)
    {
        var task = Solved.Numbered("insert-for-stiffness", number);

        Assert.Equal(1.5, WithInsert(task).Ix / new Polygons([.. Halves(task, 0)]).Ix, 0.005);
    }

    private static Polygons WithInsert(Solved task) =>
        new([.. Halves(task, task["h_ins"]), Polygons.Rectangle(0, 0, task["t_ins"], task["h_ins"])]);

    private static IEnumerable<(double X, double Y)[]> Halves(Solved task, double gap)
    {
        var flange = task.Cell("beam", "t");
        var stem = (task.Cell("beam", "h") / 2) - flange;
        for (var side = -1; side <= 1; side += 2)
        {
            yield return Polygons.Rectangle(0, side * (gap + stem) / 2, task.Cell("beam", "s"), stem);
            yield return Polygons.Rectangle(0, side * (((gap + flange) / 2) + stem), task.Cell("beam", "b"), flange);
        }
    }
}
