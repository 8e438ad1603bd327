using Tutor.Engine.Content;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Diagnosis;

/// <summary>
/// A rubric with no authored mistakes. Each wrong value is worked by hand from the arithmetic beside it.
/// </summary>
public class DerivedSlipTests
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["variants/tables/factors.csv"] = "lambda,steel,wood\n60,0.86,0.71\n70,0.81,0.61\n80,0.75,0.49\n90,0.69,0.38\n",
        ["variants/tables/bars.csv"] =
            "bar,A [cm^2],Ix [cm^4],Iy [cm^4]\n10,12.0,198,17.9\n12,14.7,350,27.9\n14,17.4,572,41.9\n",
        ["variants/own/task.yaml"] = """
            given:
              F: {label: а || a, unit: kN, default: 47}
              l: {label: а || a, unit: m, default: 3.7}
              d: {label: а || a, unit: cm, default: 6.4}
              alpha: {label: а || a, unit: deg, default: 34}
              M_x: {label: а || a, unit: kN*m, default: 13}
              M_y: {label: а || a, unit: kN*m, default: 29}
              k: {label: а || a, default: 0.83}
              lambda: {label: а || a, default: 73}
              ends: {label: а || a, options: {free: а || a, fixed: б || b}, default: "'free'"}
            """,
        ["rubrics/own/task.yaml"] = """
            title: Задача || Task
            skill: any
            steps:
              - {quantity: F_x, label: а || a, unit: kN, formula: F * cos(alpha)}
              - {quantity: F_y, label: а || a, unit: kN, formula: F * sin(alpha + 1 deg)}
              - {quantity: A, label: Площадь || Area, unit: cm^2, formula: pi * d^2 / 4}
              - {quantity: sigma, label: а || a, unit: MPa, formula: F / (k * A)}
              - {quantity: M, label: а || a, unit: kN*m, formula: sqrt(M_x^2 + M_y^2)}
              - {quantity: M_sum, label: а || a, unit: kN*m, formula: M_y + F * d}
              - {quantity: M_max, label: а || a, unit: kN*m, formula: "max(M_x, M_y)"}
              - {quantity: e, label: а || a, unit: m, formula: M_x / F}
              - {quantity: l_ef, label: а || a, unit: m, formula: "match(ends, 'free', 2, 'fixed', 0.7) * l"}
              - {quantity: phi, label: а || a, unit: 1, formula: "interpolate(factors, lambda, 'wood')"}
              - {quantity: J, label: а || a, unit: cm^4, formula: "row(bars, 12).Ix"}
              - {quantity: n, label: а || a, unit: 1, exact: true, formula: ceil(F / 6.5 kN)}
              - {check: holds, label: а || a, formula: "abs(M_x - M_y) <= 10 [kN*m]"}
              - {pick: a, label: а || a, unit: mm, default: 70, admissible: [{rule: a >= d, message: Мало. || Too small.}]}
            """,
    };

    private static readonly Variant Variant = Variant.FromGiven(
        new ContentLibrary(new MemoryContent(Files)).Load("task"),
        new Dictionary<string, string>()
    );

    [Theory]
    [InlineData("F_x", "-39.0", "sign")]
    [InlineData("F_x", "38965", "unit")] // newtons
    [InlineData("F_x", "26.3", "sine-cosine")] // 47 sin 34°
    [InlineData("F_x", "-39.88", "degrees-radians")] // 47 cos 34
    [InlineData("F_y", "20.12", "degrees-radians")] // 47 sin 35, without its sign
    [InlineData("A", "8.04", "radius-diameter")] // π 3.2² / 4
    [InlineData("A", "5.03", "power")] // π 6.4 / 4
    [InlineData("A", "23.2", "transposed-digits")] // 32.2
    [InlineData("A", "30", "coarse-rounding")]
    [InlineData("sigma", "14.6", "factor-dropped")] // 470 / 32.17
    [InlineData("sigma", "12.1", "factor-misplaced")] // 0.83 · 470 / 32.17
    [InlineData("M", "1010", "root-dropped")]
    [InlineData("M", "42.0", "root-misplaced")] // 13 + 29
    [InlineData("M_sum", "329.8", "mixed-units")] // 29 + 47 · 6.4
    [InlineData("M_sum", "25.99", "plus-minus")]
    [InlineData("M_sum", "3.01", "term-dropped")]
    [InlineData("M_max", "13", "min-max")]
    [InlineData("e", "3.62", "inverted-ratio")]
    [InlineData("e", "0.617", "other-value")] // 29 / 47
    [InlineData("e", "0.8290", "other-value")] // 38.96 / 47: the force F_x for the moment M_x
    [InlineData("l_ef", "2.59", "wrong-case")]
    [InlineData("phi", "0.61", "no-interpolation")]
    [InlineData("phi", "0.526", "interpolation-reversed")] // 0.49 + 0.3 · 0.12
    [InlineData("phi", "0.792", "table-column")] // steel
    [InlineData("J", "572", "table-row")]
    [InlineData("J", "27.9", "table-column")]
    [InlineData("n", "7", "unsafe-rounding")] // 7.23
    [InlineData("holds", "yes", "sign")] // −16 ≤ 10
    [InlineData("a", "63", "unsafe-rounding")]
    public void The_slip_is_named_as_a_likelihood_without_a_number(string step, string typed, string id)
    {
        var slip = SlipOf(step, typed);

        Assert.Equal((id, true), (slip?.Id, slip?.IsDerived));
        Assert.Contains(id, SlipTitles.ById);
        Assert.Matches(@"^\D*Похоже\D*$", slip?.Message.Ru);
        Assert.Matches(@"^\D*(seem|look)\D*$", slip?.Message.En);
    }

    [Fact]
    public void The_message_names_the_symbols() =>
        Assert.Equal("$M_{y}$ seems to be put in for $M_{x}$.", SlipOf("e", "0.617")?.Message.En);

    [Fact]
    public void A_slip_in_a_skipped_step_is_traced_to_it()
    {
        // 470 / (0.83 · 5.027): the diameter is not squared in the area.
        var slip = SlipOf("sigma", "112.7");

        Assert.Equal("power", slip?.Id);
        Assert.Contains("“Area”", slip?.Message.En, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("F_x", "26.6")] // near 47 sin 34° = 26.28, but not to the digits typed
    [InlineData("M", "35.5")]
    [InlineData("M_sum", "0")]
    public void Nothing_is_said_of_a_value_that_fits_no_slip(string step, string typed) =>
        Assert.Null(SlipOf(step, typed));

    [Fact]
    public void A_pick_far_from_the_need_is_only_told_its_rule() => Assert.Equal("inadmissible", SlipOf("a", "30")?.Id);

    [Fact]
    public void A_course_rule_names_its_pattern_and_leaves_the_mark()
    {
        var rule = new CourseRule("course-1", "M", new Pattern(PatternKind.Ratio, 1.117), new("Правило.", "Rule."));

        Assert.Equal("course-1", SlipOf("M", "35.5", new GradingOptions { CourseRules = [rule] })?.Id);
    }

    private static Slip? SlipOf(string step, string typed, GradingOptions? options = null)
    {
        var mark = Grader
            .Grade(Variant, new Dictionary<string, string> { [step] = typed }, options)
            .Marks.Single(mark => mark.Step.Id == step);
        Assert.Equal(Verdict.Wrong, mark.Verdict);
        return mark.Slip;
    }
}
