using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Tests.Schemes;

public sealed class SchemeTaskTests
{
    private const string RubricPath = "rubrics/course/task.yaml";

    private const string Rubric = """
        title: т || t
        schemes:
          - points: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
            members: [[A, C], [C, B]]
            supports: {A: pin, B: roller}
            loads: [{force: F, at: C, direction: down}]
          - given: {h: {unit: m, one_of: [3, 4]}}
            points: {A: [0, 0], C: [0, h], B: [2 * a, h]}
            members: [[A, C], {from: C, to: B, stiffness: 2}]
            supports: {A: fixed, B: roller}
            loads: [{distributed: 8 kN/m, from: C, to: B, direction: down}]
        """;

    private const string Variants = """
        numbered: 4
        given:
          a: {unit: m, default: 2}
          b: {unit: m, default: 2}
          F: {unit: kN, from: 10, to: 30, step: 5}
        """;

    [Fact]
    public void A_variant_has_the_sheet_and_the_givens_of_its_own_scheme()
    {
        var task = Load();
        var (beam, frame) = (Variant.FromSeed(task, "1"), Variant.FromNumber(task, 4));

        Assert.Equal(["scheme", "a", "b", "F"], beam.Given.Keys);
        Assert.Equal(["scheme", "a", "h", "q_1"], frame.Given.Keys);
        Assert.Null(beam.Sheet.FindStep("X_1"));
        Assert.NotNull(task.FindStep("X_1"));
        Assert.Same(frame.Sheet, Variant.FromGiven(task, frame.Given).Sheet);
        Assert.Empty(
            new ContentAudit(task.Content) { Seeds = 6 }
                .Run(["task"], TestContext.Current.CancellationToken)
                .Faults
        );
    }

    [Fact]
    public void Sizes_that_are_equal_by_chance_stay_apart_in_the_formulas()
    {
        var data = new Dictionary<string, string>
        {
            ["scheme"] = "1",
            ["a"] = "1",
            ["b"] = "3",
            ["F"] = "20",
        };

        Assert.Equal(20 * 3 / 4.0, SchemeSheets.Values(Variant.FromGiven(Load(), data))["R_y[A]"], 1e-9);
    }

    [Fact]
    public void The_author_may_choose_the_scheme_of_each_variant()
    {
        var task = Load(variants: Variants + "\n  scheme: {one_of: [2], numbered: \"if(number < 4, 1, 2)\"}");

        Assert.Equal(
            [1, 1, 1, 2],
            Enumerable.Range(1, 4).Select(row => Variant.FromNumber(task, row).Sheet.Scheme!.Number)
        );
        Assert.Equal(2, Variant.FromSeed(task, "1").Sheet.Scheme!.Number);
    }

    [Fact]
    public void Own_steps_follow_the_written_ones_and_can_name_them()
    {
        var task = Load(
            Rubric
                + "\nsteps: [{quantity: both, label: о || b, skill: reactions, unit: kN, formula: \"R_y[A] + R_y[B]\"}]"
        );

        Assert.Equal(8 * 4, SchemeSheets.Values(Variant.FromSeed(task, "2"))["both"], 1e-9);
    }

    [Fact]
    public void The_statement_drops_what_a_teacher_leaves_out()
    {
        var whole = Load();
        var shorter = whole.Content.Adapted(new() { LeftOut = ["Расчётная схема"] }).Load("task");

        Assert.Contains("1. Draw the free-body diagram.", Variant.FromSeed(whole, "1").Sheet.Scheme!.Statement.En);
        Assert.Contains("1. Find the reactions", Variant.FromSeed(shorter, "1").Sheet.Scheme!.Statement.En);
    }

    [Fact]
    public void A_figure_gets_numbers_and_symbols()
    {
        var frame = Variant.FromSeed(Load(), "2");
        var figure = frame.Sheet.Scheme!.FigureOf(frame);

        Assert.Equal(4, figure.Scheme["B"].X);
        Assert.Equal(("2a", "q_{1}"), (figure.Distance(Freedom.X, "B", "C")?.En, figure.Loads[0].Start?.En));
        Assert.Equal(["a", "h", "q_1"], figure.DrawnGivens.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Kept_steps_are_loaded_and_not_written_again()
    {
        var kept = Load().Schemes!.WrittenFiles();
        var older = kept.ToDictionary(file => file.Key, file => file.Value.Replace("\"balance\"", "\"older_name\""));

        Assert.NotNull(Variant.FromSeed(Load(others: older), "1").Sheet.FindStep("older_name"));
        Assert.Equal(
            SchemeSheets.Values(Variant.FromSeed(Load(), "2")),
            SchemeSheets.Values(Variant.FromSeed(Load(others: kept), "2"))
        );
    }

    [Fact]
    public void The_stiffness_method_catches_a_wrong_written_step()
    {
        var spoilt = Load()
            .Schemes!.WrittenFiles()
            .ToDictionary(file => file.Key, file => file.Value.Replace("F * b", "2 * F * b"));

        Assert.Contains("R_y[A]", StiffnessAudit.Check(Variant.FromSeed(Load(others: spoilt), "1"))?.Message.En);
    }

    [Theory]
    [InlineData("{A: fixed, B: roller}", "{A: roller, B: roller}", 7, "Scheme 2. This is a mechanism")]
    [InlineData("2 * a, h", "2 * w, h", 8, "'w' is not defined")]
    [InlineData("2 * a, h", "F, h", 8, "Expected")]
    public void A_fault_is_told_at_its_authors_line(string right, string wrong, int line, string words)
    {
        var fault = Assert.Throws<ContentException>(() => Load(Rubric.Replace(right, wrong)).Steps).Faults[0];

        Assert.Equal((RubricPath, line), (fault.Place.File, fault.Place.Line));
        Assert.Contains(words, fault.Message.En);
    }

    private static Sheet Load(
        string rubric = Rubric,
        string variants = Variants,
        Dictionary<string, string>? others = null
    )
    {
        var files = new Dictionary<string, string>(others ?? [])
        {
            [RubricPath] = rubric,
            ["variants/course/task.yaml"] = variants,
        };
        return new ContentLibrary(new MemoryContent(files, SchemeSheets.Content.Files)).Load("task");
    }
}
