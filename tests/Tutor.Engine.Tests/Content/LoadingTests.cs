using Tutor.Engine.Content;

namespace Tutor.Engine.Tests.Content;

public class LoadingTests
{
    private const string Given = "given: {F: {LABEL, unit: kN, default: 10}, l: {LABEL, unit: m, default: 2}}";

    [Theory]
    [InlineData("- {quantity: M, LABEL, unit: kN*m, formula: F * L}", "'L' is not defined")]
    [InlineData("- {quantity: M, LABEL, unit: kN*m, formula: F + l}", "Expected a quantity")]
    [InlineData("- {quantity: M, LABEL, unit: kN, formula: F * l}", "Expected a quantity")]
    [InlineData("- {quantity: M, LABEL, unit: kN, formula: M}", "cycles")]
    [InlineData("- {quantity: M, LABEL, unit: pound, formula: F}", "Unknown unit 'pound'")]
    [InlineData("- {quantity: M, label: Момент, unit: kN, formula: F}", "Both languages")]
    [InlineData("- {quantity: M, LABEL, unit: kN, formla: F}", "Unknown key 'formla'")]
    [InlineData("- {quantity: F, LABEL, unit: kN, formula: F}", "already taken")]
    [InlineData("- {use: absent}", "There is no file")]
    public void A_fault_is_reported_at_its_line(string step, string message)
    {
        var fault = Assert.Single(Faults(step));

        Assert.Equal((SmallTask.Rubric, 4), (fault.Place.File, fault.Place.Line));
        Assert.Contains(message, fault.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_fault_is_reported_once_with_its_column()
    {
        var faults = Faults(
            """
            - quantity: a
              formula: F * typo
              LABEL
              unit: kN
            - {quantity: b, LABEL, unit: kN, formula: a}
            - {quantity: c, LABEL, unit: m, formula: F}
            """
        );

        Assert.Equal([5, 9], faults.Select(fault => fault.Place.Line));
        Assert.Equal(16, faults[0].Place.Column);
    }

    [Fact]
    public void A_block_is_renamed_changed_and_used_twice()
    {
        var sheet = SmallTask.Load(
            Given,
            """
            - {use: lever, with: {arm: l}, names: {M: M_tip}}
            - {use: lever, with: {arm: l / 4}, suffix: _2, change: {M: {unit: kN*cm}}}
            """,
            (
                "rubrics/blocks/lever.yaml",
                "params: {F: kN, arm: m}\nsteps: [{quantity: M, LABEL, unit: kN*m, formula: F * arm}]"
            )
        );

        Assert.Equal("M_tip correct, M_2 correct", sheet.Grade("M_tip=20; M_2=500").Verdicts());
    }

    [Fact]
    public void A_block_that_uses_itself_is_refused() =>
        Assert.Contains(
            "cycle",
            Faults("- {use: loop}", ("rubrics/blocks/loop.yaml", "steps: [{use: loop}]"))[0].Message.En,
            StringComparison.Ordinal
        );

    [Fact]
    public void Loops_cannot_multiply_past_the_limit() =>
        Assert.Contains(
            "at most 5000 items",
            Faults(
                """
                - {for: i, to: 50, steps: [{for: j, to: 50, steps: [{for: k, to: 50, steps: [{let: a, formula: F}]}]}]}
                """
            )[0].Message.En,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_chain_of_values_is_refused_at_the_link_that_passes_the_limit()
    {
        Assert.Equal(501, SmallTask.Load(Given, Chain(500) + "\n- {let: aside, formula: F}").Lines.Count);

        var fault = Assert.Single(Faults(Chain(501)));

        Assert.Contains("longer than 500", fault.Message.En, StringComparison.Ordinal);
        Assert.Equal(fault.Place, Assert.Single(Faults(Chain(3000))).Place);

        static string Chain(int links) =>
            string.Join(
                '\n',
                Enumerable
                    .Range(1, links)
                    .Select(link =>
                        link == 1
                            ? "- {quantity: a1, LABEL, unit: kN, formula: F}"
                            : $"- {{let: a{link}, formula: a{link - 1} + F}}"
                    )
            );
    }

    private static IReadOnlyList<ContentFault> Faults(string steps, params (string Path, string Text)[] others) =>
        Assert.Throws<ContentException>(() => SmallTask.Load(Given, steps, others)).Faults;
}
