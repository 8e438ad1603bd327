namespace Tutor.Content.Tests.Joints;

/// <summary>Problems 4.24 and 4.30 to 4.36 against an outline of the section.</summary>
public sealed class FlangeBoltTests
{
    private const double Tolerance = 0.01;

    /// <summary>
    /// Variants of Ry up to 230 MPa, whose bearing strength is 475 MPa in accuracy class A and 430 MPa in class B.
    /// </summary>
    public static TheoryData<int> Numbers { get; } = [1, 4, 16, 35, 66];

    [Theory]
    [InlineData(1, 180e3)]
    [InlineData(46, 120e3)]
    public void Friction_bolts_and_plate_welds_carry_the_shear_and_the_local_load(int number, double force)
    {
        var task = Solved.Numbered("flange-bolts-and-welds", number);
        var girder = new AngleGirder(task);
        var onWelds = double.Hypot(girder.PlateFlow(task["Q"]), force / (0.115 + (4 * task["t"])));

        task.Agrees(
            "a_bolt_max",
            2 * Bolts.Friction(24, 1350, 0.42, 1.12) / girder.LoadedFlow(task["Q"], force, 0.115),
            Tolerance
        );
        task.Agrees("k_f_req", onWelds / (2 * 0.7 * 215e6), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_net_section_yields_at_its_outer_fibre(int number)
    {
        foreach (var (id, hole) in new[] { ("bolted-girder-moment", 0.020), ("friction-bolt-pitch", 0.025) })
        {
            var task = Solved.Numbered(id, number);
            var girder = new AngleGirder(task);

            task.Agrees("M_el", task["R_y"] * girder.Net(hole).Ix / (girder.Depth / 2), Tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Two_rows_in_single_shear_hold_the_plate(int number)
    {
        var task = Solved.Numbered("plate-bolt-pitch", number);

        task.Agrees(
            "a_bolt_max",
            2 * Bolts.Ordinary(20, 1, task["t"], 190, 475) / new AngleGirder(task).PlateFlow(task["Q"]),
            Tolerance
        );
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void One_row_in_double_shear_holds_the_angles(int number)
    {
        var task = Solved.Numbered("angle-bolt-pitch", number);
        var flow = new AngleGirder(task).LoadedFlow(Load(task), 0.2 * Load(task), 0.135);

        task.Agrees("a_bolt_max", 0.9 * Bolts.Ordinary(24, 2, task["t"], 200, 430) / flow, Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_web_joint_holds_half_the_section(int number)
    {
        var task = Solved.Numbered("web-seam-bolt-pitch", number);

        task.Agrees(
            "a_bolt_max",
            0.9 * Bolts.Ordinary(20, 2, task["t"], 230, 430) / new AngleGirder(task).SeamFlow(Load(task)),
            Tolerance
        );
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Two_friction_planes_hold_the_angles(int number)
    {
        var task = Solved.Numbered("friction-bolt-pitch", number);
        var flow = new AngleGirder(task).LoadedFlow(Load(task), 0.3 * Load(task), 0.140);

        task.Agrees("a_bolt_max", 2 * Bolts.Friction(20, 1100, 0.58, 1.35) / flow, Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_bolt_carries_the_flow_of_its_pitch(int number)
    {
        var task = Solved.Numbered("flange-bolt-check", number);
        var used =
            0.08
            * new AngleGirder(task).LoadedFlow(Load(task), 0.25 * Load(task), 0.140)
            / Bolts.Ordinary(20, 2, task["t"], 320, 475);

        task.Agrees("u_bolt", used, Tolerance);
        Assert.Equal(used <= 1 ? "yes" : "no", task.Code("ok_bolt"));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Three_bolts_carry_the_flow_of_an_uneven_group(int number)
    {
        var task = Solved.Numbered("uneven-pitch-check", number);

        task.Agrees(
            "u_bolt",
            0.24
                * new AngleGirder(task).FlangeFlow(0.8 * Load(task))
                / (3 * Bolts.Ordinary(20, 2, task["t"], 230, 475)),
            Tolerance
        );
    }

    private static double Load(Solved task) => task["q"] * task["l"];
}
