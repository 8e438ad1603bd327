using Tutor.Content.Tests.Capacity;

namespace Tutor.Content.Tests.Joints;

/// <summary>Problems 4.39 to 4.42 against the bending stresses of an outline, and bolt by bolt.</summary>
public sealed class SpliceTests
{
    private const double Tolerance = 0.005;

    [Theory]
    [InlineData(1, 770)]
    [InlineData(10, 825)]
    [InlineData(45, 720)]
    public void A_splice_on_ordinary_bolts_takes_the_fewest_that_pass(int number, double webBearingMpa)
    {
        var task = Solved.Numbered("splice-bearing-bolts", number);

        task.Agrees("n_f_req", FlangeForce(task) / (190 * Math.PI * 9 * 9), Tolerance);
        WebAgrees(task, Bolts.Ordinary(18, 2, task["t"], 190, webBearingMpa), 0.018);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(46)]
    public void A_splice_on_friction_bolts_takes_the_fewest_that_pass(int number)
    {
        var task = Solved.Numbered("splice-friction-check", number);
        var plane = Bolts.Friction(20, 1100, 0.42, 1.12);

        task.Agrees("n_f", Bolts.Fewest(FlangeForce(task), plane, 2));
        WebAgrees(task, 2 * plane, 0.020);
    }

    [Theory]
    [InlineData(1, 315e6, "physical")]
    [InlineData(2, 345e6, "visual")]
    [InlineData(45, 300e6, "visual")]
    public void A_butt_splice_has_the_stresses_of_the_unbroken_girder(
        int number,
        double flangeStrength,
        string inspection
    )
    {
        var task = Solved.Numbered("splice-butt-welded", number);
        var (web, gradient) = (task["t"], task["M"] / Section(task).Ix);

        task.Agrees("u_weld_f", gradient * 72 * web / (0.85 * flangeStrength), Tolerance);
        task.Agrees(
            "sigma_weld_w",
            double.Hypot(gradient * 70 * web, Math.Sqrt(3) * task["Q"] / (140 * web * web)),
            Tolerance
        );
        Assert.Equal(inspection, task.Code("inspection"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(23)]
    [InlineData(69)]
    public void The_covers_of_a_rolled_beam_and_their_welds_pass_its_forces(int number)
    {
        var task = Solved.Numbered("splice-cover-plates", number);
        var (depth, width, flange) = (task.Cell("beam", "h"), task.Cell("beam", "b"), task.Cell("beam", "t"));
        var (moment, shear) = (task["q"] * task["l"] * task["l"] / 9, task["q"] * task["l"] / 6);
        var gradient = moment / task.Cell("beam", "Ix");
        var flanges = new Polygons(
            Polygons.Rectangle(0, (depth - flange) / 2, width, flange),
            Polygons.Rectangle(0, (flange - depth) / 2, width, flange)
        );
        var force = gradient * flanges.Ix / depth;
        var (throatStrength, clear) = (0.7 * 215e6, depth - (2 * flange));

        Assert.InRange(9 * moment / 8 / task.Cell("beam", "Wx") / (flange > 0.020 ? 300e6 : 315e6), 0.75, 1);
        task.Agrees("N_f", force, Tolerance);
        Assert.InRange(force / (2 * task["t_c"] * task["b_c"] * task["R_y_c"]), 0.9, 1.001);
        Assert.InRange(force / (2 * throatStrength * task["k_f"] * (task["l_w"] - 0.01)), 0.95, 1.001);
        Assert.True(force / (2 * throatStrength * task["k_f"]) <= 85 * 0.7 * task["k_f"]);
        task.Agrees(
            "k_f_req_w",
            double.Hypot(gradient * clear / 2 * task.Cell("beam", "s"), shear / clear) / (2 * throatStrength),
            Tolerance
        );
    }

    private static Polygons Section(Solved task)
    {
        var t = task["t"];
        return new Fibres(new(40 * t, 2 * t), new(t, 140 * t), new(40 * t, 2 * t)).Outline;
    }

    /// <summary>The resultant of the bending stresses in a flange.</summary>
    private static double FlangeForce(Solved task) =>
        task["M"] * Section(task).StaticMomentAbove(142 * task["t"]) / Section(task).Ix;

    private static void WebAgrees(Solved task, double resistance, double diameter)
    {
        var depth = 140 * task["t"];
        var moment = task["M"] * new Polygons(Polygons.Rectangle(0, 0, task["t"], depth)).Ix / Section(task).Ix;
        var widest = Math.Min(12 * diameter, 18 * task["t"]) + 1e-9;

        task.Agrees("u_bolt", Used((int)task["n"]), Tolerance);
        task.Agrees("n_new", Enumerable.Range(2, 60).First(count => depth / count <= widest && Used(count) <= 1));

        double Used(int count) => Bolts.Worst(2, count, depth / count, moment, task["Q"]) / resistance;
    }
}
