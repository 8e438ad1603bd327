using System.Text.Json;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;

namespace Tutor.Content.Tests;

/// <summary>Solutions that the first release judged unsoundly, with model-labelled expectations.</summary>
public class VerdictCaseTests
{
    private static readonly List<Case> Cases =
    [
        .. File.ReadLines(Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/verdicts.jsonl"))
            .Select(line =>
                JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web) ?? throw new JsonException(line)
            ),
    ];

    public static TheoryData<string> Notes => [.. Cases.Select(one => one.Note)];

    [Theory]
    [MemberData(nameof(Notes))]
    public void The_case_is_judged_as_an_examiner_would(string note)
    {
        var found = Cases.Single(one => one.Note == note);
        var (variant, answers, expect) = (found.Draw(), found.Answers, found.Expect);

        var graded = Grader.Grade(variant, answers);

        var marks = graded.Marks.ToDictionary(mark => mark.Step.Id);
        Assert.All(expect.Accepted ?? [], id =>
            Assert.Contains(marks[id].Verdict, (Verdict[])[Verdict.Correct, Verdict.Carried])
        );
        Assert.All(expect.Refused ?? [], id =>
        {
            Assert.True(marks[id] is { Verdict: Verdict.Wrong } or { IsDrifted: true }, $"{id} is {marks[id].Verdict}");
            Assert.False(graded.IsSolved);
        });
        Assert.All(expect.Wrong ?? [], slip =>
        {
            Assert.Equal(Verdict.Wrong, marks[slip.Key].Verdict);
            Assert.Equal(slip.Value ?? marks[slip.Key].MistakeId, marks[slip.Key].MistakeId);
        });
        Assert.Contains(
            expect.Says ?? "",
            new TaskView(variant, new RenderOptions(Language.En)).Statement().Markdown,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("column-tube", "ok_stab", "u_stab")]
    [InlineData("frame-force-method", "X_2", "Delta_1")]
    public void Drift_is_traced_to_the_step_that_needs_digits(string task, string drifted, string cause)
    {
        var one = Cases.Single(one => one.Task == task);

        var mark = Grader.Grade(one.Draw(), one.Answers).Marks.Single(mark => mark.Step.Id == drifted);

        Assert.Equal((Verdict.Carried, cause), (mark.Verdict, Assert.Single(mark.Cause).Id));
    }

    /// <param name="Accepted">Steps that are correct or carried.</param>
    /// <param name="Refused">Steps that leave the task unsolved.</param>
    /// <param name="Wrong">Wrong steps, each with its mistake where it must be named.</param>
    /// <param name="Says">Words by which the statement settles the matter.</param>
    private sealed record Expectation(
        string[]? Accepted,
        string[]? Refused,
        Dictionary<string, string?>? Wrong,
        string? Says
    );

    private sealed record Case(
        string Note,
        string Task,
        int? Number,
        string? Seed,
        Dictionary<string, string>? Given,
        Dictionary<string, string> Answers,
        Expectation Expect
    )
    {
        public Variant Draw()
        {
            var sheet = Solved.Library.Load(Task);
            return Given is not null ? Variant.FromGiven(sheet, Given)
                : Seed is not null ? Variant.FromSeed(sheet, Seed)
                : Variant.FromNumber(sheet, Number ?? 0);
        }
    }
}
