using System.Globalization;
using System.Text.Json;
using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Schemes;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Tests.Schemes;

public sealed class WrittenSheetTests
{
    private static readonly string[] Everything = ["free-body", "reactions", "diagrams", "expressions", "joints"];

    public static TheoryData<string> Cases => [.. PublishedCase.All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_written_sheet_gives_the_published_values(string id)
    {
        var published = PublishedCase.All[id];
        var variant = SchemeSheets.Of(published.Scheme.GetRawText());

        published.AssertMatches(SchemeSheets.Values(variant));
        Assert.True(Grader.Grade(variant, SimulatedStudent.Exact.Solve(variant)).IsSolved);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Work_rounded_to_three_digits_is_right_in_every_step(string id) =>
        Assert.Null(VariantAudit.Check(SchemeSheets.Of(PublishedCase.All[id].Scheme.GetRawText(), Everything), true));

    /// <summary>R_A = 4·6/6 − 16/6 = 4/3 kN, and the load on BA is 4/3 kN too, so Q is zero at B.</summary>
    [Fact]
    public void A_shear_that_is_zero_where_two_members_meet_passes_the_audit_and_asks_for_no_digits()
    {
        const string Beam = """
            {"points": {"D": [0, 0], "C": [1, 0], "B": [5, 0], "A": [7, 0]},
             "members": [["D", "C"], ["C", "B"], ["B", "A"]], "supports": {"A": "pin", "C": "roller"},
             "loads": [{"force": 16, "at": "D", "direction": "down"},
                       {"distributed": [0, 4], "from": "A", "to": "C", "direction": "down"}]}
            """;

        var variant = SchemeSheets.Of(Beam, Everything);

        Assert.Null(VariantAudit.Check(variant, true));
        Assert.DoesNotContain(Engine.Grading.Precision.DigitsFor(variant).Keys, step =>
            step.Id.StartsWith("Q_", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Random_structures_agree_with_the_stiffness_method()
    {
        var rounds = int.Parse(
            Environment.GetEnvironmentVariable("SCHEME_ROUNDS") ?? "60",
            CultureInfo.InvariantCulture
        );
        var drawn = Enumerable.Range(0, 100 * rounds).Select(seed => new RandomScheme(seed).Draw());
        var sound = drawn
            .Where(json => SchemeCheck.FaultOf(BareScheme.Read(JsonElement.Parse(json))) is null)
            .Take(rounds);
        var faults = sound.Select(json => (json, Fault: FaultOf(json))).ToList();

        Assert.All(faults, one => Assert.True(one.Fault is null or "too-indeterminate", $"{one.Fault} {one.json}"));
        Assert.InRange(faults.Count(one => one.Fault is null), 0.8 * rounds, rounds);
    }

    /// <summary>A zigzag of members, each loaded; between two walls it has three redundants.</summary>
    [Fact]
    public void A_frame_of_thirty_loaded_members_is_written()
    {
        var members = Enumerable.Range(0, 30).Select(at => new[] { $"P{at}", $"P{at + 1}" }).ToList();
        var frame = new
        {
            points = Enumerable.Range(0, 31).ToDictionary(at => $"P{at}", at => new[] { 1.5 * at, at % 2 * 2 }),
            members,
            EI = 50000,
            supports = new { P0 = "fixed", P30 = "fixed" },
            loads = members.Select(ends => new
            {
                distributed = new[] { 2, 5 },
                from = ends[0],
                to = ends[1],
                direction = 250,
            }),
        };

        Assert.Null(FaultOf(JsonSerializer.Serialize(frame)));
    }

    /// <summary>Every joint has three bars. The two triangles are joined by three, which a section cuts.</summary>
    [Fact]
    public void A_section_is_taken_where_no_joint_will_do()
    {
        const string Truss = """
            {"points": {"A": [0, 0], "C": [2, 1], "D": [1, 4], "B": [8, 0], "E": [5, 2], "G": [7, 5]}, "truss": true,
             "members": [["A", "C"], ["C", "D"], ["D", "A"], ["B", "E"], ["E", "G"], ["G", "B"],
                         ["A", "B"], ["C", "E"], ["D", "G"]],
             "supports": {"A": "pin", "B": "roller"}, "loads": [{"force": 30, "at": "D", "direction": "down"}]}
            """;
        var plan = Mechanics.Planning.Plan.Of(BareScheme.Read(JsonElement.Parse(Truss)), [], []);

        Assert.Equal(Mechanics.Planning.BodyKind.Section, plan.Moves[3].Equations[0].Body.Kind);
        Assert.Null(FaultOf(Truss));
    }

    /// <summary>
    /// At the unloaded corners A and E the chord meets only a post, with the reaction in line with that.
    /// </summary>
    [Fact]
    public void Zero_bars_come_first_and_need_no_sum()
    {
        var steps = SchemeSheets.Of(PublishedCase.All["truss-02"].Scheme.GetRawText()).Sheet.Steps;
        var first = steps.Where(step => step.Id.StartsWith("N[", StringComparison.Ordinal)).Take(2).ToList();

        Assert.Equal(["N[1]", "N[4]"], first.Select(bar => bar.Id));
        Assert.All(first, bar => Assert.IsType<Formulas.Expressions.Constant>(bar.Formula));
    }

    /// <summary>Besides the keys, every other right way to a value must give it, and every check must hold.</summary>
    private static string? FaultOf(string json)
    {
        try
        {
            var variant = SchemeSheets.Of(json, Everything);
            return StiffnessAudit.Check(variant)?.Message.En ?? Disagreement(variant);
        }
        catch (BadInputException problem)
        {
            return (problem as SchemeException)?.Fault.Code ?? problem.Message;
        }
    }

    private static string? Disagreement(Variant variant)
    {
        var solution = Solution.Of(variant);
        var frame = solution.Frame.Copy();
        foreach (var step in solution.Steps.Where(step => step.Kind == Sheets.StepKind.Quantity))
        {
            var key = frame.Values[step.Variable.Slot];
            var isCheck = step.Id is "balance" or "residual" || step.Id.StartsWith("joint_", StringComparison.Ordinal);
            var others = step.Alternatives.Select(other => other.Evaluate(frame)).Append(isCheck ? 0 : key);
            if (others.Any(other => !(Math.Abs(other - key) < 1e-3 + (1e-6 * Math.Abs(key)))))
            {
                return $"{step.Id} = {key}, but also {string.Join(", ", others)}";
            }
        }

        return null;
    }
}
