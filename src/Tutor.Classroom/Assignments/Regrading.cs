using Tutor.Classroom.Access;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Finds what a regrade has to do. <see cref="AssignmentCommands"/> does it.</summary>
public sealed class Regrading(SheetStore sheets, TaskVersions versions)
{
    private readonly AssignmentCommands commands = new(sheets);

    [Obsolete("The sheets and the versions are all that it needs.")]
    public Regrading(IStore store, SheetStore sheets, TaskVersions versions, Marking marking)
        : this(sheets, versions) { }

    /// <summary>Whether a sheet has other rules or another version of its task than the assignment gives it.</summary>
    public static bool IsBehind(StudentSheet sheet, Assignment assignment) =>
        sheet.Version != assignment.TaskOf(sheet).Version || !assignment.HasRulesOf(sheet);

    /// <summary>
    /// The assignment with each task in its present version. A task that is gone or broken keeps the one it has.
    /// </summary>
    public async Task<Assignment> WithCurrentContentAsync(Assignment assignment)
    {
        var tasks = new List<AssignedTask>();
        foreach (var task in assignment.Tasks)
        {
            try
            {
                var version = await versions.CurrentAsync(task.TaskId);
                version = task.Adaptation is { } terms ? await versions.AdaptedAsync(version.Id, terms) : version;
                tasks.Add(task with { Version = version.Id, Title = version.Task.Task.Title });
            }
            catch (Exception failure) when (failure is NotFoundException or BadInputException)
            {
                tasks.Add(task);
            }
        }

        return assignment with
        {
            Tasks = tasks,
        };
    }

    [Obsolete(AccessPolicy.Bypassed)]
    public async Task<IReadOnlyList<Regrade>> PreviewAsync(Assignment changed) =>
        (await commands.PreviewAsync(changed, new AnyChange(same => same))).Regrades;

    [Obsolete(AccessPolicy.Bypassed)]
    public Task ApplyAsync(string assignmentId, Actor by, Func<Assignment, Assignment> change) =>
        commands.ApplyAsync(by, assignmentId, new AnyChange(change));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task ExtendAsync(string assignmentId, Actor by, string studentId, DateTimeOffset? until) =>
        commands.ApplyAsync(by, assignmentId, new Extend(studentId, until, Seen: null));

    private sealed record AnyChange(Func<Assignment, Assignment> Apply) : AssignmentCommand
    {
        internal override IReadOnlyDictionary<string, string> Fates { get; } = new Dictionary<string, string>();

        internal override object Substance => "";

        internal override Assignment Change(Assignment assignment, DateTimeOffset now) => Apply(assignment);

        internal override Previewing Previews => Previewing.Never;
    }
}
