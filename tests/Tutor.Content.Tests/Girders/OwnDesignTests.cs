using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Content.Tests.Girders;

/// <summary>A student's design that differs from the reference one.</summary>
public sealed class OwnDesignTests
{
    [Theory]
    [InlineData("girder-three-plates", "h_opt")]
    [InlineData("girder-two-steels", "h_opt")]
    [InlineData("girder-moskalev", "h_w_req")]
    [InlineData("girder-two-webs", "h_opt")]
    [InlineData("girder-hybrid-stepped-web", "h_opt")]
    public void The_deep_girder_that_the_manuals_rules_give_is_accepted(string id, string otherDepth)
    {
        foreach (var number in Enumerable.Range(0, 18).Select(at => (4 * at) + 1))
        {
            var (reference, variant) = (
                Solved.Numbered(id, number),
                Variant.FromNumber(Solved.Library.Load(id), number)
            );
            var depth =
                Numbers.Plain(Math.Ceiling(20 * Math.Max(reference["h_min"], reference[otherDepth])) * 50) + " mm";
            var picks = new Dictionary<string, string> { ["h_w"] = depth };
            if (reference.Has("h_w_trial"))
            {
                picks["h_w_trial"] = depth;
            }

            var graded = Completed(variant, picks);

            Assert.True(graded.IsSolved, $"{reference}, {depth}: {string.Join(' ', Faults(graded))}");
        }
    }

    [Theory]
    [InlineData("girder-three-plates", 9, "t_f", "8 mm", "h_w", "1100 mm")]
    [InlineData("girder-castellated", 21, "profile", "55B1", "nu", "0.25")]
    public void A_design_that_sags_too_much_is_rightly_computed_but_must_be_revised(
        string id,
        int number,
        string pick,
        string value,
        string otherPick,
        string otherValue
    )
    {
        var graded = Completed(
            Variant.FromNumber(Solved.Library.Load(id), number),
            new() { [pick] = value, [otherPick] = otherValue }
        );

        Assert.False(graded.IsSolved);
        Assert.Contains(graded.PicksUnder(graded.FailedChecks.Single(check => check.Id == "ok_defl")), step =>
            step.Id == pick
        );
        Assert.Equal(1, graded.Score);
    }

    private static GradedSheet Completed(Variant variant, Dictionary<string, string> picks)
    {
        var own = Grader.Grade(variant, picks).Own;
        return Grader.Grade(
            variant,
            own.Steps.ToDictionary(
                step => step.Id,
                step => picks.GetValueOrDefault(step.Id) ?? own.ValueOf(step)?.Code ?? ""
            )
        );
    }

    private static IEnumerable<string> Faults(GradedSheet graded) =>
        graded
            .Marks.Where(mark => mark.Verdict != Verdict.Correct)
            .Select(mark => mark.Step)
            .Concat(graded.FailedChecks)
            .Select(step => step.Id);
}
