using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Grading;

/// <summary>By hand: A = 12.5 cm², σ = 80 MPa, the rest 80 MPa, its root 8.944, and the balance 0.</summary>
public class VerdictTests
{
    private static readonly Sheet Bar = SmallTask.Load(
        "given: {F: {LABEL, unit: kN, default: 100}, b: {LABEL, unit: cm, default: 5}}",
        """
        - {quantity: A, LABEL, unit: cm^2, formula: b^2 / 2}
        - {quantity: sigma, LABEL, unit: MPa, formula: F / A}
        - {quantity: rest, LABEL, unit: MPa, formula: 160 MPa - sigma, key: false}
        - {quantity: root, LABEL, unit: 1, formula: sqrt(rest / 1 MPa), weight: 2}
        - {quantity: balance, LABEL, unit: kN, formula: sigma * A - F, key: false}
        - {quantity: count, LABEL, unit: 1, formula: ceil(F / 1 kN), exact: true, key: false}
        - {check: high, LABEL, formula: sigma > 100 MPa, key: false}
        - {quantity: excess, when: high, LABEL, unit: MPa, formula: sigma - 100 MPa}
        """
    );

    [Theory]
    [InlineData("A=12,75", "A correct")]
    [InlineData("A=12,25", "A correct")]
    [InlineData("A=12,76", "A wrong")]
    [InlineData("A=13", "A correct")]
    [InlineData("A=1250 мм²", "A correct")]
    [InlineData("A=12,5 кН", "A unreadable")]
    [InlineData("count=101", "count wrong")]
    [InlineData("balance=0,2", "balance correct")]
    [InlineData("balance=0,21", "balance wrong")]
    public void A_value_matches_within_its_band_or_as_a_rounding(string answers, string expected) =>
        Assert.Equal(expected, Bar.Grade(answers).Verdicts());

    [Fact]
    public void A_line_is_read_anew_when_it_changes_in_one_variant()
    {
        var variant = Bar.Grade("").Own.Variant;
        string[] lines = ["5*5/2", "5*5", "5*5/2"];

        var verdicts = lines.Select(line =>
            Grader.Grade(variant, new Dictionary<string, string> { ["A"] = line }).Verdicts()
        );

        Assert.Equal(["A correct", "A wrong", "A correct"], verdicts);
    }

    [Theory]
    [InlineData("A=13; sigma=76,9", "A correct, sigma correct")]
    [InlineData("A=25; sigma=40", "A wrong, sigma carried(A)")]
    [InlineData("A=25; sigma=80", "A wrong, sigma correct")]
    [InlineData("A=25; root=10,95", "A wrong, root carried(A)")]
    [InlineData("A=25; sigma=60; rest=100", "A wrong, sigma wrong, rest carried(A sigma)")]
    [InlineData("A=25; sigma=80; rest=80", "A wrong, sigma correct, rest correct")]
    [InlineData("A=две; sigma=80", "A unreadable, sigma correct")]
    public void Later_steps_follow_the_students_own_values(string answers, string expected) =>
        Assert.Equal(expected, Bar.Grade(answers).Verdicts());

    [Theory]
    [InlineData("sigma=0; rest=160", "sigma wrong, rest wrong")]
    [InlineData("sigma=170; rest=-10", "sigma wrong, rest wrong")]
    [InlineData("sigma=8; rest=152", "sigma wrong, rest carried(sigma)")]
    [InlineData("sigma=800; rest=-640", "sigma wrong, rest carried(sigma)")]
    public void A_zero_or_a_value_that_breaks_a_formula_is_not_carried_but_a_slip_of_units_is(
        string answers,
        string expected
    ) => Assert.Equal(expected, Bar.Grade(answers).Verdicts());

    [Theory]
    [InlineData("excess=5", "excess unused")]
    [InlineData("sigma=120; high=да; excess=20", "sigma wrong, high carried(sigma), excess carried(sigma)")]
    public void Branches_follow_the_own_run(string answers, string expected) =>
        Assert.Equal(expected, Bar.Grade(answers).Verdicts());

    [Theory]
    [InlineData("", 0, false)]
    [InlineData("A=12,5; sigma=80; root=8,94", 1, true)]
    [InlineData("A=25; sigma=40; root=10,95", 0.75, false)]
    [InlineData("A=12,5; sigma=80; root=8,94; excess=1", 1, true)]
    [InlineData("A=12,5; sigma=80; root=8,94; count=7", 0.8, false)]
    public void The_score_weighs_the_asked_and_the_answered_steps(string answers, double score, bool isSolved)
    {
        var graded = Bar.Grade(answers);

        Assert.Equal((score, isSolved), (graded.Score, graded.IsSolved));
    }

    [Fact]
    public void The_tolerance_and_the_credit_for_carrying_can_be_set()
    {
        Assert.Equal("sigma wrong", Bar.Grade("sigma=81", new GradingOptions { DefaultTolerance = 0.01 }).Verdicts());
        Assert.Equal(
            "sigma correct",
            Bar.Grade("sigma=84", new GradingOptions { DefaultTolerance = 0.01, Tolerance = 0.05 }).Verdicts()
        );
        Assert.Equal(0.125, Bar.Grade("A=25; sigma=40", new GradingOptions { CarriedCredit = 0.5 }).Score);
    }

    [Fact]
    public void A_wrong_dimension_is_named() => Assert.Equal("dimension", Bar.Grade("A=3 m").Marks[0].MistakeId);

    [Fact]
    public void An_unknown_step_is_bad_input() =>
        Assert.Contains(
            "'area'",
            Assert.Throws<BadInputException>(() => Bar.Grade("area=1")).Reason.En,
            StringComparison.Ordinal
        );
}
