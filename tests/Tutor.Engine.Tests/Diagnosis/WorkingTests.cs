using Tutor.Engine.Diagnosis;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Diagnosis;

/// <summary>
/// A beam of 6 m with 20 kN at 2 m, 4 kN/m all along and a couple of 14 kN·m: R_B = (40 + 72 + 14) / 6 = 21 kN. Under
/// the spread load alone M_q = 18 kN·m, and with R = 230 MPa and γ = 0.9, W = 86.96 cm³.
/// </summary>
public class WorkingTests
{
    private static readonly Sheet Beam = SmallTask.Load(
        """
        given:
          l: {LABEL, unit: m, default: 6}
          a: {LABEL, unit: m, default: 2}
          F: {LABEL, unit: kN, default: 20}
          q: {LABEL, unit: kN/m, default: 4}
          M: {LABEL, unit: kN*m, default: 14}
          R: {LABEL, unit: MPa, default: 230}
          R_s: {LABEL, unit: MPa, default: 133}
          gamma: {LABEL, unit: 1, default: 0.9}
        """,
        """
          - {quantity: R_B, LABEL, unit: kN, formula: (F * a + q * l * (l / 2) + M) / l}
          - {quantity: R_A, LABEL, unit: kN, formula: F + q * l - R_B}
          - {quantity: M_q, LABEL, unit: kN*m, formula: q * l^2 / 8}
          - {quantity: W, LABEL, unit: cm^3, formula: M_q / (R * gamma)}
          - {quantity: d, LABEL, unit: cm, formula: cbrt(W / 0.1)}
          - {quantity: span, LABEL, unit: mm, formula: l}
          - {quantity: t_req, LABEL, unit: mm, formula: 2 MPa * l / (2 * R)}
        """
    );

    [Theory]
    [InlineData(
        "M_q",
        "M = ql²/8 = 4·6²/8 = 16 кН·м",
        "arithmetic",
        "The substitution is right; the arithmetic is not."
    )]
    [InlineData("M_q", "4 кН/м·(6 м)²/8 = 19", "arithmetic", "arithmetic")]
    [InlineData("W", "18·10³/(260·0,9) = 76,9", "miscopied", "You put in 260 for $R$.")]
    [InlineData(
        "W",
        "1800/(13,3·0,9) = 150 см³",
        "other-value",
        "You put in 13,3 for $R$. That is the value of $R_{s}$."
    )]
    [InlineData("W", "18/(230·0,9) = 0,087", "unit", "power of ten")]
    [InlineData("W", "18·10³/230 = 78,3", "factor-dropped", @"$\gamma$")]
    [InlineData("W", "18·10³·0,9/230 = 70,4", "factor-misplaced", @"$\gamma$")]
    [InlineData("W", "18·10³/(230·0,9·1,2) = 72,5", "factor-added", "1,2")]
    [InlineData("M_q", "7·11/13 = 72", "arithmetic", "does not give the result")]
    [InlineData("M_q", "4·6/8 = 3", "power", "$l$")]
    [InlineData("M_q", "4·6²/12 = 12", "other-constant", "12")]
    [InlineData("d", "√(86,96/0,1) = 29,5", "power", "root")]
    [InlineData("d", "0,1·d³ = 86,96; d = 8,5", "arithmetic", "The equation is right")]
    [InlineData("R_B", "R_B·6 − 20·2 − 4·6·3 − 14 = 0; R_B = 23", "arithmetic", "The equation is right")]
    [InlineData("R_B", "R_B·6 − 20·2 − 4·6·3 = 0; R_B = 18,7", "term-dropped", "$M$")]
    [InlineData("R_B", "ΣM_A = 0: 6RB = 4·6·3 + 14 => RB = 14,3", "term-dropped", "$F$")]
    [InlineData("R_B", "R_B·6 + 20·2 − 4·6·3 − 14 = 0; R_B = 7,67", "plus-minus", "$F$")]
    [InlineData("R_B", "R_B·l − F·a − q·l²/2 + M = 0; R_B = 16,3", "plus-minus", "$M$")]
    [InlineData("R_B", "R_B·6 − 20·2 − 4·6·4,5 − 14 = 0; R_B = 27", "wrong-arm", "$q$")]
    [InlineData("R_B", "R_B·6 − 20·2 − 4·6 − 14 = 0; R_B = 13", "wrong-arm", "$q$")]
    [InlineData("R_B", "R_B·6 − 20·5 − 4·6·3 − 14 = 0; R_B = 31", "miscopied", "$F$ seems to have the wrong arm")]
    [InlineData("R_B", "R_B·6 − 20·2 − 4·6·3 − 14·3 = 0; R_B = 25,7", "couple-with-arm", "$M$")]
    [InlineData("R_B", "R_B·5 − 20·2 − 4·6·3 − 14 = 0; R_B = 25,2", "miscopied", "$R_{B}$ seems to have the wrong arm")]
    [InlineData("R_B", "R_B·6 − 25·2 − 4·6·3 − 14 = 0; R_B = 22,7", "miscopied", "You put in 25 for $F$.")]
    [InlineData("R_B", "(20·2 + 4·6·3 + 14 + 11)/6 = 22,8", "term-added", "11")]
    [InlineData("R_A", "R_A + 21 − 20 = 0; R_A = −1", "term-dropped", "$q$")]
    public void The_working_tells_the_slip(string step, string typed, string mistake, string words)
    {
        var mark = Mark(step, typed);

        Assert.Equal((Verdict.Wrong, mistake), (mark.Verdict, mark.MistakeId));
        Assert.Contains(words, mark.Slip!.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_replaced_number_is_given_as_typed_with_the_id_that_it_stands_for() =>
        Assert.Equal(new Miscopy("0,95", "gamma"), Mark("W", "18·10³/(230·0,95) = 82,4").Slip?.Miscopy);

    [Fact]
    public void A_number_is_not_traced_to_a_step_that_is_still_to_be_found()
    {
        // 23 is R_A, which is not answered.
        var slip = Mark("R_B", "(23·2 + 4·6·3 + 14)/6 = 22").Slip;

        Assert.Equal("You put in 23 for $F$.", slip?.Message.En);
    }

    [Theory]
    [InlineData("W", "61,3", true)]
    [InlineData("W", "869,6", false)]
    [InlineData("W", "17·19/5,27 = 61,3", false)]
    [InlineData("span", "6170", false)]
    public void Only_a_bare_number_with_no_name_and_some_arithmetic_behind_it_invites_the_working(
        string step,
        string typed,
        bool invites
    ) => Assert.Equal(invites, Mark(step, typed).InvitesWorking);

    [Theory]
    [InlineData("6R_B − 126 = 0")]
    [InlineData("R_B·6 = 126")]
    public void An_equation_with_no_result_is_not_read_as_its_right_side(string typed) =>
        Assert.Contains("Solve the equation", Mark("R_B", typed).Problem?.Reason.En, StringComparison.Ordinal);

    [Theory]
    [InlineData(16)]
    [InlineData(20)]
    [InlineData(25)]
    [InlineData(30)]
    public void A_line_that_takes_the_diameter_for_the_radius_is_told_so(int diameter)
    {
        var rod = SmallTask.Load(
            $$"""
            given:
              F: {LABEL, unit: kN, default: 40}
              d: {LABEL, unit: mm, default: {{diameter}}}
            """,
            "  - {quantity: A, LABEL, unit: cm^2, formula: pi * d^2 / 4}"
        );
        var answers = new Dictionary<string, string> { ["A"] = $"3.1416 * {diameter}^2 mm^2" };

        var mark = Grader.Grade(Variant.FromSeed(rod, "1"), answers).Marks.Single();

        Assert.Equal("radius-diameter", mark.Slip?.Id);
    }

    [Fact]
    public void A_condition_in_the_bare_letter_of_the_step_is_an_equation() =>
        Assert.Contains(
            "Solve the equation",
            Mark("t_req", "2·6000/(2t) = 230").Problem?.Reason.En,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("M_q", "4·6²/8 = 18", Verdict.Correct)]
    [InlineData("M_q", "4·36/8", Verdict.Correct)]
    [InlineData("R_B", "6R_B − 20·2 − 24·3 − 14 = 0; R_B = 21", Verdict.Correct)]
    [InlineData("span", "6000", Verdict.Correct)]
    [InlineData("M_q", "4·6²/8 = 16", Verdict.Wrong)]
    [InlineData("M_q", "18", Verdict.Unreadable)]
    [InlineData("M_q", "16", Verdict.Unreadable)]
    [InlineData("M_q", "ql²/8 = 18", Verdict.Unreadable)]
    [InlineData("M_q", "17 + 1 = 18", Verdict.Unreadable)]
    [InlineData("M_q", "18·4·6/4/6 = 18", Verdict.Unreadable)]
    [InlineData("M_q", "4·6/8 = 18", Verdict.Unreadable)]
    public void Required_working_must_give_the_result_from_the_task_s_numbers(
        string step,
        string typed,
        Verdict verdict
    ) => Assert.Equal(verdict, Mark(step, typed, TypingRules.WorkingRequired).Verdict);

    [Theory]
    [InlineData("21,000 N", TypingRules.None, Verdict.Wrong)]
    [InlineData("21,000 N", TypingRules.ThousandsComma, Verdict.Correct)]
    [InlineData("21,000", TypingRules.ThousandsComma, Verdict.Correct)]
    [InlineData("25,000", TypingRules.ThousandsComma, Verdict.Wrong)]
    [InlineData("25,000", TypingRules.ThousandsComma | TypingRules.AsksWhenInDoubt, Verdict.Unreadable)]
    [InlineData("25,000 кН", TypingRules.ThousandsComma | TypingRules.AsksWhenInDoubt, Verdict.Wrong)]
    [InlineData("0,025", TypingRules.ThousandsComma | TypingRules.AsksWhenInDoubt, Verdict.Wrong)]
    [InlineData("126/6 = 21", TypingRules.ValueOnly, Verdict.Unreadable)]
    public void A_comma_before_three_digits_has_two_readings_in_English(
        string typed,
        TypingRules rules,
        Verdict verdict
    ) => Assert.Equal(verdict, Mark("R_B", typed, rules).Verdict);

    [Fact]
    public void Fuzzed_working_always_gets_a_verdict()
    {
        var pieces = "R_B|RB|F|d|6|20|4,5|0|1e300|10|·|/|+|−|^|²|(|)|=| = 0; |;|→|√|∛|sin |°|∞|max(||| кН|<|%|,".Split(
            '|'
        );
        var random = new Random(12);
        var rounds = int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "2000", provider: null);
        for (var round = 0; round < rounds; round++)
        {
            var line = round % 2 == 0 ? "R_B·6 − 20·2 − 4·6·3 = 0; R_B = 18,7" : "(20·2 + 4·6²/2 + √14)/6 = 19,3";
            for (var change = random.Next(1, 5); change > 0; change--)
            {
                var at = random.Next(line.Length);
                line = line.Remove(at, random.Next(2)).Insert(at, random.GetItems(pieces, 1)[0]);
            }

            var mark = Mark(random.GetItems(["R_B", "d"], 1)[0], line, (TypingRules)random.Next(8));

            Assert.True(mark.IsJudged ? mark.Read is not null : mark.Problem is not null, line);
        }
    }

    private static Mark Mark(string step, string typed, TypingRules rules = TypingRules.None) =>
        Grader
            .Grade(
                Variant.FromGiven(Beam, new Dictionary<string, string>()),
                new Dictionary<string, string> { [step] = typed },
                new GradingOptions { Typing = new Dictionary<string, TypingRules> { [step] = rules } }
            )
            .MarkOf(Beam.FindStep(step)!)!;
}
