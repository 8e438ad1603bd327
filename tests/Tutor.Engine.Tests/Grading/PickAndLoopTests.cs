using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;

namespace Tutor.Engine.Tests.Grading;

public class PickAndLoopTests
{
    private static readonly Sheet Plate = SmallTask.Load(
        "given: {F: {LABEL, unit: kN, default: 100}}",
        """
        - {quantity: A_req, LABEL, unit: cm^2, formula: F / 100 MPa}
        - pick: bar
          LABEL
          table: bars
          admissible: [{rule: bar.A >= A_req, message: Мало. || Too small.}]
          try: {until: light}
        - {quantity: sigma, LABEL, unit: MPa, formula: F / bar.A}
        - {check: light, LABEL, formula: sigma <= 60 MPa, required: true}
        """,
        ("variants/tables/bars.csv", "profile,A [cm^2]\n8,8\n12,12.5\n16a,20\n24,25\n"),
        ("variants/tables/bars.yaml", "printed_in: [book/1]"),
        (
            "variants/tables/errata.csv",
            "manual,table,row,column,printed,right,evidence\nbook,1,24,A [cm^2],50,25,geometry\n"
        )
    );

    /// <summary>Heron's root of 16 from 8: 5, 4.1, 4.0012.</summary>
    private static readonly Sheet Heron = SmallTask.Load(
        "given: {a: {LABEL, default: 16}}",
        """
        - repeat: k
          max: 5
          may_stop: x^2 < 1.1 * a
          steps:
            - {let: last_x, formula: "if(k == 1, 8, x[k - 1])"}
            - {quantity: x, LABEL, unit: 1, formula: (last_x + a / last_x) / 2}
        - {quantity: result, LABEL, unit: 1, formula: "x[last]", tolerance: 0.1%}
        """
    );

    [Theory]
    [InlineData("bar=24; sigma=40", "bar correct, sigma correct")]
    [InlineData("bar=№ 16а; sigma=50", "bar correct, sigma correct")]
    [InlineData("bar=8; sigma=125", "bar wrong, sigma carried(bar)")]
    [InlineData("A_req=5; bar=8; sigma=125", "A_req wrong, bar carried(A_req), sigma correct")]
    [InlineData("bar=13", "bar unreadable")]
    public void Any_admissible_pick_is_right_and_the_solution_goes_on_from_it(string answers, string expected) =>
        Assert.Equal(expected, Plate.Grade(answers).Verdicts());

    [Fact]
    public void An_inadmissible_pick_is_told_its_rule() =>
        Assert.Equal("Too small.", Plate.Grade("bar=8").Marks[1].Slip?.BrokenRule?.Message.En);

    [Fact]
    public void The_default_is_the_first_candidate_that_passes_the_later_check() =>
        Assert.Equal("16a", Solution.Of(Plate.Grade("").Own.Variant).ValueOf(Plate.Steps[1])?.Code);

    [Fact]
    public void A_design_whose_final_check_fails_is_right_but_not_solved()
    {
        var graded = Plate.Grade("A_req=10; bar=12; sigma=80; light=нет");

        Assert.Equal((1, false), (graded.Score, graded.IsSolved));
        Assert.Equal("bar", Assert.Single(graded.PicksUnder(Assert.Single(graded.FailedChecks))).Id);
    }

    [Fact]
    public void A_value_from_a_misprinted_cell_is_accepted_with_a_remark()
    {
        var graded = Plate.Grade("bar=24; sigma=20");

        Assert.Equal(("bar correct, sigma correct", "book"), (graded.Verdicts(), graded.Marks[2].MisprintedIn));
    }

    [Theory]
    [InlineData("x[1]=5; x[2]=4,1; result=4,1", "x[1] correct, x[2] correct, result correct")]
    [InlineData("x[3]=4,0012; result=4,0012", "x[3] correct, result correct")]
    [InlineData("x[5]=4", "x[5] unused")]
    [InlineData("x[1]=16; x[2]=8,5; x[4]=4,137", "x[1] wrong, x[2] carried(x[1]), x[4] carried(x[1])")]
    public void The_number_of_passes_is_the_students_own(string answers, string expected) =>
        Assert.Equal(expected, Heron.Grade(answers).Verdicts());

    [Fact]
    public void An_answer_past_the_cap_of_a_loop_is_unused() =>
        Assert.Equal(["x[40]"], Heron.Grade("x[40]=4").BeyondLoops);
}
