using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Diagnosis;

/// <summary>
/// Slips between a whole and its parts. Each wrong value is worked by hand from the arithmetic beside it, and the
/// earlier steps are answered rightly.
/// </summary>
public class PartSlipTests
{
    private const string Rubric = """
        title: Задача || Task
        skill: any
        steps:
          - {quantity: A, label: а || a, unit: cm^2, formula: 3 * bar.A + b * t}
          - {quantity: y, label: а || a, unit: cm, formula: h / 2 - 1.3 cm}
          - {quantity: I_x, label: а || a, unit: cm^4, formula: 2 * bar.Ix + bar.Iy}
          - {quantity: I_y, label: а || a, unit: cm^4, formula: "t * b^3 / 12 + t^3 * h / 12 + 90 [cm^4]"}
          - {quantity: sigma, label: а || a, unit: MPa, formula: F / A}
          - {quantity: tau, label: а || a, unit: MPa, formula: F / (h * t)}
          - {quantity: W, label: а || a, unit: cm^3, formula: 2 * I_x / h}
          - {quantity: S, label: а || a, unit: cm^3, formula: A * y}
          - {quantity: M, label: а || a, unit: kN*cm, formula: F * h + G * y + F * b}
          - {quantity: N, label: а || a, unit: kN, formula: F - G}
          - {quantity: d, label: а || a, unit: cm, formula: I_x^(1 / 4)}
          - quantity: W_n
            label: а || a
            unit: cm^3
            formula: W - 7 [cm^3]
            mistakes:
              - {id: first, since: 2, formula: 0.77 * W, message: Первая. || The first.}
              - {id: second, since: 2, formula: W / 1.2987, message: Вторая. || The second.}
              - {id: third, since: 2, formula: 0.61 * W, message: Третья. || The third.}
          - {quantity: M_u, label: а || a, unit: kN*cm, formula: W_n * 240 MPa}
        """;

    private static readonly Variant Variant = VariantOf(Rubric);

    [Theory]
    [InlineData("sigma", "31.97", "single profile")] // 470 / 14.7
    [InlineData("I_x", "405.8", "profile's axes")] // 2 · 27.9 + 350
    [InlineData("I_y", "1585", "sides")] // 0.9 · 11³ / 12 + 0.9 · 26.5³ / 12 + 90
    [InlineData("tau", "8.704", "$A$ seems to be put in for the expression with $h$")] // 470 / 54
    [InlineData("W", "60.91", "for half of $h$")] // 727.9 / 11.95
    [InlineData("S", "1291", "one part and two")] // 2 · 54 · 11.95
    [InlineData("M", "541.3", "$F$ seems to be left out")] // 45.3 · 11.95
    [InlineData("N", "-1.68", "sign")] // 1.7, of forces that were rounded on paper
    [InlineData("d", "26.98", "root of the wrong degree")] // √727.9
    [InlineData("W_n", "42.30", "The first. There is another possible cause. The second.")] // 0.77 · 54.94
    [InlineData("M_u", "804.3", "for $W_{n}$. The third.")] // 0.61 · 54.94 · 24
    public void The_slip_is_told_in_its_own_words(string step, string typed, string words) =>
        Assert.Contains(words, SlipOf(Variant, step, typed)?.Message.En, StringComparison.Ordinal);

    [Fact]
    public void An_added_mistake_is_not_read_until_it_is_needed_and_its_fault_costs_no_mark()
    {
        var variant = VariantOf(Rubric.Replace("0.61 * W", "0.61 * unknown", StringComparison.Ordinal));

        Assert.Null(SlipOf(variant, "W_n", "42.30"));
        Assert.Throws<ContentException>(() => variant.Sheet.FindStep("W_n")!.Mistakes.Count);
    }

    [Fact]
    public void An_added_mistake_cannot_search()
    {
        var searching = Rubric.Replace("0.61 * W", "'min(p.A for p in bars) * h'", StringComparison.Ordinal);

        var problem = Assert.Throws<ContentException>(() => VariantOf(searching).Sheet.FindStep("W_n")!.Mistakes.Count);

        Assert.Contains("cannot search", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_that_is_no_slip_is_refused_by_its_number() =>
        Assert.StartsWith(
            "Line 2 ",
            Assert.Throws<BadInputException>(() => KnownSlip.ReadLines(["", """{"task": "a"}"""])).Reason.En,
            StringComparison.Ordinal
        );

    private static Variant VariantOf(string rubric) =>
        Variant.FromGiven(
            new ContentLibrary(
                new MemoryContent(
                    new Dictionary<string, string>
                    {
                        ["variants/tables/bars.csv"] =
                            "bar,A [cm^2],Ix [cm^4],Iy [cm^4]\n10,12.0,198,17.9\n12,14.7,350,27.9\n",
                        ["variants/own/task.yaml"] = """
                        given:
                          bar: {label: а || a, table: bars, default: "row(bars, 12)"}
                          F: {label: а || a, unit: kN, default: 47}
                          G: {label: а || a, unit: kN, default: 45.3}
                          h: {label: а || a, unit: cm, default: 26.5}
                          b: {label: а || a, unit: cm, default: 11}
                          t: {label: а || a, unit: cm, default: 0.9}
                        """,
                        ["rubrics/own/task.yaml"] = rubric,
                    }
                )
            ).Load("task"),
            new Dictionary<string, string>()
        );

    private static Slip? SlipOf(Variant variant, string id, string typed)
    {
        var (answers, step) = (SimulatedStudent.Exact.Solve(variant), variant.Sheet.FindStep(id)!);
        answers[id] = typed;
        var mark = Grader.Grade(variant, answers).MarkOf(step)!;
        Assert.Equal(Verdict.Wrong, mark.Verdict);
        return mark.Slip;
    }
}
