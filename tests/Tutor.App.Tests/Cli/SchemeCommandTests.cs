using System.Text.Json.Nodes;

namespace Tutor.App.Tests.Cli;

public sealed class SchemeCommandTests
{
    private static readonly string Cantilever = """
        {"points": {"A": [0, 0], "B": [3, 0]}, "members": [["A", "B"]], "supports": {"A": "fixed"}, "EI": "2000 kN*m^2",
         "loads": [{"force": "10 kN", "at": "B", "direction": "down"}]}
        """.ReplaceLineEndings("");

    [Fact]
    public async Task A_scheme_is_solved_in_place_of_a_task()
    {
        var steps = (await CommandRun.WithInput(Cantilever, "solve", "--scheme", "-", "--json")).Json[
            "steps"
        ]!.AsArray();

        Assert.Equal((30, -45), (ValueOf("M_r[A]"), ValueOf("v[B]")));

        double ValueOf(string id) => (double)steps.Single(step => (string?)step!["id"] == id)!["value"]!;
    }

    [Fact]
    public async Task A_batch_grades_schemes_and_names_their_faults()
    {
        const string Answers =
            """{"R_y[A]": "10", "M_r[A]": "30", "Q[1]": "10", "M_start[1]": "-30", "M_end[1]": "0"}""";
        string[] lines =
        [
            $$"""{"scheme": {{Cantilever}}, "answers": {{Answers}} }""",
            $$"""{"scheme": {{Cantilever.Replace("fixed", "pin")}}, "answers": {} }""",
            $$"""{"scheme": {{Cantilever}}, "seed": 1, "answers": {} }""",
            """{"scheme": [], "answers": {} }""",
        ];

        var run = await CommandRun.WithInput(string.Join('\n', lines), "grade", "--batch", "-", "--lang", "en");
        var results = run
            .Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();

        Assert.True((bool)results[0]["solved"]!);
        Assert.Contains("mechanism", (string?)results[1]["error"]);
        Assert.Contains("in place of a task", (string?)results[2]["error"]);
        Assert.NotNull(results[3]["error"]);
    }
}
