using Tutor.Engine.Audit;
using Tutor.Engine.Grading;

namespace Tutor.Content.Tests;

/// <summary>Holds the diagnosis to the figures that docs/diagnosis.md promises.</summary>
public class DiagnosisTests
{
    [Theory]
    [InlineData(true, 0.9)]
    [InlineData(false, 0.85)]
    public void Known_slips_are_named_rightly(bool usesAuthoredMistakes, double share)
    {
        var slips = File.ReadLines(Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/slips.tsv")).Skip(1).Select(line => line.Split('\t'))
            .Select(cells => new KnownSlip(cells[0], cells[1], cells[2], cells[3].Split(' '), cells[4].Split(' ')))
            .Where(slip => Solved.Library.Has(slip.Task));

        var marks = slips.Select(slip => (slip.Names, Mark: DiagnosisTrial.Try(Solved.Library, slip, usesAuthoredMistakes))).ToList();

        Assert.True(marks.Count >= 100);
        Assert.All(marks, one => Assert.Equal(Verdict.Wrong, one.Mark.Verdict));
        Assert.InRange(marks.Count(one => one.Names.Contains(one.Mark.MistakeId)), share * marks.Count, marks.Count);
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(10)]
    public void Random_wrong_values_seldom_get_a_name(double spread)
    {
        var tasks = Solved.Library.TaskIds;

        var shares = tasks.Select(id => DiagnosisTrial.TryRandom(Solved.Library.Load(id), Math.Max(40, 3000 / tasks.Count), spread)).ToList();

        Assert.InRange(shares.Sum(share => share.Named), 0, 0.05 * shares.Sum(share => share.Tried));
        Assert.True(shares.Sum(share => share.Tried) > 2000);
    }
}
