using System.Text.Json;
using Tutor.Engine.Schemes;
using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Tests.Schemes;

public sealed class StiffnessTests
{
    public static TheoryData<string> Cases => [.. PublishedCase.All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_solver_gives_the_published_values(string id) =>
        PublishedCase.All[id].AssertMatches(StiffnessValues.Of(BareScheme.Read(PublishedCase.All[id].Scheme)));

    [Fact]
    public void A_triangular_load_peaks_at_the_span_over_root_three()
    {
        var scheme = Read(
            """
            {"points": {"A": [0, 0], "B": [6, 0]}, "members": [["A", "B"]], "supports": {"A": "pin", "B": "roller"},
             "loads": [{"distributed": [0, "9 кН/м"], "from": "A", "to": "B", "direction": "down"}]}
            """
        );
        var span = SolvedScheme.Of(scheme).Members[0];

        Assert.Equal(6 / Math.Sqrt(3), Assert.Single(span.Peaks), 1e-9);
        Assert.Equal(9000 * 36 / (9 * Math.Sqrt(3)), span.At(span.Peaks[0]).M, 1e-6);
    }

    [Theory]
    [InlineData("mechanism", "B", """ "supports": {"A": "pin", "C": "roller"}, "hinges": ["B"] """)]
    [InlineData("mechanism", "A, B, C", """ "supports": {"A": "roller", "B": "roller", "C": "roller"} """)]
    [InlineData("instantly-variable", "B", """ "supports": {"A": "pin", "C": "pin"}, "hinges": ["B"] """)]
    [InlineData("instantly-variable", "B, C", """ "supports": {"A": "pin", "C": "roller-x"} """)]
    [InlineData("fixed-hinge", "A", """ "supports": {"A": "fixed"}, "hinges": ["A"] """)]
    [InlineData("unknown-point", "Z", """ "supports": {"Z": "fixed"} """)]
    public void Supports_that_do_not_hold_are_named(string code, string place, string supports) =>
        AssertFault(
            code,
            place,
            $$"""
            {"points": {"A": [0, 0], "B": [2, 0], "C": [5, 0]}, "members": [["A", "B"], ["B", "C"]], {{supports}},
             "loads": [{"force": 1, "at": "B", "direction": "down"}]}
            """
        );

    [Theory]
    [InlineData("overlap", "AB and AC", """["A", "B"], ["A", "C"], ["C", "D"]""", """ "force": 1, "at": "B" """)]
    [InlineData("point-inside-member", "B", """["A", "C"], ["C", "D"]""", """ "force": 1, "at": "B" """)]
    [InlineData("load-off-structure", "D", """["A", "B"], ["B", "C"]""", """ "force": 1, "at": "D" """)]
    [InlineData("not-joined", "C, D", """["A", "B"], ["C", "D"]""", """ "force": 1, "at": "B" """)]
    [InlineData(
        "load-off-structure",
        "from A to D",
        """["A", "B"], ["B", "C"], ["C", "D"]""",
        """ "distributed": 1, "from": "A", "to": "D" """
    )]
    public void Faulty_members_and_loads_are_named(string code, string place, string members, string load) =>
        AssertFault(
            code,
            place,
            $$"""
            {"points": {"A": [0, 0], "B": [2, 0], "C": [5, 0], "D": [5, 3]}, "members": [{{members}}],
             "supports": {"A": "fixed"}, "loads": [{ {{load}}, "direction": "down"}]}
            """
        );

    private static Scheme Read(string json) => BareScheme.Read(JsonElement.Parse(json));

    private static void AssertFault(string code, string place, string json)
    {
        var fault = SchemeCheck.FaultOf(Read(json));

        Assert.Equal(code, fault?.Code);
        Assert.Contains($" {place}", fault?.Message.En, StringComparison.Ordinal);
    }
}
