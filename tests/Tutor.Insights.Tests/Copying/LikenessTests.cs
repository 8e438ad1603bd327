using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Insights.Copying;

namespace Tutor.Insights.Tests.Copying;

public sealed class LikenessTests(ITestOutputHelper output)
{
    private static readonly GradingOptions Quick = new() { NamesSlips = false };
    private static readonly double[] Blunders = [-1, 0.5, 2, 10, 0.1];

    [Fact]
    public void Fewer_than_one_honest_sheet_in_a_thousand_is_flagged()
    {
        var (sheets, withErrors, flagged) = (0, 0, new List<string>());
        foreach (var task in SimulatedGroup.Tasks)
        {
            var random = new Random(task.Steps.Count);
            for (var group = 0; group < 20; group++)
            {
                var variants = SimulatedGroup.Deal(task, random);
                var graded = variants.ConvertAll(variant =>
                    Grader.Grade(variant, Honest(task, random).Solve(variant), Quick)
                );
                var keys = KeysOf(task, graded);
                sheets += graded.Count;
                withErrors += graded.Count(sheet => sheet.Marks.Any(mark => mark.Verdict == Verdict.Wrong));
                flagged.AddRange(
                    graded
                        .Where((sheet, student) => Likeness.Find($"{student}", [sheet], keys) is not null)
                        .Select(_ => task.Task.Id)
                );
            }
        }

        output.WriteLine(
            $"Honest sheets: {sheets}, with errors {withErrors}, flagged {flagged.Count}: {string.Join(' ', flagged)}"
        );
        Assert.True(withErrors > sheets / 2);
        Assert.True(flagged.Count < sheets / 1000.0);
    }

    [Theory]
    [InlineData(1.0, 0.75)]
    [InlineData(0.5, 0.4)]
    public void Copiers_are_found_with_their_source(double copiedShare, double leastFound)
    {
        var (copiers, found, misattributed) = (0, 0, 0);
        foreach (var task in SimulatedGroup.Tasks)
        {
            var random = new Random(task.Steps.Count);
            var variants = SimulatedGroup.Deal(task, random);
            var answers = variants.ConvertAll(variant => SimulatedGroup.Careful(random).Solve(variant));
            var keys = KeysOf(task, [.. variants.Zip(answers, (variant, own) => Grader.Grade(variant, own, Quick))]);
            for (var student = 0; student < variants.Count; student++, copiers++)
            {
                var source = (student + 1) % variants.Count;
                var copied = answers[source]
                    .TakeLast((int)Math.Ceiling(copiedShare * answers[source].Count))
                    .ToDictionary();
                var start = copied.Keys.Min(id => task.FindStep(id)!.Index);
                var mixed = answers[student]
                    .Where(answer => task.FindStep(answer.Key)!.Index < start)
                    .Concat(copied)
                    .ToDictionary();
                var likeness = Likeness.Find($"{student}", [Grader.Grade(variants[student], mixed, Quick)], keys);
                var isRight = likeness?.Sources.Any(key => key.Owner == $"{source}");
                (found, misattributed) = (
                    found + (isRight == true ? 1 : 0),
                    misattributed + (isRight == false ? 1 : 0)
                );
            }
        }

        output.WriteLine(
            $"Copiers of the last {copiedShare} of a sheet: "
                + $"{copiers}, found {found}, put down to another source {misattributed}."
        );
        Assert.InRange(found, leastFound * copiers, copiers);
        Assert.InRange(misattributed, 0, copiers / 100);
    }

    [Fact]
    public void A_copy_of_the_books_example_is_put_down_to_the_book()
    {
        var (copiers, found) = (0, 0);
        foreach (var task in SimulatedGroup.Tasks)
        {
            if (BookExample.Find(task.Content, task.Task) is { } example)
            {
                var variants = SimulatedGroup.Deal(task, new Random(1));
                var keys = KeysOf(
                    task,
                    variants.ConvertAll(variant => Grader.Grade(variant, new Dictionary<string, string>()))
                );
                copiers += variants.Count;
                found += variants
                    .Index()
                    .Count(one =>
                        Likeness
                            .Find($"{one.Index}", [Grader.Grade(one.Item, example.Answers, Quick)], keys)
                            ?.Sources.Any(key => key.Owner is null) == true
                    );
            }
        }

        output.WriteLine($"Copiers of the book: {copiers}, found {found}.");
        Assert.InRange(found, Math.Max(1, 0.75 * copiers), copiers);
    }

    private static List<AnswerKey> KeysOf(Sheet task, List<GradedSheet> graded) =>
        [
            .. graded
                .Select((sheet, student) => AnswerKey.OfStudent($"{student}", sheet))
                .Append(AnswerKey.OfBook(task.Content, task))
                .OfType<AnswerKey>(),
        ];

    /// <summary>
    /// Half make a typical mistake of the task. Each spoils none, a tenth or three tenths of the steps, by a round
    /// factor or a random one.
    /// </summary>
    private static SimulatedStudent Honest(Sheet task, Random random)
    {
        var typical = task.Steps.SelectMany(step => step.Mistakes).ToList();
        var rate = ((double[])[0, 0.1, 0.3])[random.Next(3)];
        return SimulatedGroup.Careful(random) with
        {
            Mistake = typical.Count > 0 && random.Next(2) == 0 ? typical[random.Next(typical.Count)] : null,
            Slip = (_, value) =>
                random.NextDouble() >= rate
                    ? value
                    : value
                        * (
                            random.Next(2) == 0
                                ? Blunders[random.Next(Blunders.Length)]
                                : SimulatedGroup.Factor(random, 1.5)
                        ),
        };
    }
}
