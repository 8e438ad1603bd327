using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests;

/// <summary>Holds the reading of working to the figures that docs/diagnosis.md promises.</summary>
public class WorkingTests
{
    private static readonly List<KnownLine> Lines =
    [
        .. File.ReadLines(Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/working.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(cells => new KnownLine(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5])),
    ];

    private static readonly List<KnownLine> Sound = Lines.FindAll(line => line.Label == KnownLine.Sound);

    [Fact]
    public void Sound_lines_are_accepted_with_no_remark_even_where_working_is_required()
    {
        var refused = Sound.Where(line =>
            WorkingTrial.Try(Solved.Library, line, TypingRules.WorkingRequired)
                is not { Verdict: Verdict.Correct or Verdict.Carried, Slip: null }
        );

        Assert.Empty(refused);
    }

    [Fact]
    public void A_line_gets_the_verdict_of_its_bare_result() =>
        Assert.All(Lines.Where(line => line.Label == KnownLine.Unclear), line =>
            Assert.Equal(
                WorkingTrial.Try(Solved.Library, line with { Line = line.Line.Split('=')[^1] }).Verdict,
                WorkingTrial.Try(Solved.Library, line).Verdict
            )
        );

    [Fact]
    public void The_slips_of_the_books_are_pinned() =>
        AssertPinned(Lines.Where(line => line.Label is not (KnownLine.Sound or KnownLine.Unclear)), 21, 18.0 / 21);

    [Fact]
    public void Planted_miscopies_and_slips_of_arithmetic_are_pinned() =>
        AssertPinned(
            Sound.Where((_, at) => at % 3 == 0).SelectMany(line => WorkingTrial.Plant(Solved.Library, line)),
            least: 300,
            share: 0.93
        );

    [Theory]
    [InlineData("beam-bending", "R_A", "34,860 N")]
    [InlineData("angle-bolt-pitch", "I_x", "193,856")]
    [InlineData("bar-axial", "N_start[1]", "-215 кН (сжатие)")]
    [InlineData("shaft-bending-torsion", "d", "Ø53")]
    [InlineData("shaft-bending-torsion", "d_req", "∛(134150)")]
    [InlineData("beam-bending", "sigma_max", "159,6 < 180")]
    [InlineData("beam-bending", "R_A", "R_A = 34,86 кН;")]
    [InlineData("bar-torsion", "phi_end", "-1,2^0")]
    [InlineData("bar-torsion", "theta_max", "0,0218 1/м")]
    [InlineData("purlin-oblique-bending", "trial", "10х15 см")]
    public void An_ordinary_spelling_is_right_and_an_answer_that_the_first_release_stored_keeps_its_reading(
        string task,
        string id,
        string typed
    )
    {
        var sheet = Solved.Library.Load(task);
        var variant = Variant.FromSeed(sheet, "demo");

        Assert.Equal(Verdict.Correct, VerdictBy(TypingRules.ThousandsComma));
        Assert.Equal(
            id is "I_x" or "phi_end" || typed.EndsWith('N') ? Verdict.Wrong : Verdict.Unreadable,
            VerdictBy(TypingRules.ValueOnly)
        );

        Verdict VerdictBy(TypingRules rules) =>
            Grader
                .Grade(
                    variant,
                    new Dictionary<string, string> { [id] = typed },
                    new GradingOptions { Typing = new Dictionary<string, TypingRules> { [id] = rules } }
                )
                .MarkOf(sheet.FindStep(id)!)!
                .Verdict;
    }

    private static void AssertPinned(IEnumerable<KnownLine> lines, int least, double share)
    {
        var wrong = lines
            .Select(line => (Line: line, Mark: WorkingTrial.Try(Solved.Library, line)))
            .Where(one => one.Mark.Verdict == Verdict.Wrong)
            .ToList();

        Assert.InRange(wrong.Count, least, int.MaxValue);
        Assert.InRange(wrong.Count(one => one.Line.IsPinnedBy(one.Mark)), share * wrong.Count, wrong.Count);
    }
}
