namespace Tutor.Content.Tests.Joints;

/// <summary>Problems 4.43, 4.44 and 4.46, worked again from the reaction of a span of l/3.</summary>
public sealed class BeamJointTests
{
    // The beams are the lightest of GOST 8239 for ql²/72: 104 kN·m at 240 MPa, and 90 kN·m at 280 MPa.
    [Theory]
    [InlineData(1, "30", 0.006, 450)]
    [InlineData(20, "27", 0.006, 505)]
    public void Ordinary_bolts_hold_the_reaction_or_the_limit_moment(
        int number,
        string beam,
        double thinner,
        double bearingMpa
    )
    {
        var task = Solved.Numbered("beam-joint-bolts", number);
        var resistance = 0.9 * Bolts.Ordinary(18, 1, thinner, 230, bearingMpa);
        var count = (int)Math.Ceiling(Reaction(task) / resistance);

        Assert.Equal(beam, task.Code("beam"));
        task.Agrees("n_b", count);
        Assert.Equal(1, Bolts.Worst(1, count, 0.06, task["M_b"], 0) / resistance, 0.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    [InlineData(66)]
    public void The_fewest_friction_bolts_hold_the_reaction(int number)
    {
        var task = Solved.Numbered("beam-joint-friction-bolts", number);

        task.Agrees("n_b", Bolts.Fewest(Reaction(task), Bolts.Friction(18, 1100, 0.35, 1.17), 1));
        Assert.InRange(Reaction(task) * task["l"] / 12 / (task.Cell("beam", "Wx") * task["R_y"]), 0.75, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    [InlineData(66)]
    public void The_computed_leg_brings_the_ends_of_the_seat_welds_to_their_strength(int number)
    {
        var task = Solved.Numbered("seat-angle-weld", number);
        var throat = 0.7 * task["k_f_req"];
        var welds = new Polygons(Polygons.Rectangle(-0.1, 0, throat, 0.15), Polygons.Rectangle(0.1, 0, throat, 0.15));

        Assert.Equal(210e6, double.Hypot(Reaction(task) / welds.Area, Reaction(task) * 0.08 * 0.075 / welds.Ix), 1e3);
        Assert.True(task["k_f"] >= task["k_f_req"]);
    }

    private static double Reaction(Solved task) => task["q"] * task["l"] / 6;
}
