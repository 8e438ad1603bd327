using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas.Answers;
using Tutor.Rendering.Typesetting;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Tests.Working;

public class SubstitutionTests
{
    public static TheoryData<string> Tasks => [.. Demo.Shipped.TaskIds];

    [Theory]
    [MemberData(nameof(Tasks))]
    public void Every_printed_substitution_comes_out_on_a_calculator(string task)
    {
        var faults = new List<string>();
        var worked = 0;
        foreach (var seed in (string[])["1", "2", "3"])
        {
            var solution = Solution.Of(Variant.FromSeed(Demo.Shipped.Load(task), seed));
            var writer = new StepWriter(solution, Demo.English);
            foreach (var step in solution.Steps)
            {
                var line = writer.Write(step)[^1];
                if (step.Kind == StepKind.Quantity && line.StartsWith("$$", StringComparison.Ordinal))
                {
                    faults.AddRange(
                        ComesOut(line, (Value.Quantity)solution.ValueOf(step)!, ref worked)
                            ? []
                            : [$"seed {seed}, {step.Id}: {new Prose(line).Plain}"]
                    );
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(5)));
        Assert.True(worked >= 3, "Hardly any line has a substitution.");
    }

    [Theory]
    [InlineData("MPa", "F[1] / (l * 2 cm)", "x = F₁/(l·2 cm) = 0.014/(7·0.02) = 0.1 MPa")]
    [InlineData("kN", "F[1] - (F[2] - F[1])", "x = F₁ − (F₂ − F₁) = 14 − (26 − 14) = 2 kN")]
    [InlineData("kN", "-(F[1] + F[2]) / 2 / 4", "x = −(F₁ + F₂)/(2·4) = −(14 + 26)/(2·4) = −5 kN")]
    [InlineData("deg", "atan2(F[1], -F[2])", "x = arctan(F₁/(−F₂)) + 180° = arctan(14/(−26)) + 180° = 151.7°")]
    [InlineData("m", "round_up(l / 3, 0.5 m)", "x = l/3 = 7/3 = 2.333 m → 2.5 m")]
    [InlineData("%", "F[1] / F[2]", "x = F₁/F₂ = 14/26 = 0.5385 = 53.85 %")]
    public void A_line_reads_as_on_paper(string unit, string formula, string expected)
    {
        var variant = Demo.With(
            (
                "rubrics/demo/beam.yaml",
                $"title: а || a\nskill: s\nsteps:\n  - {{quantity: x, label: а || a, unit: '{unit}', formula: "
                    + $"'{formula}'}}"
            )
        );

        var line = new StepWriter(Solution.Of(variant), Demo.English).Write(variant.Sheet.Steps[0])[^1];

        Assert.StartsWith(expected, new Prose(line).Plain, StringComparison.Ordinal);
    }

    /// <summary>The last link must be the step's value, and the arithmetic must give the link after it.</summary>
    private static bool ComesOut(string line, Value.Quantity value, ref int worked)
    {
        var sides = line.Trim('$').Split(@"\quad")[0].Split(@" \to ");
        var links = PocketCalculator.Split(Tex.Parse(sides[0]), symbol => symbol is "=" or "≈");
        var target = Read(links[^1]);
        if (sides.Length == 1 && !IsNear(target, value.Number, 0))
        {
            return false;
        }

        var at = links.FindIndex(1, link => link != links[^1] && !double.IsNaN(PocketCalculator.Evaluate(link)));
        if (at < 0)
        {
            return links.Count <= 3;
        }

        worked++;
        var figures = PocketCalculator.Evaluate(
            links[at + 1].TakeWhile(item => item is not (MathText { Words: not "°" } or MathScripts { Base: MathText }))
        );
        var largest = links[at]
            .Select(item => Math.Abs(PocketCalculator.Evaluate(item)))
            .Where(double.IsFinite)
            .Append(1)
            .Max();
        return IsNear(PocketCalculator.Evaluate(links[at]), figures, figures == 0 ? 0.01 * largest * largest : 0)
            && IsNear(Read(links[at + 1]), target, 0);

        double Read(List<MathNode> link) =>
            AnswerReader.Read(
                PlainMath.Write(new MathRow(link))
                    + (
                        link.Exists(item => item is MathText or MathScripts { Base: MathText })
                        || value.Unit.Code != "%"
                            ? ""
                            : "*100"
                    ),
                value.Unit
            )
                is Reading.Number number
                ? number.Value
                : double.NaN;
    }

    private static bool IsNear(double a, double b, double slack) => Math.Abs(a - b) <= slack + (0.0015 * Math.Abs(b));
}
