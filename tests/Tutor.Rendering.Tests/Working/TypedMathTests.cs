using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Tests.Working;

public class TypedMathTests
{
    [Theory]
    [InlineData("M = ql²/8 = 120·16²/8 = 3840 кН·м", "mfrac", 2)]
    [InlineData("sqrt(90^2 + 3*40^2)/2 = 56.8 kN/cm^2", "msqrt", 1)]
    [InlineData("R_B·6 − 20·2 = 0; R_B = 6,67", "msub", 2)]
    [InlineData("∛(134150) = 51,2 мм < 53", "mroot", 1)]
    [InlineData("12,5 кН·м", "math", 0)]
    [InlineData("2,1·10^5", "math", 0)]
    public void A_line_is_typeset_and_a_plain_value_is_not(string typed, string element, int count) =>
        Assert.Equal(
            count,
            Typeset(typed).Split($"<{element}>").Length + Typeset(typed).Split($"<{element} ").Length - 2
        );

    [Fact]
    public void Fuzzed_text_stays_text()
    {
        var pieces = @"1/2!=!;!<b>!$!\!{!}!_!^!(!)!|!x!R_!кН! !*!`!%!'!&![a](b)!𝛔!ß!1e999!sin !∞!°".Split('!');
        var random = new Random(5);
        for (var round = 0; round < 1500; round++)
        {
            var typed = "1/2" + string.Concat(random.GetItems(pieces, random.Next(1, 7)));

            Assert.True(
                Typeset(typed) is "" or ['<', 'm', 'a', 't', 'h', .., '<', '/', 'm', 'a', 't', 'h', '>'],
                typed
            );
            Assert.DoesNotContain("<b>", Typeset(typed), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("40·7/4 = 70", "M = (40·7)/4 = 70 kN·m")]
    [InlineData("40·7/4", "M = (40·7)/4 = 70 kN·m")]
    [InlineData("Mmax = 10·7 = 7000 kN*cm", "Mmax = 10·7 = 7000 kN·cm")]
    public void The_report_prints_the_student_s_own_line(string typed, string printed)
    {
        var graded = Grader.Grade(Demo.Beam, new Dictionary<string, string> { ["M"] = typed });

        var line = WorkedSolution.OfAnswers(Demo.View(), graded).Passages.OfType<Passage.Calculation>().First();

        Assert.Equal(Bare(printed), Bare(line.Working.Plain));

        static string Bare(string text) =>
            string.Concat(text.Where(sign => !char.IsWhiteSpace(sign) && sign is not ('(' or ')')));
    }

    [Fact]
    public void An_expression_is_worked_and_hinted_with_its_variable_left_a_letter()
    {
        const string Rubric = "rubrics/demo/beam.yaml";
        var variant = Demo.With(
            (
                Rubric,
                File.ReadAllText(Repository.PathOf($"tests/Tutor.Rendering.Tests/Fixtures/{Rubric}"))
                    + "  - {expression: M_z, symbol: M, label: м || m, unit: kN*m, "
                    + "of: {name: z, unit: m, from: 0, to: l / 2}, formula: 2 * M * z / l}\n"
            )
        );
        var step = variant.Sheet.FindStep("M_z")!;
        var coach = new Coach(Grader.Grade(variant, new Dictionary<string, string> { ["M"] = "70" }), Demo.English);

        var worked = WorkedSolution.Of(new TaskView(variant, Demo.English), Solution.Of(variant));

        Assert.EndsWith(
            "= 20z",
            worked.Passages.OfType<Passage.Calculation>().Last().Working.Plain,
            StringComparison.Ordinal
        );
        Assert.Contains("70z", coach.Hint(step, HintLevel.Substitution).Plain, StringComparison.Ordinal);
        Assert.DoesNotContain("20", coach.Hint(step, HintLevel.Substitution).Plain, StringComparison.Ordinal);
        Assert.Contains("M(z) = 20z", coach.Hint(step, HintLevel.Value).Plain, StringComparison.Ordinal);
    }

    private static string Typeset(string typed) =>
        TypedMath.Of(typed, Demo.Beam.Sheet.Steps[0], Language.Ru).InlineHtml;
}
