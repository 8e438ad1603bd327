using Tutor.Content.Tests.Examples;
using Tutor.Engine.Audit;
using Tutor.Engine.Grading;

namespace Tutor.Content.Tests;

/// <summary>Holds the diagnosis to the figures that docs/diagnosis.md promises.</summary>
public class DiagnosisTests
{
    [Theory]
    [InlineData("slips", true, 0.97)]
    [InlineData("slips", false, 0.85)]
    [InlineData("slips-late", true, 0.95)]
    [InlineData("slips-held-out", true, 0.97)]
    [InlineData("slips-held-out", false, 0.78)]
    public void Known_slips_are_named_rightly(string corpus, bool usesAuthoredMistakes, double share)
    {
        var marks = Read(corpus)
            .ConvertAll(slip => (slip.Names, Mark: DiagnosisTrial.Try(Solved.Library, slip, usesAuthoredMistakes)));

        Assert.True(marks.Count >= 49);
        Assert.All(marks, one => Assert.Equal(Verdict.Wrong, one.Mark.Verdict));
        Assert.InRange(marks.Count(one => one.Names.Contains(one.Mark.MistakeId)), share * marks.Count, marks.Count);
    }

    [Theory]
    [InlineData("slips-drawn", 1292)]
    [InlineData("slips-unseen", 300)]
    public void Slips_on_drawn_variants_are_named_rightly(string table, int count)
    {
        var slips = KnownSlip.ReadLines(
            File.ReadLines(Repository.PathOf($"tests/Tutor.Content.Tests/Fixtures/{table}.jsonl"))
        );

        var missed = slips.FindAll(slip =>
            !slip.Names.Contains(DiagnosisTrial.Try(Solved.Library, slip, usesAuthoredMistakes: true).MistakeId)
        );

        Assert.True(slips.Count >= count);
        Assert.True(100 * missed.Count <= 3 * slips.Count, string.Join('\n', missed.Select(slip => slip.Description)));
    }

    [Theory]
    [InlineData(true, 10)]
    [InlineData(false, 4)]
    public void Slips_printed_in_the_steel_examples_are_named_where_they_are_slips_of_method(
        bool usesAuthoredMistakes,
        int least
    )
    {
        var slips = Read("slips-of-books");
        var rejected = Example
            .Names.Select(Example.Read)
            .Where(example => Solved.Library.Describe(example.Task).Course == "steel")
            .SelectMany(example =>
                example
                    .Steps.Where(step => step.Expect == "reject")
                    .Select(step => $"{example.Task} {step.Id} {step.Printed}")
            );

        var marks = slips.ConvertAll(slip =>
            (slip.Names, Id: DiagnosisTrial.Try(Solved.Library, slip, usesAuthoredMistakes).MistakeId)
        );

        Assert.Equal(rejected.Order(), slips.Select(slip => $"{slip.Task} {slip.Step} {slip.Typed}").Order());
        Assert.InRange(marks.Count(one => one.Names.Contains(one.Id)), least, marks.Count);
        Assert.InRange(marks.Count(one => one.Id is not null && !one.Names.Contains(one.Id)), 0, 4);
    }

    [Theory]
    [InlineData("column-allowable-load")]
    [InlineData("column-built-up")]
    [InlineData("column-eccentric")]
    [InlineData("column-timber-sizing")]
    [InlineData("shaft-bending-torsion")]
    public void A_task_of_the_core_has_eight_typical_mistakes_or_more(string task) =>
        Assert.True(
            Solved.Library.Load(task).Steps.SelectMany(step => step.Mistakes).DistinctBy(mistake => mistake.Id).Count()
                >= 8
        );

    [Theory]
    [InlineData(1.5)]
    [InlineData(10)]
    public void Random_wrong_values_seldom_get_a_name(double spread)
    {
        var tasks = Solved.Library.TaskIds;

        var shares = tasks
            .Select(id => DiagnosisTrial.TryRandom(Solved.Library.Load(id), Math.Max(40, 3000 / tasks.Count), spread))
            .ToList();

        Assert.InRange(shares.Sum(share => share.Named), 0, 0.05 * shares.Sum(share => share.Tried));
        Assert.True(shares.Sum(share => share.Tried) > 2000);
    }

    private static List<KnownSlip> Read(string corpus) =>
        [
            .. File.ReadLines(Repository.PathOf($"tests/Tutor.Content.Tests/Fixtures/{corpus}.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new KnownSlip(
                    cells[0],
                    cells[1],
                    cells[2],
                    cells[3].Split(' '),
                    cells.ElementAtOrDefault(4)?.Split(' ') ?? []
                )),
        ];
}
