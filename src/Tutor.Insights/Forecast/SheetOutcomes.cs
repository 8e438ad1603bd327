using Tutor.Classroom.Work;

namespace Tutor.Insights.Forecast;

/// <summary>
/// Turns sheets into the forecast's log: one outcome for each answered step, right if it took no miss and no hint.
/// </summary>
public static class SheetOutcomes
{
    /// <summary>
    /// Sheets go by their first answer and steps in the task's order. By the time of each answer, the corrected would
    /// come last.
    /// </summary>
    public static List<Outcome> Of(IEnumerable<StudentSheet> sheets) =>
        [
            .. sheets
                .OrderBy(sheet => sheet.Progress.Steps.Min(step => step.At))
                .ThenBy(sheet => sheet.Id, StringComparer.Ordinal)
                .SelectMany(Of),
        ];

    /// <summary>A right answer that was given with the solution open says nothing.</summary>
    public static IEnumerable<Outcome> Of(StudentSheet sheet) =>
        sheet
            .Progress.Steps.Where(step =>
                step.Tries > 0 && !(sheet.Progress.SawSolution && step.Earned == 0 && IsRight(step))
            )
            .Select(step => new Outcome(sheet.Owner, ItemOf(sheet.TaskId, step.Id), step.Skill, IsRight(step)));

    /// <summary>The passes of a loop are one item.</summary>
    public static string ItemOf(string taskId, string stepId) => $"{taskId}/{stepId.Split('[')[0]}";

    private static bool IsRight(StepRecord step) => step is { Misses: 0, Hints: 0, IsWrong: false };
}
