using Tutor.Engine.Grading;

namespace Tutor.Content.Tests.Joints;

/// <summary>The sizes for the drawings of problems 4.39, 4.40, 4.43 and 4.44, by setting out hole after hole.</summary>
public sealed class LayoutDrawingTests
{
    [Theory]
    [InlineData("splice-bearing-bolts")]
    [InlineData("splice-friction-check")]
    public void A_splice_has_room_for_every_bolt_within_the_detailing_rules(string id)
    {
        foreach (var task in ((int[])[1, 2, 10, 30, 46, 70]).Select(number => Solved.Numbered(id, number)))
        {
            var (d, t) = (task["d_bolt"], task["t"]);
            var rows = Enumerable.Range(0, (int)task["n_f"]).Chunk((int)task["n_lines"]).Count();
            var lines = Holes(task["n_lines"], task["g_f"], first: task["c_side"]);
            var heights = Holes(task["n_new"], 140 * t / task["n_new"], first: task["c_top"]);

            task.Agrees(
                "l_cover_f",
                2 * (Holes(rows, task["s_bolt_f"], 0.005 + task["c_end_f"])[^1] + task["c_end_f"])
            );
            task.Agrees("l_cover_w", 2 * (Holes(2, task["s_bolt_w"], 0.005 + task["c_end_w"])[^1] + task["c_end_w"]));
            task.Agrees("c_side", (40 * t) - lines[^1]);
            task.Agrees("h_cover", heights[^1] + task["c_top"]);
            Assert.InRange(task["h_cover"], 0, (140 * t) + 1e-9);
            Assert.InRange(task["c_side"] / d, 1.499, 4.001);
            Assert.All(lines, across => Assert.InRange((Math.Abs(across - (20 * t)) - (t / 2)) / d, 1.499, 20));
        }
    }

    // An I-beam 33 has flanges 140 mm wide on a web of 7 mm.
    [Theory]
    [InlineData("beam-joint-bolts")]
    [InlineData("beam-joint-friction-bolts")]
    public void A_beams_end_is_prepared_for_the_students_own_distances(string id)
    {
        var task = Solved.Picking(id, 1, "beam = 33; n_b = 4; c_end = 45; c_end_rib = 40");

        Assert.Equal(0.330, Holes(4, 0.060, task["y_bolt"])[^1] + task["y_bolt"], 9);
        task.Agrees("b_rib", 0.095);
        task.Agrees("l_cut", 0.095);
        task.Agrees("b_cut", 0.0665);
    }

    [Theory]
    [InlineData("splice-bearing-bolts", "c_end_f = 30")]
    [InlineData("splice-bearing-bolts", "c_end_w = 60")]
    [InlineData("splice-bearing-bolts", "n_lines = 3")]
    [InlineData("splice-bearing-bolts", "n_lines = 6")]
    [InlineData("splice-friction-check", "s_bolt_f = 45")]
    [InlineData("splice-friction-check", "c_top = 15")]
    [InlineData("beam-joint-bolts", "c_end = 30")]
    [InlineData("splice-cover-plates", "b_cw = 50")]
    [InlineData("plate-bolt-pitch", "class_own = 5.8")]
    [InlineData("splice-butt-welded", "second_weld = tension")]
    public void A_detail_against_the_rules_is_wrong(string id, string answer) =>
        Assert.Equal(Verdict.Wrong, Solved.Graded(id, 1, answer).Marks.Single(mark => mark.IsJudged).Verdict);

    [Fact]
    public void The_bolts_resistance_follows_the_class_that_the_student_chooses() =>
        Solved.Picking("plate-bolt-pitch", 1, "class_own = 8.8").Agrees("N_bs", 320 * Math.PI * 10 * 10, 0.002);

    private static List<double> Holes(double count, double pitch, double first) =>
        [.. Enumerable.Range(0, (int)count).Select(at => first + (at * pitch))];
}
