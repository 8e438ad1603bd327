using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Typesetting;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Tests.Working;

/// <summary>A report prints a student's own values, which need not be what their other values give.</summary>
public class ReportArithmeticTests
{
    public static TheoryData<string> Tasks => [.. Demo.Shipped.TaskIds];

    [Theory]
    [MemberData(nameof(Tasks))]
    public void Every_line_adds_up_though_the_values_are_left_over_from_an_earlier_design(string task)
    {
        var variant = Variant.FromSeed(Demo.Shipped.Load(task), "1");
        var student = new SimulatedStudent
        {
            Slip = (step, value) => step.IsExact ? value : value * ((double[])[1.015, 1, 0.985, 1.003])[step.Index % 4],
        };
        var graded = Grader.Grade(variant, student.Solve(variant), new GradingOptions { NamesSlips = false });

        var lines = WorkedSolution
            .OfAnswers(new TaskView(variant, Demo.English), graded)
            .Passages.OfType<Passage.Calculation>()
            .SelectMany(step => step.Working.Markdown.Split("\n\n"))
            .Where(line => line.StartsWith("$$", StringComparison.Ordinal))
            .Select(line => (Text: new Prose(line).Plain, Sums: SumsIn(line).ToList()))
            .ToList();

        Assert.Contains(lines, line => line.Sums.Count > 0);
        Assert.Empty(lines.Where(line => line.Sums.Contains(false)).Select(line => line.Text).Take(3));
    }

    // σ = 70 kN·m / 371 cm³ = 188.7 MPa.
    [Theory]
    [InlineData("189", "= 189 MPa")]
    [InlineData("188.2", "≈ 188.2 MPa")]
    [InlineData("186", "= 188.7 MPa (numbers in kN, cm) The calculation goes on with σ = 186 MPa.")]
    [InlineData("150", "σ = 150 MPa")]
    [InlineData("70000/371=188.7", "70000/371 = 188.7 MPa")]
    [InlineData("70000/371=186", "= 188.7 MPa (numbers in kN, cm) The calculation goes on with σ = 186 MPa.")]
    public void A_value_that_its_line_does_not_give_follows_the_true_result(string typed, string ending)
    {
        var answers = new Dictionary<string, string>
        {
            ["M"] = "70",
            ["W_req"] = "333.3",
            ["beam"] = "27",
            ["sigma"] = typed,
        };

        var working = WorkedSolution
            .OfAnswers(Demo.View(), Grader.Grade(Demo.Beam, answers))
            .Passages.OfType<Passage.Calculation>()
            .Single(step => step.StepId == "sigma")
            .Working.Plain;

        Assert.Contains(
            ending,
            string.Join(' ', working.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries)),
            StringComparison.Ordinal
        );
    }

    /// <summary>For each piece of arithmetic in a line, whether it gives the number that is printed after it.</summary>
    private static IEnumerable<bool> SumsIn(string line)
    {
        var tex = line.Trim('$').Split(@"\quad")[0].Split(@" \to ")[0];
        var chains = PocketCalculator.Split(Tex.Parse(tex), sign => sign is "<" or ">" or "≤" or "≥" or "≠");
        foreach (var chain in chains)
        {
            var links = PocketCalculator.Split(new MathRow(chain), sign => sign is "=" or "≈");
            var at = links.FindIndex(link => link.Count > 0 && !double.IsNaN(PocketCalculator.Evaluate(link)));
            if (at < 0 || at == links.Count - 1)
            {
                continue;
            }

            var printed = PocketCalculator.Evaluate(
                links[at + 1]
                    .TakeWhile(item => item is not (MathText { Words: not "°" } or MathScripts { Base: MathText }))
            );
            var largest = links[at]
                .Select(item => Math.Abs(PocketCalculator.Evaluate(item)))
                .Where(double.IsFinite)
                .Append(1)
                .Max();

            // Half a unit of the third digit is at most 0.5 %.
            var slack = printed == 0 ? 0.01 * largest * largest : 0.006 * Math.Abs(printed);
            if (!double.IsNaN(printed))
            {
                yield return Math.Abs(PocketCalculator.Evaluate(links[at]) - printed) <= slack;
            }
        }
    }
}
