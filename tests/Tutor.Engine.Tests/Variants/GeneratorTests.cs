using System.Globalization;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Variants;

public class GeneratorTests
{
    private const string OneStep = "- {quantity: y, LABEL, unit: 1, formula: n}";

    /// <summary>Expected values come from a separate implementation of FNV-1a and SplitMix64.</summary>
    [Theory]
    [InlineData("1", "32559")]
    [InlineData("Иванов", "11237")]
    [InlineData("2026/ПГС-21", "24134")]
    public void A_seed_means_the_same_draw_in_every_release(string seed, string expected) =>
        Assert.Equal(
            expected,
            Variant.FromSeed(SmallTask.Load("given: {n: {LABEL, from: 1, to: 99999, step: 1}}", OneStep), seed).Given[
                "n"
            ]
        );

    [Fact]
    public void A_near_tie_is_never_drawn() =>
        Assert.Equal(
            [97, 103],
            Drawn(
                SmallTask.Load(
                    "given: {n: {LABEL, one_of: [97, 99, 101, 103]}}",
                    "- {check: c, LABEL, formula: n > 100}"
                )
            )
        );

    [Fact]
    public void A_look_up_off_the_table_is_never_drawn() =>
        Assert.Equal(
            [2, 3],
            Drawn(
                SmallTask.Load(
                    "given: {n: {LABEL, from: 1, to: 4, step: 1}}",
                    "- {quantity: y, LABEL, unit: 1, formula: \"interpolate(t, n, 'v')\"}",
                    ("variants/tables/t.csv", "k,v\n2,1\n3,2\n")
                )
            )
        );

    [Fact]
    public void Variants_on_which_a_typical_mistake_shows_are_preferred() =>
        Assert.DoesNotContain(
            2,
            Drawn(
                SmallTask.Load(
                    "given: {n: {LABEL, from: 2, to: 11, step: 1}}",
                    "- {quantity: y, LABEL, unit: 1, formula: n^2, mistakes: [{id: doubled, formula: "
                        + "2 * n, message: д || d}]}"
                )
            )
        );

    [Theory]
    [InlineData(
        "- {quantity: y, LABEL, unit: 1, formula: n^2, mistakes: [{id: doubled, since: 2, formula: "
            + "2 * n, message: д || d}]}"
    )]
    [InlineData(OneStep + "\n- {check: c, since: 2, LABEL, formula: n > 3.01}")]
    [InlineData(
        "- {check: c, LABEL, formula: n > 3.01, since: 3, was: {formula: n > 4.01, since: 2, was: {formula: n > 9}}}"
    )]
    public void An_amendment_moves_no_seed(string amended) => Assert.Equal(BySeed(OneStep), BySeed(amended));

    [Fact]
    public void A_seed_moves_only_where_an_amendment_leaves_its_variant_no_solution()
    {
        var amended = BySeed(OneStep + "\n- {check: c, since: 2, LABEL, formula: n < 4.5, required: true}");

        Assert.DoesNotContain("5", amended);
        Assert.Equal(["5"], BySeed(OneStep).Where((before, at) => before != amended[at]).Distinct());
    }

    [Fact]
    public void A_task_that_needs_an_amendment_is_drawn_with_it() =>
        Assert.DoesNotContain("3", BySeed("- {let: m, since: 2, formula: n}\n- {check: c, LABEL, formula: m > 3.01}"));

    [Fact]
    public void Conditions_that_no_draw_meets_are_reported() =>
        Assert.Equal(
            2,
            Assert
                .Throws<ContentException>(() =>
                    Variant.FromSeed(
                        SmallTask.Load("given: {n: {LABEL, one_of: [1, 2]}}\nwell_posed: [y > 2]", OneStep),
                        "1"
                    )
                )
                .Faults[0]
                .Place.Line
        );

    [Theory]
    [InlineData("m", "1", "no given 'm'")]
    [InlineData("n", "-1", "above zero")]
    [InlineData("n", "3 kN", "The given 'n'")]
    [InlineData("n", "50", "At most nine.")]
    public void Unusable_givens_are_refused_with_the_cause(string id, string typed, string cause)
    {
        var sheet = SmallTask.Load(
            "given: {n: {LABEL, default: 1}}\nrequire: [{rule: n < 10, message: До девяти. || At most nine.}]",
            OneStep
        );

        var refusal = Assert.Throws<BadInputException>(() =>
            Variant.FromGiven(sheet, new Dictionary<string, string> { [id] = typed })
        );

        Assert.Contains(cause, refusal.Reason.En, StringComparison.Ordinal);
    }

    private static List<string> BySeed(string steps)
    {
        var sheet = SmallTask.Load("given: {n: {LABEL, from: 2, to: 5, step: 1}}", steps);
        return [.. Enumerable.Range(1, 40).Select(seed => Variant.FromSeed(sheet, $"{seed}").Given["n"])];
    }

    private static IEnumerable<int> Drawn(Sheet sheet) =>
        Enumerable
            .Range(1, 40)
            .Select(seed => int.Parse(Variant.FromSeed(sheet, $"{seed}").Given["n"], CultureInfo.InvariantCulture))
            .Distinct()
            .Order();
}
