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

    /// <summary>
    /// 14 kN/m over the last 1.8 m of 5.6 m, with 38 kN at 2.4 m and a couple of −12 kN·m. The arm 0.9 m for 4.7 m
    /// gives 18.2 kN.
    /// </summary>
    [Fact]
    public void A_load_whose_arm_lacks_its_offset_is_named() =>
        Assert.Equal(
            "wrong-arm",
            MarkOf(Variant.FromSeed(Solved.Library.Load("beam-bending"), "0"), "R_B", "18,2").MistakeId
        );

    /// <summary>
    /// With λ_x = 31.7 in place of 55.3, the reduced slenderness is 1.364, and the norm's formula gives 0.900.
    /// </summary>
    [Fact]
    public void A_buckling_factor_by_the_other_slenderness_is_named()
    {
        var variant = Variant.FromNumber(Solved.Library.Load("column-three-plates"), 37);
        var answers = Cases
            .Select(row => JsonSerializer.Deserialize<Case>(row.Data, JsonSerializerOptions.Web)!)
            .Single(known => known.Task == "column-three-plates")
            .Answers;
        answers["phi"] = "0,900";

        var slip = Grader.Grade(variant, answers).MarkOf(variant.Sheet.FindStep("phi")!)!.Slip;

        Assert.Contains("wrong slenderness", slip?.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_check_says_which_values_decide_it()
    {
        var sheet = Solved.Library.Load("column-critical-force");

        var mark = MarkOf(Variant.FromSeed(sheet, "11"), "stable", "no");

        Assert.Equal("comparison", mark.MistakeId);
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

    private static Mark MarkOf(Variant variant, string step, string typed) =>
        Grader.Grade(variant, new Dictionary<string, string> { [step] = typed }).MarkOf(variant.Sheet.FindStep(step)!)!;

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
