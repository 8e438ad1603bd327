using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Insights.Copying;

/// <summary>One answer of a likeness, between the value for the student's own variant and that of the other.</summary>
public sealed record LikeAnswer(Mark Mark, Value? Own, Value Theirs);

/// <summary>
/// A run of a student's answers that are not right for their variant and are right for another. It is no proof of
/// copying.
/// </summary>
/// <param name="Student">Whose answers they are.</param>
/// <param name="Sources">The keys that fit equally well.</param>
/// <param name="Answers">The run, against the first of them.</param>
public sealed record Likeness(string Student, IReadOnlyList<AnswerKey> Sources, IReadOnlyList<LikeAnswer> Answers)
{
    /// <summary>The least length of a run, in different values that are not right for the student.</summary>
    public const int LeastAnswers = 4;

    /// <summary>
    /// How many of them must be wrong in their own right. One lucky slip would carry all the others along.
    /// </summary>
    public const int LeastWrong = 2;

    /// <param name="student">Their own key is passed over.</param>
    /// <param name="versions">The student's answers at different times, graded on their own variant.</param>
    /// <param name="keys">The group's and the book's.</param>
    public static Likeness? Find(string student, IEnumerable<GradedSheet> versions, IReadOnlyList<AnswerKey> keys)
    {
        var runs = versions
            .Where(CouldHold)
            .SelectMany(graded =>
                keys.Where(FitsWrongAnswersOf(graded))
                    .Where(key => key.Owner != student)
                    .SelectMany(key => Runs(graded, key).Where(IsTelling).Select(run => (Key: key, Run: run)))
            )
            .ToList();
        if (runs.Count == 0)
        {
            return null;
        }

        var longest = runs.Max(one => one.Run.Count);
        var best = runs.FindAll(one => one.Run.Count == longest);
        return new Likeness(student, [.. best.Select(one => one.Key).Distinct()], best[0].Run);
    }

    /// <summary>Whether enough answers are amiss for a run, whatever the key.</summary>
    internal static bool CouldHold(GradedSheet graded) =>
        graded.Marks.Count(mark => mark.Verdict == Verdict.Wrong) >= LeastWrong
        && graded.Marks.Count(mark => mark is { IsJudged: true, Verdict: not Verdict.Correct }) >= LeastAnswers;

    /// <summary>A quick test that nearly every key fails, so that few are searched for a run.</summary>
    private static Func<AnswerKey, bool> FitsWrongAnswersOf(GradedSheet graded)
    {
        Mark[] wrong = [.. graded.Marks.Where(mark => mark.Verdict == Verdict.Wrong)];
        return key => wrong.Count(mark => key.Match(mark) is not null) >= LeastWrong;
    }

    /// <summary>
    /// A quantity that does not fit the key ends a run. One that is right for both variants neither ends it nor counts.
    /// </summary>
    private static IEnumerable<List<LikeAnswer>> Runs(GradedSheet graded, AnswerKey key)
    {
        var run = new List<LikeAnswer>();
        foreach (
            var mark in graded.Marks.Where(mark =>
                mark is { IsJudged: true, Step.Kind: StepKind.Quantity, Read: Value.Quantity { Number: not 0 } }
            )
        )
        {
            if (key.Match(mark) is not { } theirs)
            {
                yield return run;
                run = [];
            }
            else if (mark.Verdict != Verdict.Correct)
            {
                run.Add(new LikeAnswer(mark, graded.Reference.ValueOf(mark.Step), theirs));
            }
        }

        yield return run;
    }

    private static bool IsTelling(List<LikeAnswer> run) =>
        run.Count >= LeastAnswers
        && CountDifferent(run) >= LeastAnswers
        && CountDifferent(run.Where(answer => answer.Mark.Verdict == Verdict.Wrong)) >= LeastWrong;

    private static int CountDifferent(IEnumerable<LikeAnswer> answers) =>
        answers.DistinctBy(answer => Math.Abs(((Value.Quantity)answer.Mark.Read!).Number)).Count();
}
