using System.Text.Json.Nodes;

namespace Tutor.App.Tests.Cli;

/// <summary>The figures are those of the shaft in katkalo-2022, section 2.2.</summary>
public sealed class TaskCommandTests : IDisposable
{
    private const string Shaft = "shaft-bending-torsion";

    private static readonly string Given = JsonNode.Parse(
        File.ReadAllText(Repository.PathOf($"tests/Tutor.Content.Tests/Fixtures/examples/{Shaft}.json"))
    )!["given"]!.ToJsonString();

    private readonly TempFolder folder = new();

    [Fact]
    public async Task Tasks_are_listed_with_their_sources()
    {
        var shaft = (await CommandRun.Of("tasks", "--json", "--lang", "ru"))
            .Json.AsArray()
            .Single(task => (string?)task!["id"] == Shaft)!;

        Assert.Equal(
            ("Вал при изгибе с кручением", "katkalo-2022/2.2", 0),
            ((string?)shaft["title"], (string?)shaft["sources"]![0], (int?)shaft["numbered"])
        );
    }

    [Fact]
    public async Task A_printed_variant_reads_back_as_the_same_one()
    {
        var drawn = await CommandRun.Of("variant", Shaft, "--seed", "Иванов", "--json");

        Assert.Equal(
            drawn.Out,
            (await CommandRun.WithInput(drawn.Out, "variant", Shaft, "--given", "-", "--json")).Out
        );
    }

    [Fact]
    public async Task Solve_gives_every_step_in_its_unit()
    {
        var steps = Steps((await CommandRun.WithInput(Given, "solve", Shaft, "--given", "-", "--json")).Json);

        Assert.Equal((0.1, "kN*m"), ((double?)steps["T_1"]["value"], (string?)steps["T_1"]["unit"]));
        Assert.Equal(("pulley", "choice"), ((string?)steps["critical"]["value"], (string?)steps["critical"]["kind"]));
        Assert.Equal((63, "pick"), ((double?)steps["d"]["value"], (string?)steps["d"]["kind"]));
    }

    [Theory]
    [InlineData("""{"m": "0,27 кН·м", "F": "1,08", "F_x": 0.979, "F_1": "3 м"}""")]
    [InlineData("шаг;ответ\r\nm;0,27 кН·м\r\nF;1,08\r\nF_x;0,979\r\nF_1;3 м\r\n")]
    public async Task Grade_names_the_slip_and_carries_it(string answers)
    {
        var run = await CommandRun.WithInput(
            Given,
            "grade",
            Shaft,
            "--given",
            "-",
            "--answers",
            Write("answers", answers),
            "--json"
        );
        var steps = Steps(run.Json);

        Assert.Equal((0, false), (run.ExitCode, (bool?)run.Json["solved"]));
        Assert.Equal(("correct", 0.27), ((string?)steps["m"]["verdict"], (double?)steps["m"]["read"]));
        Assert.Equal(("wrong", "one-strand"), ((string?)steps["F"]["verdict"], (string?)steps["F"]["mistake"]));
        Assert.Equal(
            ("carried", """["F"]"""),
            ((string?)steps["F_x"]["verdict"], steps["F_x"]["cause"]?.ToJsonString())
        );
        Assert.Equal(("unreadable", "dimension"), ((string?)steps["F_1"]["verdict"], (string?)steps["F_1"]["mistake"]));
        Assert.Equal("blank", (string?)steps["d"]["verdict"]);
    }

    [Fact]
    public async Task A_batch_answers_each_line_in_order_whatever_is_wrong_with_some()
    {
        string[] lines =
        [
            $$"""{"task": "{{Shaft}}", "given": {{Given}}, "answers": {"m_1": "100 Н·м"} }""",
            "{oops",
            """{"task": "none", "seed": 1, "answers": {}}""",
            $$"""{"task": "{{Shaft}}", "seed": "{{new string('x', App.Cli.Batch.MaxLineLength)}}"}""",
            $$"""{"task": "{{Shaft}}", "seed": 7, "answers": {} }""",
        ];

        var run = await CommandRun.WithInput(string.Join("\r\n", lines) + "\r\n", "grade", "--batch", "-");
        var results = run
            .Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();

        Assert.Equal([false, true, true, true, false], results.Select(result => result["error"] is not null));
        Assert.Equal((0, "correct"), (run.ExitCode, (string?)Steps(results[0])["m_1"]["verdict"]));
    }

    [Theory]
    [InlineData("solve nothing --seed 1", "no task 'nothing'")]
    [InlineData($"solve {Shaft}", "exactly one of")]
    [InlineData($"solve {Shaft} --seed 1 --number 1", "exactly one of")]
    [InlineData($"variant {Shaft} --number 3", "no variant table")]
    [InlineData($"variant {Shaft} --given absent.json", "absent.json")]
    [InlineData($"grade {Shaft} --seed 1", "--answers")]
    [InlineData("tasks --content absent", "no rubrics folder")]
    public async Task Bad_input_exits_with_2_and_names_the_cause(string command, string cause)
    {
        var run = await CommandRun.Of([.. command.Split(' '), "--lang", "en"]);

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private static Dictionary<string, JsonNode> Steps(JsonNode result) =>
        result["steps"]!.AsArray().ToDictionary(step => (string)step!["id"]!, step => step!);

    private string Write(string name, string text)
    {
        File.WriteAllText(folder.PathOf(name), text);
        return folder.PathOf(name);
    }
}
