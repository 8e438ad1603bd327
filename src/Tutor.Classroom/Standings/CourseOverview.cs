using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Formulas;

namespace Tutor.Classroom.Standings;

/// <summary>A mean, and how many values it is of.</summary>
public sealed record Mean(double Value, int Count);

/// <summary>
/// The groups of a course side by side, from the sheets' summaries. Each row has a cell for each group, and one for
/// all.
/// </summary>
public sealed class CourseOverview(IReadOnlyList<IReadOnlyList<AssignmentStandings>> groups)
{
    /// <summary>The mean score of the sheets that are begun.</summary>
    public IEnumerable<(Text Title, IReadOnlyList<Mean?> Cells)> ByTask =>
        groups
            .SelectMany(group => group)
            .OrderBy(one => one.Assignment.IssuedAt)
            .SelectMany(one => one.Assignment.Tasks)
            .DistinctBy(task => task.TaskId)
            .Select(task =>
                (
                    task.Title,
                    Cells(sheet => sheet.TaskId == task.TaskId && sheet.HasMark() ? [sheet.Progress.Score] : [])
                )
            );

    /// <summary>
    /// The share of the tried steps that were right with no miss and no hint, the weakest skill first.
    /// </summary>
    public IEnumerable<(string Skill, IReadOnlyList<Mean?> Cells)> BySkill =>
        groups
            .SelectMany(SheetsOf)
            .SelectMany(Tried)
            .Select(step => step.Skill)
            .Distinct()
            .Select(skill =>
                (
                    skill,
                    Cells: Cells(sheet =>
                        Tried(sheet).Where(step => step.Skill == skill).Select(step => IsUnaided(step) ? 1.0 : 0)
                    )
                )
            )
            .OrderBy(row => row.Cells[^1]?.Value);

    private static IEnumerable<StudentSheet> SheetsOf(IReadOnlyList<AssignmentStandings> group) =>
        group.SelectMany(one => one.Sheets);

    private static IEnumerable<StepRecord> Tried(StudentSheet sheet) =>
        sheet.Progress.Steps.Where(step => step.Tries > 0);

    private static bool IsUnaided(StepRecord step) =>
        step is { Misses: 0, Hints: 0, IsWrong: false, Verdict: not Verdict.Blank };

    private static Mean? MeanOf(List<double> values) => values.Count == 0 ? null : new(values.Average(), values.Count);

    private IReadOnlyList<Mean?> Cells(Func<StudentSheet, IEnumerable<double>> values)
    {
        var each = groups.Select(group => SheetsOf(group).SelectMany(values).ToList()).ToList();
        return [.. each.Select(MeanOf), MeanOf([.. each.SelectMany(own => own)])];
    }
}
