using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Audit;

/// <summary>Each test breaks a sound task in one way, and expects that fault at its line.</summary>
public class ContentAuditTests
{
    private const string Rubric = "rubrics/course/rod.yaml";
    private const string Variants = "variants/course/rod.yaml";
    private const string Block = "rubrics/blocks/stress.yaml";

    private static readonly Dictionary<string, string> Sound = new()
    {
        ["variants/tables/loads.csv"] = "n,F [kN]\n1,40\n2,55\n3,70\n",
        [Variants] = """
            numbered: 3
            given:
              F: {label: Сила || Force, unit: kN, from: 20, to: 90, step: 1, numbered: "row(loads, number).F"}
              R: {label: Сопротивление || Strength, unit: MPa, one_of: [160, 210], default: 160}
            """,
        [Rubric] = """
            title: Стержень || Rod
            skill: tension
            steps:
              - quantity: A_req
                label: Площадь || Area
                unit: cm^2
                formula: F / R
                mistakes:
                  - {id: two-rods, formula: F / (2 * R), message: Стержень один. || There is one rod.}
              - pick: a
                label: Сторона || Side
                unit: mm
                admissible: [{rule: a^2 >= A_req, message: Площадь мала. || The area is too small.}]
                default: round_up(sqrt(A_req), 1 mm)
              - use: stress
                with: {A: a^2}
            """,
        [Block] = """
            params: {F: kN, A: cm^2, n: {unit: 1, default: 2}}
            steps:
              - quantity: sigma
                label: Напряжение || Stress
                unit: MPa
                formula: F / A
                mistakes:
                  - {id: shared-load, formula: F / (n * A), message: Сила не делится. || The force is not shared.}
            """,
    };

    [Fact]
    public void Sound_content_passes_on_every_row_and_seed()
    {
        var report = Audit(Sound);

        Assert.Empty(report.Faults);
        Assert.Equal(23, report.Variants);
    }

    [Theory]
    [InlineData(Rubric, "formula: F / R\n", "formula: F / Rr\n", 7, "Rr", null)]
    [InlineData(Rubric, "formula: F / R\n", "formula: F * R\n", 7, "quantity in", null)]
    [InlineData(Rubric, "label: Площадь || Area", "label: Площадь", 5, "", null)]
    [InlineData(Rubric, "formula: F / R\n", "formula: F / R * F / abs(F - 55 kN)\n", 4, "undefined", "--number 2")]
    [InlineData(
        Rubric,
        "round_up(sqrt(A_req), 1 mm)",
        "round_down(sqrt(A_req), 1 mm)",
        10,
        "not admissible",
        "--number 1"
    )]
    [InlineData(Rubric, "F / (2 * R)", "1.001 * F / R", 9, "gives the right answer", "--seed 1")]
    [InlineData(Rubric, "id: two-rods,", "id: two-rods, when: F < 0,", 9, "cannot be made", null)]
    [InlineData(
        Rubric,
        "    mistakes:\n",
        "    mistakes:\n      - {id: half, formula: 0.5 * F / R, message: Вдвое. || Half.}\n",
        10,
        "taken for 'half'",
        "--seed"
    )]
    [InlineData(
        Rubric,
        "  - use:",
        "  - {quantity: k, label: к || k, unit: 1, formula: sqrt(A_req * R / F - 1)}\n  - use:",
        15,
        "rounded to three digits",
        "--"
    )]
    [InlineData(Variants, "default: 160}", "default: 160}\nwell_posed: [F > 500 kN]", 5, "well posed", "--seed 1")]
    [InlineData(
        Variants,
        "default: 160}",
        "default: 160}\nrequire: [{rule: F < 60 kN, message: Много. || Too much.}]",
        5,
        "Too much",
        "--number 3"
    )]
    [InlineData(Block, "default: 2", "default: 1", 8, "gives the right answer", "rod --seed 1")]
    public void A_fault_comes_with_its_line_and_variant(
        string file,
        string sound,
        string broken,
        int line,
        string words,
        string? variant
    )
    {
        Assert.Contains(sound, Sound[file], StringComparison.Ordinal);

        var faults = Audit(new(Sound) { [file] = Sound[file].Replace(sound, broken, StringComparison.Ordinal) }).Faults;

        var fault = Assert.Single(faults, one => one.Place.File == file && one.Place.Line == line);
        Assert.Contains(words, fault.Message.In(Language.En), StringComparison.Ordinal);
        Assert.StartsWith(variant ?? "none", fault.Variant ?? "none", StringComparison.Ordinal);
    }

    [Fact]
    public void A_block_mistake_may_show_in_a_task_that_is_not_being_checked()
    {
        var files = new Dictionary<string, string>(Sound)
        {
            [Rubric] = Sound[Rubric].Replace("{A: a^2}", "{A: a^2, n: 1}", StringComparison.Ordinal),
            ["rubrics/course/other.yaml"] = Sound[Rubric],
            ["variants/course/other.yaml"] = Sound[Variants],
        };

        Assert.Empty(Audit(files).Faults);
    }

    [Fact]
    public void A_simulated_student_rounds_and_carries_a_slip_on()
    {
        var variant = Variant.FromNumber(new ContentLibrary(new MemoryContent(Sound)).Load("rod"), 2);

        var answers = new SimulatedStudent { Slip = (step, value) => step.Id == "A_req" ? 2 * value : value }.Solve(
            variant
        );

        // 2 × 55 kN / 160 MPa = 6.875 cm², which needs a 27 mm square; 55 kN / 729 mm² = 75.4 MPa.
        Assert.Equal(
            new Dictionary<string, string>
            {
                ["A_req"] = "6.88",
                ["a"] = "27",
                ["sigma"] = "75.4",
            },
            answers
        );
        Assert.Equal(Verdict.Wrong, Grader.Grade(variant, answers).Marks[0].Verdict);
    }

    private static AuditReport Audit(Dictionary<string, string> files) =>
        new ContentAudit(new ContentLibrary(new MemoryContent(files))) { Seeds = 20 }.Run(
            ["rod"],
            TestContext.Current.CancellationToken
        );
}
