using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Grading;

/// <summary>A beam of 6 m under 4 kN/m and 9 kN at 2 m: R_A = 18 kN, and beyond the force M = 18 + 9z − 2z².</summary>
public class ExpressionTests
{
    private const string Given = """
        given:
          l: {LABEL, unit: m, default: 6}
          a: {LABEL, unit: cm, default: 200}
          q: {LABEL, unit: kN/m, default: 4}
          F: {LABEL, unit: kN, default: 9}
        """;

    private static readonly Sheet Beam = SmallTask.Load(
        Given,
        """
          - {quantity: R_A, LABEL, unit: kN, formula: q * l / 2 + F * (l - a) / l}
          - expression: M_2
            LABEL
            unit: kN*m
            of: {name: z, unit: m, from: a, to: l}
            formula: R_A * z - F * (z - a) - q * z^2 / 2
            mistakes: [{id: no-span-load, formula: R_A * z - F * z, message: м || m}]
          - {quantity: M_mid, LABEL, unit: kN*m, formula: "at(M_2, l / 2)"}
        """
    );

    private static readonly Sheet InLetters = SmallTask.Load(
        Given,
        """
          - {let: P, symbol: P, unit: kN, formula: q * a}
          - {expression: R, LABEL, unit: kN, in: [q, a], formula: P + q * a / 2}
          - {expression: M, LABEL, unit: kN*m, in: [q, a], formula: 2 * R * a - P * a}
        """
    );

    [Theory]
    [InlineData("18 + 9z − 2z²")]
    [InlineData("M(z) = 18z - 9(z-2) - 4z^2/2")]
    [InlineData("M2(z2) = R_A·z2 − F(z2 − a) − q·z₂²/2")]
    [InlineData("RA z - F(z-a) - 1/2 qz^2 = -2z^2+9z+18 кН·м")]
    [InlineData("18+9x-2x^2, 2 ≤ x ≤ 6")]
    [InlineData("(1800 + 900z - 200z²) кН·см;")]
    [InlineData("(6 - z)(2z + 3,01)")]
    public void Any_spelling_of_the_function_is_right(string typed) =>
        Assert.Equal("R_A correct, M_2 correct", Grade(Beam, ("R_A", "18"), ("M_2", typed)).Verdicts());

    [Theory]
    [InlineData("18z - 2z^2", "term-dropped", "$F$")]
    [InlineData("18z + 9(z-2) - 2z^2", "plus-minus", "$F$")]
    [InlineData("18z - 9z - 2z^2", "wrong-arm", "$F$")]
    [InlineData("18z - 9(z-2) - 4z^2", "factor-dropped", "$q$")]
    [InlineData("18z - 9(z-2) - 2z", "power", "$q$")]
    [InlineData("2z^2 - 9z - 18", "sign", "sign")]
    [InlineData("18 + 9z - 2,7z^2", "coefficient", "$z^{2}$")]
    [InlineData("9z", "no-span-load", "m")]
    public void The_wrong_term_is_named(string typed, string mistake, string words)
    {
        var mark = Grade(Beam, ("M_2", typed)).Marks[1];

        Assert.Equal((Verdict.Wrong, mistake), (mark.Verdict, mark.MistakeId));
        Assert.Contains(words, mark.Slip!.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slip_is_carried_into_an_expression_and_out_of_it()
    {
        Assert.Equal(
            "R_A wrong, M_2 carried(R_A), M_mid carried(R_A)",
            Grade(Beam, ("R_A", "20"), ("M_2", "18 + 11z - 2z^2"), ("M_mid", "33")).Verdicts()
        );
        Assert.Equal("M_2 wrong, M_mid carried(M_2)", Grade(Beam, ("M_2", "18z - 2z^2"), ("M_mid", "36")).Verdicts());
    }

    [Theory]
    [InlineData("R_A z - F(z-a) - qz^2/2")]
    [InlineData("18 + 9y")]
    [InlineData("qz/2l")]
    [InlineData("sqrt(4 - z)")]
    [InlineData("(18 + 9z")]
    public void What_has_no_single_meaning_or_uses_a_value_not_yet_found_is_unreadable(string typed) =>
        Assert.Equal("M_2 unreadable", Grade(Beam, ("M_2", typed)).Verdicts());

    [Theory]
    [InlineData("3qa/2", "2qa²", "R correct, M correct")]
    [InlineData("1,5aq", "3/2 qa·2a − qa·a", "R correct, M correct")]
    [InlineData("12", "", "R wrong")]
    [InlineData("3q", "", "R wrong")]
    [InlineData("5qa/2", "4qa^2", "R wrong, M carried(R)")]
    [InlineData("F", "", "R unreadable")]
    public void Letters_must_stay_letters(string reaction, string moment, string verdicts) =>
        Assert.Equal(verdicts, Grade(InLetters, ("R", reaction), ("M", moment)).Verdicts());

    [Fact]
    public void The_key_is_written_with_like_terms_collected_and_reads_back()
    {
        var keys = new[] { Beam, InLetters }.Select(sheet => SimulatedStudent.Exact.Solve(VariantOf(sheet))).ToList();

        Assert.Equal(["18", "18 + 9*z - 2*z^2", "27", "3*q*a/2", "2*q*a^2"], keys.SelectMany(key => key.Values));
        Assert.True(Grader.Grade(VariantOf(Beam), keys[0]).IsSolved);
        Assert.Equal("4*q*a^2", Grade(InLetters, ("R", "5qa/2")).ExpectedOf(InLetters.Steps[1])?.Code);
    }

    [Fact]
    public void An_angle_is_a_variable_in_radians_and_a_given_in_degrees()
    {
        var arch = SmallTask.Load(
            "given: {F: {LABEL, unit: kN, default: 8}, alpha: {LABEL, unit: deg, default: 30}}",
            "  - {expression: N, LABEL, unit: kN, of: {name: phi, unit: deg, from: 0, to: 90}, formula: "
                + "F * sin(alpha) * cos(phi)}"
        );

        Assert.Equal("4*cos(φ)", Grade(arch).ExpectedOf(arch.Steps[0])?.Code);
        Assert.All(["4cosφ", "8 sin 30° cos phi", "F sin α · cos(φ)"], typed =>
            Assert.True(Grade(arch, ("N", typed)).IsSolved, typed)
        );
    }

    [Theory]
    [InlineData("{expression: M, LABEL, unit: kN, formula: F}", "needs a variable")]
    [InlineData("{quantity: M, LABEL, unit: kN, formula: 'at(F, l)'}", "at(M, x)")]
    [InlineData("{expression: M, LABEL, unit: kN, in: [2 * q], formula: F}", "lists givens")]
    public void A_faulty_step_says_why(string step, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<ContentException>(() => SmallTask.Load(Given, $"  - {step}")).Reason.En,
            StringComparison.Ordinal
        );

    private static Variant VariantOf(Sheet sheet) => Variant.FromGiven(sheet, new Dictionary<string, string>());

    private static GradedSheet Grade(Sheet sheet, params (string Id, string Typed)[] answers) =>
        Grader.Grade(VariantOf(sheet), answers.ToDictionary());
}
