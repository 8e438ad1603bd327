using Tutor.Engine.Adapting;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Adapting;

/// <summary>
/// A tie under 120 kN at 100 MPa needs 12 cm². With 11.5 cm² it is 4.3 % overstressed, and with 11 cm², 9.1 %.
/// </summary>
public class AdaptationTests
{
    private static readonly ContentLibrary Library = new(
        new MemoryContent(
            new Dictionary<string, string>
            {
                ["variants/test/tie.yaml"] = """
                given:
                  end: {label: Конец || End, options: {pin: шарнир || pin, wall: стена || wall, free: свободен || free}}
                  F: {label: Сила || Force, unit: kN, from: 20, to: 100, step: 10}
                  l: {label: Длина || Length, unit: m, from: 1, to: 4, step: 1}
                """,
                ["rubrics/test/tie.yaml"] = """
                title: Тяга || Tie
                skill: axial-strength
                steps:
                  - section: Усилие || Force
                  - {quantity: N, label: Усилие || Force, unit: kN, formula: 2 * F}
                  - {quantity: half, label: Половина || Half, unit: kN, formula: N / 2}
                  - section: Подбор || Sizing
                  - pick: A
                    label: Площадь || Area
                    unit: cm^2
                    admissible: [{rule: "A >= less_overstress(N / 100 [MPa])", message: Мала. || Too small.}]
                    default: N / 80 [MPa]
                  - section: Удлинение || Elongation
                  - {quantity: delta, label: Удлинение || Elongation, unit: mm, formula: "N * l / (A * 200 [GPa])"}
                """,
            }
        )
    );

    private static readonly Dictionary<string, string> Data = new()
    {
        ["end"] = "pin",
        ["F"] = "60",
        ["l"] = "2",
    };

    [Theory]
    [InlineData("Удлинение", "N half A", "N half A", "l")]
    [InlineData("Усилие", "N A delta", "A delta", "")]
    [InlineData("Усилие Подбор", "N A delta", "A delta", "")]
    [InlineData("Подбор Удлинение", "N half", "N half", "l")]
    public void A_section_left_out_keeps_only_the_steps_and_data_that_the_rest_stands_on(
        string leftOut,
        string shown,
        string asked,
        string unusedGivens
    )
    {
        var sheet = Load(new() { LeftOut = leftOut.Split(' ') });
        var graded = Grader.Grade(
            Variant.FromGiven(sheet, Data),
            new Dictionary<string, string>(),
            new() { AsksAllSteps = true }
        );

        Assert.Equal(shown, string.Join(' ', graded.Marks.Select(mark => mark.Step.Id)));
        Assert.Equal(asked, string.Join(' ', sheet.Steps.Where(graded.IsAsked)));
        Assert.Equal(
            unusedGivens,
            string.Join(' ', sheet.Givens.Where(given => given.IsLeftOut).Select(given => given.Id))
        );
    }

    [Theory]
    [InlineData(0, "11.5", Verdict.Wrong)]
    [InlineData(0.05, "11.5", Verdict.Correct)]
    [InlineData(0.05, "12", Verdict.Correct)]
    [InlineData(0.05, "11", Verdict.Wrong)]
    public void An_allowed_overstress_admits_a_lighter_size_up_to_it(double share, string area, Verdict verdict)
    {
        var sheet = Load(new() { Overstress = share });
        var graded = Grader.Grade(Variant.FromGiven(sheet, Data), new Dictionary<string, string> { ["A"] = area });

        Assert.Equal(verdict, graded.MarkOf(sheet.FindStep("A")!)?.Verdict);
    }

    [Fact]
    public void Drawn_data_keep_to_the_limits_and_use_all_that_they_leave()
    {
        var sheet = Load(
            new()
            {
                Limits =
                [
                    new("end") { OneOf = ["wall", "free"] },
                    new("F") { From = "35", To = "0,06 МН" },
                    new("l") { OneOf = ["250 cm"] },
                ],
            }
        );

        var drawn = Enumerable.Range(1, 60).Select(seed => Variant.FromSeed(sheet, $"{seed}").Given).ToList();

        Assert.Equal(["free", "wall"], ValuesOf("end"));
        Assert.Equal(["40 kN", "50 kN", "60 kN"], ValuesOf("F"));
        Assert.Equal(["2.5 m"], ValuesOf("l"));

        IEnumerable<string> ValuesOf(string id) =>
            drawn.Select(given => given[id]).Distinct().Order(StringComparer.Ordinal);
    }

    private static Sheet Load(Adaptation adaptation) => Library.Adapted(adaptation).Load("tie");
}
