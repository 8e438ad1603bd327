using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Engine.Tests.Grading;

public class DriftTests
{
    /// <summary>By hand: a = 100.44, b = 99.16, their difference 1.28, and the balance 0.</summary>
    private static readonly Sheet Difference = SmallTask.Load(
        "given: {x: {LABEL, default: 50.22}}",
        """
        - {quantity: a, LABEL, unit: 1, formula: 2 * x}
        - {quantity: b, LABEL, unit: 1, formula: x + 48.94}
        - {quantity: d, LABEL, unit: 1, formula: a - b}
        - {quantity: balance, LABEL, unit: 1, formula: d - 1.28, key: false}
        - {quantity: "M[1]", LABEL, unit: 1, formula: a, key: false}
        - {quantity: "M_end[2]", LABEL, unit: 1, formula: a - b, key: false}
        - {quantity: M_k, diagram: M, LABEL, unit: 1, formula: a - b, key: false}
        """
    );

    [Theory]
    [InlineData("a=100; b=99,2; d=0,8", "a correct, b correct, d carried(a)")]
    [InlineData("a=100,44; b=99; d=1,44", "a correct, b correct, d carried(b)")]
    [InlineData("a=100,4; b=99,16; d=1,24", "a correct, b correct, d correct")]
    [InlineData("a=100; b=99,2; d=1,28", "a correct, b correct, d correct")]
    [InlineData("d=1,4", "d carried(a b)")]
    public void A_result_over_five_per_cent_off_is_carried_by_the_step_that_needs_digits(
        string answers,
        string expected
    ) => Assert.Equal(expected, Difference.Grade(answers).Verdicts());

    [Fact]
    public void Drift_keeps_the_credit_but_leaves_the_task_unsolved()
    {
        var graded = Difference.Grade("a=100; b=99,2; d=0,8");

        Assert.Equal((1, false), (graded.Score, graded.IsSolved));
        Assert.Equal("a", Assert.Single(graded.Marks, mark => mark.NeedsMoreDigits).Step.Id);
        Assert.Equal("d", Assert.Single(graded.Marks, mark => mark.IsDrifted).Step.Id);
    }

    [Fact]
    public void A_value_that_repeats_a_small_residue_has_not_drifted() =>
        Assert.Equal(
            "a correct, rest correct, top correct",
            SmallTask
                .Load(
                    "given: {x: {LABEL, default: 50.22}}",
                    """
                    - {quantity: a, LABEL, unit: 1, formula: 2 * x}
                    - {quantity: rest, LABEL, unit: 1, formula: 2 * x - a}
                    - {quantity: top, LABEL, unit: 1, formula: "max(0, rest)"}
                    """
                )
                .Grade("a=100; rest=0,44; top=0,44")
                .Verdicts()
        );

    [Fact]
    public void A_slip_is_no_drift() =>
        Assert.DoesNotContain(Difference.Grade("a=120; b=99,2; d=20,8").Marks, mark => mark.IsDrifted);

    [Theory]
    [InlineData("M_end[2]")]
    [InlineData("M_k")]
    public void An_ordinate_is_measured_against_its_whole_diagram(string id) =>
        Assert.Equal($"a correct, b correct, {id} correct", Difference.Grade($"a=100; b=99,2; {id}=0,8").Verdicts());

    [Theory]
    [InlineData("a=100,44; b=99,16; d=1,33", Verdict.Wrong)]
    [InlineData("a=100,44; b=99,16; M_k=1,38", Verdict.Wrong)]
    [InlineData("a=100,4; b=99,2; M_k=1,38", Verdict.Correct)]
    public void A_small_difference_gets_the_band_that_typed_roundings_explain(string answers, Verdict expected) =>
        Assert.Equal(expected, Difference.Grade(answers).Marks.Last(mark => mark.IsJudged).Verdict);

    [Theory]
    [InlineData("a=100,42; b=99,16; d=1,26; balance=-0,02", Verdict.Correct)]
    [InlineData("a=100,39; b=99,16; d=1,23; balance=-0,05", Verdict.Carried)]
    public void A_zero_check_must_be_small_against_its_terms(string answers, Verdict expected) =>
        Assert.Equal(expected, Difference.Grade(answers).Marks[3].Verdict);

    [Fact]
    public void The_sheet_says_where_three_digits_will_not_do_and_its_advice_suffices()
    {
        var variant = Difference.Grade("").Own.Variant;
        var digits = Precision.DigitsFor(variant);

        // 5 % of 1.28 is 0.064, so half a unit of a's last digit must be 0.005.
        Assert.Equal(5, digits[Difference.Steps[0]]);
        Assert.False(Grader.Grade(variant, new SimulatedStudent().Solve(variant)).IsSolved);
        Assert.True(Grader.Grade(variant, new SimulatedStudent { MoreDigits = digits }.Solve(variant)).IsSolved);
    }

    [Fact]
    public void A_well_conditioned_sheet_gives_no_advice() =>
        Assert.Empty(Precision.DigitsFor(Bolts("104.3").Grade("").Own.Variant));

    [Theory]
    [InlineData("104", "n_req=10; n=10", "n_req correct, n carried(n_req)")]
    [InlineData("101.5", "n_req=10; n=10", "n_req correct, n correct")]
    [InlineData("104", "n_req=10; whole=10", "n_req correct, whole carried(n_req)")]
    [InlineData("100.2", "n_req=10,0; whole=10; spare=0,5", "n_req correct, whole correct, spare correct")]
    public void Rounding_excuses_a_pick_or_a_count_within_the_tolerance_only(
        string force,
        string answers,
        string expected
    ) => Assert.Equal(expected, Bolts(force).Grade(answers).Verdicts());

    [Theory]
    [InlineData("104.2", "u=1; ok=yes", false)]
    [InlineData("104.2", "u=1", false)]
    [InlineData("101.9", "u=1; ok=yes", true)]
    [InlineData("101.9", "u=1", true)]
    public void A_design_over_its_limit_by_more_than_the_tolerance_is_not_solved(
        string force,
        string answers,
        bool isSolved
    )
    {
        var graded = SmallTask
            .Load(
                $"given: {{F: {{LABEL, default: {force}}}}}",
                """
                - {quantity: u, LABEL, unit: 1, formula: F / 100}
                - {check: ok, LABEL, formula: u <= 1, required: true, key: false}
                """
            )
            .Grade(answers);

        Assert.Equal((isSolved, !isSolved), (graded.IsSolved, graded.Marks[0].NeedsMoreDigits));
        Assert.Equal(isSolved ? 0 : 1, graded.FailedChecks.Count);
    }

    [Fact]
    public void A_failed_check_points_to_the_last_pick_and_offers_another_pass()
    {
        var graded = SmallTask
            .Load(
                "given: {F: {LABEL, default: 10}}",
                """
                - {pick: guess, LABEL, unit: 1, admissible: [{rule: guess > 0, message: п || p}], default: 1}
                - repeat: k
                  max: 3
                  may_stop: size > 0
                  steps: [{pick: size, LABEL, unit: 1, admissible: [{rule: size >= guess, message: п || p}], default: 20}]
                - {check: ok, LABEL, formula: "size[last] >= F", required: true}
                """
            )
            .Grade("guess=1; size[1]=2; size[2]=3; ok=no");

        var revision = Revision.Of(graded, Assert.Single(graded.FailedChecks));

        Assert.Equal(("size[2]", 3), (Assert.Single(revision.Picks).Id, revision.NextPass?.Number));
    }

    private static Sheet Bolts(string force) =>
        SmallTask.Load(
            $"given: {{F: {{LABEL, default: {force}}}}}",
            """
            - {quantity: n_req, LABEL, unit: 1, formula: F / 10}
            - {pick: n, LABEL, unit: 1, admissible: [{rule: n >= n_req, message: п || p}], default: ceil(n_req)}
            - {quantity: whole, LABEL, unit: 1, formula: ceil(n_req), exact: true}
            - {quantity: spare, LABEL, unit: 1, formula: whole - 9.5}
            """
        );
}
