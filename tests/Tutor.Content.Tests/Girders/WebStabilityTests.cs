using Tutor.Engine.Grading;

namespace Tutor.Content.Tests.Girders;

/// <summary>The folded check of the web in problems 4.2 to 4.5.</summary>
public sealed class WebStabilityTests
{
    [Theory]
    [InlineData("girder-two-steels")]
    [InlineData("girder-moskalev")]
    [InlineData("girder-two-webs")]
    [InlineData("girder-hybrid-stepped-web")]
    public void Transverse_stiffeners_are_enough_only_where_every_panel_is_stable(string id)
    {
        foreach (var task in ((int[])[1, 9, 21, 34, 63, 70]).Select(number => Solved.Numbered(id, number)))
        {
            Assert.True(WebPanel.ConfirmAll(task) <= 1 || task.Code("stiffeners") == "longitudinal", $"{task}");
        }
    }

    // The first row of table 18 of SP 16.13330.2017, which tabulates the same factor.
    [Theory]
    [InlineData(1)]
    [InlineData(34)]
    [InlineData(63)]
    public void A_yielding_web_holds_the_share_that_the_later_code_tabulates(int number)
    {
        var task = Solved.Numbered("girder-two-steels", number);
        var (depth, web) = (task["h_w"], task["t_w"]);
        var share = Columns.Csv.Along(
            [2.2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5],
            depth / web * Math.Sqrt(240e6 / task["E"]),
            at => ((double[])[0.240, 0.239, 0.235, 0.226, 0.213, 0.195, 0.173, 0.153])[at]
        );
        var capacity = (380e6 * task["b_f"] * task["t_f"] * depth) + (share * 240e6 * web * depth * depth);

        task.Agrees("u_yield", new Span(task).Moment(task["l"] / 2) / (1.05 * capacity), 0.02);
    }

    [Fact]
    public void A_web_too_slender_for_its_stiffeners_is_refused_only_to_one_who_answers_for_it()
    {
        const string Slender = "t_w = 6; h_w = 1400";
        var unasked = Solved.Graded("girder-moskalev", 21, Slender);
        var answered = Solved.Graded("girder-moskalev", 21, Slender + "; stiffeners = transverse");

        Assert.Equal("longitudinal", Solved.Picking("girder-moskalev", 21, Slender).Code("stiffeners"));
        Assert.Empty(unasked.FailedChecks);
        Assert.Equal(Verdict.Wrong, answered.Marks.Single(mark => mark.Step.Id == "stiffeners").Verdict);
    }
}
