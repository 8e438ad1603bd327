using Tutor.Classroom.Assignments;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Insights.Copying;
using Tutor.Insights.Mistakes;

namespace Tutor.Insights;

/// <summary>What a group's answers to one assigned task show.</summary>
/// <param name="Task">In the assignment's version.</param>
/// <param name="Begun">How many students have answered anything.</param>
/// <param name="Wrong">Their wrong quantities, past and present.</param>
/// <param name="Likenesses">At most one for a student.</param>
public sealed record TaskInsights(
    Sheet Task,
    int Begun,
    IReadOnlyList<PastAnswer> Wrong,
    IReadOnlyList<Likeness> Likenesses
)
{
    public IReadOnlyList<NewMistake> NewMistakes { get; } = NewMistake.Among(Task, Wrong);
}

/// <summary>
/// Reads sheets and their histories, and writes nothing. It checks nobody's right to them: a page does that first.
/// </summary>
public sealed class InsightReader(SheetStore sheets, TaskVersions versions, CurrentContent content)
{
    /// <param name="assigned">The task.</param>
    /// <param name="issued">The assignment's sheets, of any of its tasks.</param>
    public Task<TaskInsights> ReadAsync(AssignedTask assigned, IEnumerable<StudentSheet> issued) =>
        ReadAsync(assigned, issued, Pace.Free);

    /// <summary>As the other overload, advancing once for each sheet of the task.</summary>
    public async Task<TaskInsights> ReadAsync(AssignedTask assigned, IEnumerable<StudentSheet> issued, Pace pace)
    {
        var task = (await versions.GetAsync(assigned.Version)).Task;
        var (begun, wrong, keys) = (0, new List<PastAnswer>(), new List<AnswerKey>());
        var suspects = new List<(string Student, GradedSheet[] Versions)>();
        Worksheet? work = null;
        foreach (var sheet in issued.Where(sheet => sheet.TaskId == assigned.TaskId))
        {
            await pace.AdvanceAsync();
            work = await sheets.OpenAfterAsync(work, sheet);
            keys.Add(AnswerKey.OfStudent(sheet.Owner, work.Graded));
            begun += sheet.Progress.AnsweredAt is null ? 0 : 1;
            if (
                sheet.Progress.Steps.Any(step =>
                    step is { Misses: > 0 } or { Verdict: Verdict.Wrong } or { Tries: > 1 }
                )
            )
            {
                var history = SheetHistory.OfPresentVariant(await sheets.HistoryAsync(sheet), work.Task);
                wrong.AddRange(PastAnswer.In(sheet.Owner, work.Variant, work.Graded.Options, history));
                suspects.Add(
                    (sheet.Owner, [.. new[] { work.Graded, FirstAnswers(work, history) }.Where(Likeness.CouldHold)])
                );
            }
        }

        if (AnswerKey.OfBook((await content.GetAsync()).HomeOf(assigned.TaskId), task) is { } book)
        {
            keys.Insert(0, book);
        }

        return new TaskInsights(
            task,
            begun,
            wrong,
            [.. suspects.Select(one => Likeness.Find(one.Student, one.Versions, keys)).OfType<Likeness>()]
        );
    }

    private static GradedSheet FirstAnswers(Worksheet work, IReadOnlyList<SheetEvent> history) =>
        Grader.Grade(
            work.Variant,
            history
                .SelectMany(entry => entry.Attempts)
                .Where(attempt => attempt.Read is not null && work.Task.FindStep(attempt.StepId) is not null)
                .DistinctBy(attempt => attempt.StepId)
                .ToDictionary(attempt => attempt.StepId, attempt => attempt.Typed),
            work.Graded.Options with
            {
                NamesSlips = false,
                OpenedPasses = [],
            }
        );
}
