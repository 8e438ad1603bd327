using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>A step that holds answers or marks, and that the new version of its task lacks.</summary>
/// <param name="Heirs">The new steps of its kind, one of which may be it under another name.</param>
public sealed record LostStep(string TaskId, string Id, Text Label, int Sheets, IReadOnlyList<Step> Heirs)
{
    /// <summary>The fate of a step whose answers are given up.</summary>
    public const string Dropped = "-";

    /// <summary>An heir's id, <see cref="Dropped"/>, or null while the teacher has yet to say.</summary>
    public string? Fate { get; init; }

    /// <summary>Names it among the lost steps of all tasks.</summary>
    public string Key => $"{TaskId}/{Id}";

    internal string? ContinuesAs => Fate == Dropped ? null : Fate;

    /// <param name="fates">
    /// By <see cref="Key"/>. A step that is not listed goes on as its evident heir, if it has one.
    /// </param>
    internal static async Task<List<LostStep>> FindAsync(
        TaskVersions versions,
        Assignment assignment,
        IEnumerable<StudentSheet> sheets,
        IReadOnlyDictionary<string, string> fates
    )
    {
        var lost = new List<LostStep>();
        foreach (
            var sharing in sheets
                .Where(sheet => sheet.Version != assignment.TaskOf(sheet).Version)
                .GroupBy(sheet => sheet.Version)
        )
        {
            var old = (await versions.GetAsync(sharing.Key)).Task;
            var present = (await versions.GetAsync(assignment.TaskOf(sharing.First()).Version)).Task;
            var gone = old.Steps.Where(step => present.FindStep(step.Id) is null).ToList();
            var added = present.Steps.Where(step => old.FindStep(step.Id) is null).ToList();
            foreach (var step in gone)
            {
                var heirs = added.FindAll(other => AreAlike(step, other));
                var found = new LostStep(
                    old.Task.Id,
                    step.Id,
                    step.Label,
                    sharing.Count(sheet => Holds(sheet, step)),
                    heirs
                );
                var chosen = fates.GetValueOrDefault(found.Key);
                var isKnown = chosen == Dropped || heirs.Exists(heir => heir.Id == chosen);
                lost.Add(
                    found with
                    {
                        Fate =
                            isKnown ? chosen
                            : chosen is null ? EvidentHeir(step, gone, heirs)?.Id
                            : null,
                    }
                );
            }
        }

        return
        [
            .. lost.Where(step => step.Sheets > 0)
                .GroupBy(step => step.Key)
                .Select(same => same.First() with { Sheets = same.Sum(step => step.Sheets) }),
        ];
    }

    private static bool Holds(StudentSheet sheet, Step step) =>
        sheet.Progress.Find(step.Id) is not null || sheet.Progress.Remarks.Any(remark => remark.StepId == step.Id);

    private static bool AreAlike(Step one, Step other) =>
        one.Kind == other.Kind && one.Unit.Dimension == other.Unit.Dimension;

    /// <summary>The heir with the same label; in a loop, that of the same pass.</summary>
    private static Step? EvidentHeir(Step step, List<Step> gone, List<Step> heirs)
    {
        var (namesakes, rivals) = (
            heirs.FindAll(heir => heir.Label == step.Label),
            gone.FindAll(other => other.Label == step.Label)
        );
        return namesakes.Count == rivals.Count ? namesakes[rivals.IndexOf(step)] : null;
    }
}
