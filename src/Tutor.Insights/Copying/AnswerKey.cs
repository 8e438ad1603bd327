using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Insights.Copying;

/// <summary>
/// The values that are right for somebody's variant, with their own picks, or that the book's example prints.
/// </summary>
public sealed class AnswerKey
{
    // Tighter than the grader's band: a copy differs from its source by rounding alone.
    private const double Band = 0.01;
    private readonly Dictionary<string, double[]> values;

    private AnswerKey(string? owner, GradedSheet graded, Func<Mark, bool> isTaken)
    {
        Owner = owner;
        values = graded
            .Reference.Steps.Select(step => (step.Id, Value: graded.Reference.ValueOf(step)))
            .Concat(graded.Marks.Where(isTaken).Select(mark => (mark.Step.Id, Value: mark.Read)))
            .Where(one => one.Value is Value.Quantity)
            .GroupBy(one => one.Id, one => ((Value.Quantity)one.Value!).Number)
            .ToDictionary(step => step.Key, step => step.ToArray());
    }

    /// <summary>The student; null for the book's example.</summary>
    public string? Owner { get; }

    /// <summary>Their wrong answers are left out: two students can make one mistake on data that they share.</summary>
    public static AnswerKey OfStudent(string student, GradedSheet graded) =>
        new(student, graded, mark => mark.Verdict == Verdict.Correct);

    /// <summary>
    /// Null where the content has no example for the task, or one that does not fit this version of it.
    /// </summary>
    public static AnswerKey? OfBook(ContentLibrary content, Sheet task)
    {
        try
        {
            return BookExample.Find(content, task.Task) is { } example
                ? new(
                    null,
                    Grader.Grade(example.VariantOf(task), example.Answers, new GradingOptions { NamesSlips = false }),
                    mark => mark.IsJudged
                )
                : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>The key's value that an answer repeats, if any.</summary>
    public Value.Quantity? Match(Mark mark)
    {
        if (mark.Read is Value.Quantity typed && values.TryGetValue(mark.Step.Id, out var known))
        {
            foreach (var value in known)
            {
                if (Math.Abs(typed.Number - value) <= Band * Math.Abs(value))
                {
                    return typed with { Number = value };
                }
            }
        }

        return null;
    }
}
