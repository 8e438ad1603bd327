using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Tests.Schemes;

public sealed class SchemeGradingTests
{
    // About A: 6 R_B = 20 sin 30° · 2 + 15 + (9 · 4 / 2) (2 + 8 / 3) = 119, so R_B = 19.83 and R_A = 28 − R_B = 8.167.
    private const string Span = """
        {"points": {"A": [0, 0], "C": [2, 0], "B": [6, 0]}, "members": [["A", "C"], ["C", "B"]],
         "supports": {"A": "pin", "B": "roller"},
         "loads": [{"force": 20, "at": "C", "direction": 330}, {"couple": 15, "at": "C", "direction": "cw"},
                   {"distributed": [0, 9], "from": "C", "to": "B", "direction": "down"}]}
        """;

    private static readonly Variant Beam = SchemeSheets.Of(Span);

    [Theory]
    [InlineData("16.5", "left-out-load-1", "force $F_{1}$ at $C$")]
    [InlineData("13.17", "wrong-sign-load-1", "wrong sign")]
    [InlineData("22.27", "sine-for-cosine-load-1", "sine")]
    [InlineData("23.17", "wrong-arm-load-1", "wrong arm")]
    [InlineData("22.33", "couple-times-arm-load-2", "couple $M_{1}$")]
    [InlineData("17.33", "left-out-load-2", "couple $M_{1}$")]
    [InlineData("33.83", "triangle-not-halved-load-3", "load $q_{1}$ on $CB$")]
    public void A_slip_in_a_reaction_is_named_with_its_load(string typed, string id, string words)
    {
        var mark = SchemeSheets.MarkOf(Beam, ("R_y[B]", typed));

        Assert.Equal((Verdict.Wrong, id), (mark.Verdict, mark.MistakeId));
        Assert.Contains(words, mark.Step.Mistakes.Single(one => one.Id == id).Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_resultant_at_the_wrong_third_is_named()
    {
        // About B its arm is 4/3; from the other end, 8/3 gives (40 − 15 + 48) / 6.
        Assert.Equal("resultant-misplaced-load-3", SchemeSheets.MarkOf(Beam, ("R_y[A]", "12.17")).MistakeId);
    }

    [Fact]
    public void Loads_from_both_sides_of_a_hinge_are_named()
    {
        // The cantilever's 8 kN/m on 2 m is wrongly counted: 4 R_B = 10 · 2 − 16 · 1.
        var beam = SchemeSheets.Of(
            """
            {"points": {"A": [0, 0], "C": [2, 0], "D": [4, 0], "B": [6, 0]}, "hinges": ["C"],
             "members": [["A", "C"], ["C", "D"], ["D", "B"]], "supports": {"A": "fixed", "B": "roller"},
             "loads": [{"distributed": 8, "from": "A", "to": "C", "direction": "down"},
                       {"force": 10, "at": "D", "direction": "down"}]}
            """
        );

        Assert.Equal("hinge-ignored", SchemeSheets.MarkOf(beam, ("R_y[B]", "1")).MistakeId);
    }

    [Theory]
    [InlineData("", "19.83", Verdict.Correct)]
    [InlineData("up", "19.83", Verdict.Correct)]
    [InlineData("down", "-19.83", Verdict.Correct)]
    [InlineData("down", "19.83", Verdict.Wrong)]
    [InlineData("up", "-19.83", Verdict.Wrong)]
    public void The_sign_of_a_reaction_follows_the_students_arrow(string arrow, string typed, Verdict verdict) =>
        Assert.Equal(verdict, SchemeSheets.MarkOf(Beam, ("arrow_y[B]", arrow), ("R_y[B]", typed)).Verdict);

    [Fact]
    public void The_diagrams_do_not_depend_on_the_arrows() =>
        Assert.Equal(
            Verdict.Correct,
            SchemeSheets.MarkOf(Beam, ("arrow_y[A]", "down"), ("R_y[A]", "-8.167"), ("M_end[1]", "16.33")).Verdict
        );

    [Theory]
    [InlineData("arrow_x[B]", "none", Verdict.Correct)]
    [InlineData("arrow_x[B]", "left", Verdict.Wrong)]
    [InlineData("arrow_m[A]", "cw", Verdict.Wrong)]
    [InlineData("arrow_x[A]", "none", Verdict.Wrong)]
    public void An_arrow_is_right_where_the_support_holds(string id, string typed, Verdict verdict) =>
        Assert.Equal(verdict, SchemeSheets.MarkOf(Beam, (id, typed)).Verdict);

    [Fact]
    public void A_horizontal_reaction_that_no_load_causes_may_be_left_out() =>
        Assert.Equal(
            Verdict.Correct,
            SchemeSheets.MarkOf(SchemeSheets.Of(Span.Replace("330", "270")), ("arrow_x[A]", "none")).Verdict
        );

    [Fact]
    public void The_rows_of_reactions_wait_for_the_arrows_that_are_asked()
    {
        var beam = SchemeSheets.Of(Span, "free-body", "reactions");
        var awaited = Grader.Grade(beam, new Dictionary<string, string>()).Awaited(beam.Sheet.FindStep("R_y[B]")!);

        Assert.Equal(["arrow_x[B]", "arrow_y[B]", "arrow_m[B]"], awaited.Select(step => step.Id));
    }

    [Theory]
    [InlineData("M_end[1]", "20")]
    [InlineData("M_start[2]", "35")]
    [InlineData("Q[1]", "10")]
    public void A_wrong_reaction_is_carried_into_the_diagrams(string id, string typed) =>
        Assert.Equal(Verdict.Carried, SchemeSheets.MarkOf(Beam, ("R_y[A]", "10"), (id, typed)).Verdict);

    [Theory]
    [InlineData("8.167*(2 + z) - 10*z + 15 - 9*z^3/24", Verdict.Correct)]
    [InlineData("8.167*(2 + z) - 10*z + 15 - 9*z^2/2", Verdict.Wrong)]
    public void The_moment_on_a_member_is_an_expression(string typed, Verdict verdict) =>
        Assert.Equal(verdict, SchemeSheets.MarkOf(SchemeSheets.Of(Span, "expressions"), ("M_z[2]", typed)).Verdict);

    [Theory]
    [InlineData("R_y[B]", 3.0 / 8 * 40)]
    [InlineData("M_r[A]", 10 * 16 / 8.0)]
    [InlineData("M_start[1]", -10 * 16 / 8.0)]
    public void The_author_may_name_the_redundant(string redundant, double expected) =>
        Assert.Equal(expected, SchemeSheets.Values(Propped($"\"redundants\": [\"{redundant}\"]"))["X_1"], 1e-9);

    [Theory]
    [InlineData("\"redundants\": [\"R_x[A]\"]", "is not redundant")]
    [InlineData("\"redundants\": [\"R_y[B]\", \"M_r[A]\"]", "indeterminacy is 1")]
    [InlineData("\"redundants\": [\"X\"]", "named like")]
    [InlineData("\"ask\": [\"displacements\"]", "give EI")]
    [InlineData("\"ask\": [\"everything\"]", "no part 'everything'")]
    [InlineData("\"EI\": \"2 kN\"", "kN*m^2")]
    [InlineData("\"EI\": \"stiff\"", "'stiff' cannot be read")]
    [InlineData("\"EI\": 0", "above zero")]
    public void A_bad_key_is_refused_with_its_cause(string key, string cause) =>
        Assert.Contains(
            cause,
            Assert.ThrowsAny<BadInputException>(() => Propped(key)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_slope_by_Mohrs_integral_has_its_closed_form()
    {
        var beam = Propped(""" "EI": 2000, "ask": ["displacements"], "displacements": ["theta[B]"] """);

        Assert.Equal(10 * 64 / (48 * 2000.0), SchemeSheets.Values(beam)["theta[B]"], 1e-12);
    }

    [Fact]
    public void More_than_four_redundants_are_refused()
    {
        var fault = Assert.Throws<SchemeException>(() =>
            SchemeSheets.Of(
                """
                {"points": {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [4, 0]},
                 "supports": {"A": "fixed", "D": "fixed", "C": "pin"},
                 "members": [["A", "B"], ["B", "C"], ["C", "D"]], "EI": 1000, "EA": 9000,
                 "loads": [{"force": 5, "at": "B", "direction": "right"}]}
                """
            )
        );

        Assert.Equal("too-indeterminate", fault.Fault.Code);
    }

    private static Variant Propped(string more) =>
        SchemeSheets.Of(
            $$"""
            {"points": {"A": [0, 0], "B": [4, 0]}, "members": [["A", "B"]], "supports": {"A": "fixed", "B": "roller"},
             "loads": [{"distributed": 10, "from": "A", "to": "B", "direction": "down"}], {{more}} }
            """
        );
}
