using Tutor.Content.Tests.Capacity;

namespace Tutor.Content.Tests.Girders;

/// <summary>
/// Problems 4.22, 4.23, 4.25 to 4.29, 4.37 and 4.38 against integrated outlines, with the norms' values typed in.
/// </summary>
public sealed class LengthwiseWeldTests
{
    public static TheoryData<int> Numbers { get; } = [1, 2, 18, 37, 50, 70];

    [Theory]
    [InlineData("flange-welds-and-seam", 0.115, 150e3, 1)]
    [InlineData("flange-welds-cold", 0.1, 10e3, 0.85)]
    public void Flange_welds_carry_the_shear_flow_and_the_local_load(
        string id,
        double bearing,
        double force,
        double climate
    )
    {
        foreach (var number in Enumerable.Range(1, 70))
        {
            var task = Solved.Numbered(id, number);
            var t = task["t"];
            var section = new Polygons([Polygons.Rectangle(0, 0, t, 140 * t), .. FlangePlates(t)]);
            var tensile = number % 2 == 0 ? (2 * t > 0.0205 ? 480e6 : 490e6) : (2 * t > 0.0205 ? 460e6 : 470e6);
            var strength = number % 2 == 0 ? (t > 0.0105 ? 345e6 : 365e6) : (t > 0.0105 ? 315e6 : 335e6);
            var flow = double.Hypot(task["Q"] * section.Flow(70 * t), force / (bearing + (4 * t)));

            task.Agrees("k_f_req", flow / (2 * Math.Min(1.1 * 215e6, 1.15 * 0.45 * tensile * climate)), 0.001);
            task.Agrees("u_weld", task["Q"] * section.Flow(0) / (t * 0.58 * strength), 0.001);
        }
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_welds_at_the_angles_hold_the_plate_alone(int number)
    {
        var task = Solved.Numbered("flange-plate-weld", number);
        var t = task["t"];
        (double X, double Y)[][] top =
        [
            .. Sections.Angle(task, (t / 2, 70 * t), 1, -1),
            .. Sections.Angle(task, (-t / 2, 70 * t), -1, -1),
        ];
        var section = new Polygons([
            Polygons.Rectangle(0, 0, t, 140 * t),
            .. FlangePlates(t),
            .. top,
            .. top.Select(Sections.Opposite),
        ]);
        var strength = number % 2 == 0 ? 0.7 * 215e6 : 0.7 * 0.85 * 180e6;

        task.Agrees("k_f_req", task["Q"] * section.Flow(70 * t) / (2 * strength), 0.01);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_seam_of_a_tee_girder_holds_one_tee(int number)
    {
        var task = Solved.Numbered("tee-girder", number);
        var (t, depth) = (task["t"], task.Cell("tee", "h"));
        var tee = Sections.Tee(task, "tee", depth, (40 * t) + depth);
        var section = new Polygons(tee, tee.Opposite(), Polygons.Rectangle(0, 0, t, 80 * t));

        task.Agrees(
            "u_weld",
            task["Q"] * section.Flow(40 * t) / (Math.Min(t, task.Cell("tee", "s")) * 0.58 * task["R_y"]),
            0.002
        );
        task.Agrees("M_el", section.LeastModulus() * task["R_y"], 0.002);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Each_flange_of_an_unsymmetric_girder_has_its_own_shear_flow(int number)
    {
        var (top, bottom) = (
            Solved.Numbered("top-weld-plastic-moment", number),
            Solved.Numbered("bottom-weld-shear-capacity", number)
        );
        var t = top["t"];
        var fibres = Fibres.G2(t, top["R_y"]);
        var legPerFlow = top["Q"] / (2 * Math.Min(1.1 * 200e6, 1.15 * 0.45 * top["R_un"]));

        top.Agrees("k_f_req", legPerFlow * fibres.Outline.Flow(102 * t), 0.001);
        top.Agrees("M_pl", fibres.PlasticMoment, 0.001);
        bottom.Agrees("k_f_req", legPerFlow * fibres.Outline.Flow(2 * t) / 1.05, 0.001);
        bottom.Agrees("Q_u", fibres.ShearCapacity(t, 1.05 * 0.58 * top["R_y"]), 0.001);
    }

    [Fact]
    public void An_unstable_flange_is_thickened_until_it_is_stable()
    {
        foreach (var task in Enumerable.Range(1, 70).Select(number => Solved.Numbered("flange-stability", number)))
        {
            var root = Math.Sqrt(task["R_y"] / 206e9);
            var least = ((6 * task["n"]) - 1) * task["t"] * root;

            Assert.Equal(least <= 2 * task["t"] ? "yes" : "no", task.Code("ok_flange"));
            Assert.InRange(task.Has("t_f_new") ? task["t_f_new"] : 2 * task["t"], least, double.PositiveInfinity);
            task.Agrees("lambda_bar_w", 100 * root);
        }
    }

    // Rectangles miss the slopes and fillets of these profiles by a few per cent.
    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_stitch_collects_the_flow_into_one_angle_over_its_pitch(int number)
    {
        var task = Solved.Numbered("intermittent-weld-check", number);
        var (section, force) = Stitched(
            task,
            Bars.Outlines.IBeam(
                task.Cell("beam", "h"),
                task.Cell("beam", "b"),
                task.Cell("beam", "s"),
                task.Cell("beam", "t")
            )
        );

        task.Agrees("tau_w", force / (0.5 * task.Cell("beam", "h") * task.Cell("angle", "t")), 0.03);
        task.Agrees("M_el", section.LeastModulus() * task["R_y"], 0.03);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_picked_beam_is_strong_alone_and_its_stitches_are_long_enough(int number)
    {
        var task = Solved.Numbered("intermittent-weld-length", number);
        var half = Sections.Tee(task, "beam", task.Cell("beam", "h") / 2, task.Cell("beam", "h") / 2);
        var (section, force) = Stitched(task, half, half.Opposite());

        Assert.InRange(
            new Span(task).Moment(task["l"] / 2) / new Polygons(half, half.Opposite()).LeastModulus(),
            0.75 * task["R_y"],
            1.003 * task["R_y"]
        );
        task.Agrees("l_w_req", force / (task.Cell("angle", "t") * 0.58 * task["R_y"]), 0.02);
        task.Agrees("M_el", section.LeastModulus() * task["R_y"], 0.005);
    }

    private static (double X, double Y)[][] FlangePlates(double t) =>
        [Polygons.Rectangle(0, 71 * t, 40 * t, 2 * t), Polygons.Rectangle(0, -71 * t, 40 * t, 2 * t)];

    private static (Polygons Section, double StitchForce) Stitched(Solved task, params (double X, double Y)[][] beam)
    {
        var (depth, heel) = (task.Cell("beam", "h"), (task.Cell("beam", "b") / 2) + task.Cell("angle", "b"));
        var right = Sections.Angle(task, (heel, depth / 2), -1, -1);
        var (angle, section) = (
            new Polygons(right),
            new Polygons([.. beam, .. right, .. Sections.Angle(task, (-heel, depth / 2), 1, -1)])
        );
        return (
            section,
            new Span(task).Shear(0) * depth * angle.Area * (angle.CentroidY - section.CentroidY) / section.Ix
        );
    }
}
