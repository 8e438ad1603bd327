using Tutor.Engine.Audit;

namespace Tutor.Engine.Tests.Audit;

public class StrictnessAuditTests
{
    private const string Sized = "- {quantity: t_req, LABEL, unit: mm, formula: a * 1 mm}\n";
    private const string Product = "- {quantity: A, LABEL, unit: 1, formula: a * b}\n";

    private const string Choice =
        "- {choice: weak, LABEL, options: {x: x || x, y: y || y}, formula: \"smallest('x', a, 'y', b)\"}\n";

    [Theory]
    [InlineData("0.9", "", "t: the pick '10' is below what t_req demands")]
    [InlineData("0.98", "", null)]
    [InlineData("0.9", "- {check: ok, LABEL, formula: t >= t_req, required: true}", null)]
    public void A_pick_one_size_too_small_must_not_be_solved(string share, string after, string? fault) =>
        Expect(
            fault,
            Sized
                + $"- {{pick: t, LABEL, unit: mm, admissible: [{{rule: t >= {share} * t_req, message: п || p}}], "
                + $"default: \"round_up(t_req, 1 mm)\"}}\n{after}"
        );

    [Theory]
    [InlineData(Product + "- {quantity: s, LABEL, unit: 1, formula: 7 / (a * b)}", "works out the step A again")]
    [InlineData(Product + "- {quantity: s, LABEL, unit: 1, formula: 7 / (a * b), also: [7 / A]}", null)]
    [InlineData(Choice + "- {quantity: s, LABEL, unit: 1, formula: \"min(a, b)\"}", "works out the step weak again")]
    [InlineData(Choice + "- {quantity: s, LABEL, unit: 1, formula: \"match(weak, 'x', a, 'y', b)\"}", null)]
    public void An_asked_step_must_not_be_bypassed(string steps, string? fault) => Expect(fault, steps);

    [Theory]
    [InlineData("- {quantity: d, LABEL, unit: 1, formula: 100 * a - 1049}")]
    [InlineData("- {quantity: d, LABEL, unit: 1, formula: a, tolerance: 20%}")]
    public void Neither_a_small_difference_nor_a_wide_tolerance_passes_when_far_off(string steps) =>
        Expect(null, steps);

    private static void Expect(string? fault, string steps)
    {
        var sheet = SmallTask.Load("given: {a: {LABEL, one_of: [10.5]}, b: {LABEL, one_of: [3]}}", steps);

        var faults = new ContentAudit(sheet.Content) { Seeds = 1 }
            .Run(["task"], TestContext.Current.CancellationToken)
            .Faults;

        if (fault is null)
        {
            Assert.Empty(faults);
        }
        else
        {
            Assert.Contains(fault, Assert.Single(faults).Message.En, StringComparison.Ordinal);
        }
    }
}
