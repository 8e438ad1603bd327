using System.Globalization;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Content;

/// <summary>Whatever is done to a task's files or typed as an answer, the only failure is a clear refusal.</summary>
public class FuzzTests
{
    private static readonly FolderContent Shipped = new(Repository.Root);

    private static readonly string[] Tasks =
    [
        "column-timber-sizing",
        "column-allowable-load",
        "column-built-up",
        "column-eccentric",
    ];

    private static readonly string[] Words =
    [
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ",",
        ":",
        "'",
        "\"",
        "-",
        "^",
        "/0",
        "||",
        "\n",
        " ",
        "0",
        "-1",
        "1e308",
        "99999999999",
        "k - 1",
        "[all]",
        "[last]",
        "yes",
        "cm",
        "%",
        "..",
        ".",
        "*",
        "&a",
        "*a",
        "<k>",
        "$",
        "\\",
        "\0",
        "\uD800",
        "it",
        "min(",
        "if(",
        " for j in 1..3",
        "row(",
        "channels",
        "_",
        "=",
    ];

    [Fact]
    public void Damaged_content_and_answers_are_refused_or_graded()
    {
        var (random, crashes) = (new Random(5), new List<string>());
        for (var round = 0; round < Fuzz.Rounds(150) && crashes.Count < 10; round++)
        {
            var task = Tasks[random.Next(Tasks.Length)];
            var path = $"{(random.Next(2) == 0 ? "rubrics" : "variants")}/strength/{task}.yaml";
            var text = Shipped.Read(path) ?? "";
            var damaged = Fuzz.Damage(text, Words, random);
            if (
                Record.Exception(() =>
                    Use(new MemoryContent(new Dictionary<string, string> { [path] = damaged }, Shipped), task, random)
                )
                is not (null or BadInputException)
                    and var crash
            )
            {
                crashes.Add($"{path}: {string.Join('\n', damaged.Split('\n').Except(text.Split('\n')))}\n{crash}");
            }
        }

        Assert.True(crashes.Count == 0, string.Join("\n\n", crashes));
    }

    private static void Use(MemoryContent content, string task, Random random)
    {
        var variant = Variant.FromSeed(
            new ContentLibrary(content).Load(task),
            random.Next().ToString(CultureInfo.InvariantCulture)
        );
        var solution = Solution.Of(variant);
        var answers = solution.Steps.ToDictionary(step => step.Id, step => solution.ValueOf(step)?.Code ?? "");
        var graded = Grader.Grade(
            variant,
            answers.ToDictionary(
                answer => answer.Key,
                answer => random.Next(4) == 0 ? Fuzz.Damage(answer.Value, Words, random) : answer.Value
            )
        );
        Assert.InRange(graded.Score, 0, 1);
    }
}
