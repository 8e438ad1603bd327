using System.Text.Json;
using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests;

/// <summary>
/// Slips made in solving drawn variants from their statements, each with the words that must name it.
/// </summary>
public class SlipsOfMethodTests
{
    public static TheoryData<string> Cases =>
        new(File.ReadLines(Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/slips-of-method.jsonl")));

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_slip_is_named_in_its_own_words(string json)
    {
        var known = JsonSerializer.Deserialize<Case>(json, JsonSerializerOptions.Web)!;
        var sheet = Solved.Library.Load(known.Task);
        var variant = known.Seed is { } seed ? Variant.FromSeed(sheet, seed) : Variant.FromNumber(sheet, known.Number);

        var mark = Grader.Grade(variant, known.Answers).MarkOf(sheet.FindStep(known.Step)!)!;

        Assert.Equal(known.Mistake, mark.MistakeId);
        Assert.Contains(known.Words, mark.Slip!.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Swapped_digits_are_named()
    {
        var shares = Solved
            .Library.TaskIds.Where((_, at) => at % 4 == 0)
            .Select(id => DiagnosisTrial.TrySwaps(Solved.Library.Load(id), 20))
            .ToList();

        Assert.True(shares.Sum(share => share.Tried) > 150);
        Assert.InRange(shares.Sum(share => share.Named), 0.93 * shares.Sum(share => share.Tried), int.MaxValue);
    }

    private sealed record Case(
        string Task,
        string? Seed,
        int Number,
        string Step,
        string Mistake,
        string Words,
        Dictionary<string, string> Answers
    );
}
