using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Classroom.Standings;

public enum StepOutcome
{
    Blank,
    RightAtOnce,

    /// <summary>Right after a miss or a hint, or by the teacher's decision.</summary>
    RightAtLast,
    Carried,
    Wrong,
}

/// <param name="Id">An authored mistake's id, or the kind of a derived one.</param>
/// <param name="Steps">Where it was made, in the task's order.</param>
public sealed record CommonMistake(IReadOnlyList<Step> Steps, string Id, IReadOnlyList<Student> Students)
{
    public Step Step => Steps[0];
}

/// <summary>A group in one task, step by step.</summary>
public sealed class StepMap
{
    public StepMap(Sheet task, IReadOnlyList<(Student Student, StudentSheet Sheet)> rows)
    {
        Rows = rows;
        var touched = rows.SelectMany(row =>
                row.Sheet.Progress.Steps.Select(step => step.Id).Append(row.Sheet.Progress.StuckAt)
            )
            .ToHashSet();
        Steps = [.. task.Steps.Where(step => touched.Contains(step.Id))];
        Stuck =
        [
            .. Steps
                .Select(step =>
                    (
                        step,
                        (IReadOnlyList<(Student, StudentSheet)>)[.. rows.Where(row => StuckAt(row.Sheet) == step.Id)]
                    )
                )
                .Where(stuck => stuck.Item2.Count > 0),
        ];
        Mistakes =
        [
            .. Steps
                .SelectMany(step =>
                    rows.SelectMany(
                        row => row.Sheet.Progress.Find(step.Id)?.Mistakes ?? [],
                        (row, id) => (Step: step, row.Student, Id: id)
                    )
                )
                .GroupBy(made =>
                    (made.Id, made.Step.Mistakes.FirstOrDefault(authored => authored.Id == made.Id)?.Message)
                )
                .Select(alike => new CommonMistake(
                    [.. alike.Select(made => made.Step).Distinct()],
                    alike.Key.Id,
                    [.. alike.Select(made => made.Student).Distinct().OrderBy(student => student.Place)]
                ))
                .OrderByDescending(mistake => mistake.Students.Count),
        ];
    }

    public IReadOnlyList<(Student Student, StudentSheet Sheet)> Rows { get; }

    /// <summary>The steps that anybody has come to, in the task's order.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>Who stands at which step, in the task's order.</summary>
    public IReadOnlyList<(Step Step, IReadOnlyList<(Student Student, StudentSheet Sheet)> Rows)> Stuck { get; }

    /// <summary>
    /// The commonest first. A student counts once for each, on however many steps, and even after correcting it.
    /// </summary>
    public IReadOnlyList<CommonMistake> Mistakes { get; }

    public static string? StuckAt(StudentSheet sheet) =>
        sheet.State is SheetState.Issued or >= SheetState.Accepted ? null : sheet.Progress.StuckAt;

    public static StepOutcome OutcomeOf(StepRecord? record) =>
        record switch
        {
            { Override.Credit: 1 } => StepOutcome.RightAtLast,
            null or { IsStale: true } => StepOutcome.Blank,
            { Verdict: Verdict.Correct } => record is { Misses: 0, Hints: 0 }
                ? StepOutcome.RightAtOnce
                : StepOutcome.RightAtLast,
            { Verdict: Verdict.Carried } => StepOutcome.Carried,
            { Verdict: Verdict.Wrong } => StepOutcome.Wrong,
            _ => StepOutcome.Blank,
        };

    /// <summary>Of those who answered the step, the share who are or were wrong on it; null where nobody has.</summary>
    public double? MissedShare(Step step) =>
        Rows.Select(row => row.Sheet.Progress.Find(step.Id)).Where(record => record?.Tries > 0).ToList()
            is { Count: > 0 } tried
            ? tried.Average(record => record!.Misses > 0 || record.IsWrong ? 1.0 : 0)
            : null;
}
