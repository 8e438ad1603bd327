using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>
/// Gives students their sheets. Every commit also writes the assignment, so two requests never deal at once.
/// </summary>
public sealed class Issuing(
    IStore store,
    SheetStore sheets,
    TaskVersions versions,
    Enrolment enrolment,
    TimeProvider clock
)
{
    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<Assignment>> OfGroupAsync(string groupId) =>
        [
            .. (await store.FindAsync(Assignment.Set, Assignment.ByGroup, groupId))
                .Select(found => found.Value)
                .OrderByDescending(found => found.IssuedAt),
        ];

    /// <summary>The tasks as they would be issued now.</summary>
    public async Task<IReadOnlyList<AssignedTask>> CurrentTasksAsync(IEnumerable<string> taskIds)
    {
        var tasks = new List<AssignedTask>();
        foreach (var taskId in taskIds.Distinct().Take(Assignment.MaxTasks + 1))
        {
            var version = await versions.CurrentAsync(taskId);
            tasks.Add(new AssignedTask(taskId, version.Id, version.Task.Task.Title));
        }

        return tasks;
    }

    /// <summary>
    /// Stores the assignment and all its sheets in one commit. Repeating it with the same id adds nothing.
    /// </summary>
    /// <param name="byHand">The rows that the teacher named, by task and student.</param>
    public async Task<Assignment> IssueAsync(
        Assignment draft,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand = null
    )
    {
        var assignment = draft.Checked() with { IssuedAt = clock.GetUtcNow() };
        return await store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(Assignment.Set, draft.Id) is { Value: var earlier })
            {
                return earlier.GroupId == draft.GroupId ? earlier : throw new NotFoundException();
            }

            changes.Insert(Assignment.Set, assignment);
            await DealAsync(assignment, [], byHand, changes);
            return assignment;
        });
    }

    /// <summary>Gives those who joined late a sheet of every task that the group has.</summary>
    public async Task CatchUpAsync(string groupId)
    {
        foreach (var assignment in await OfGroupAsync(groupId))
        {
            await store.TransactAsync(async changes =>
            {
                if (await store.GetAsync(Assignment.Set, assignment.Id) is { } read)
                {
                    await DealAsync(
                        read.Value,
                        await sheets.FindAsync(StudentSheet.ByAssignment, assignment.Id),
                        null,
                        changes
                    );
                    if (changes.Items.Count > 0)
                    {
                        changes.Update(Assignment.Set, read, read.Value);
                    }
                }
            });
        }
    }

    /// <summary>Gives a student another variant, as long as nothing has happened on their sheet.</summary>
    /// <param name="number">A row of the table; null draws one.</param>
    public Task ReplaceAsync(string assignmentId, string taskId, Student student, int? number) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Assignment.Set, assignmentId) ?? throw new NotFoundException();
            var issued = (await store.FindAsync(StudentSheet.Set, StudentSheet.ByAssignment, assignmentId))
                .Where(found => found.Value.TaskId == taskId)
                .ToList();
            var old = issued.Find(found => found.Value.Owner == student.Id) ?? throw new NotFoundException();
            if (old.Value.State != SheetState.Issued)
            {
                throw new BadInputException(
                    "Студент уже начал эту работу, поэтому вариант заменить нельзя.",
                    "The student has begun this sheet, so its variant cannot be changed."
                );
            }

            var dealer = new Dealer(
                read.Value,
                await versions.GetAsync(old.Value.Version),
                [.. issued.Select(found => found.Value)],
                await ServerSecret.OfAsync(store)
            );
            changes
                .Update(Assignment.Set, read, read.Value)
                .Update(
                    StudentSheet.Set,
                    old,
                    old.Value with
                    {
                        Given = dealer.Replace(student, number).Given,
                        Number = number,
                    }
                );
        });

    /// <summary>Takes back an assignment given by mistake. One with any work in it stays.</summary>
    public Task WithdrawAsync(string assignmentId) =>
        store.TransactAsync(async changes =>
        {
            changes.Delete(
                Assignment.Set,
                await store.GetAsync(Assignment.Set, assignmentId) ?? throw new NotFoundException()
            );
            foreach (var sheet in await store.FindAsync(StudentSheet.Set, StudentSheet.ByAssignment, assignmentId))
            {
                changes.Delete(
                    StudentSheet.Set,
                    sheet.Value.State == SheetState.Issued
                        ? sheet
                        : throw new BadInputException(
                            "По этому заданию уже есть работы, поэтому отозвать его нельзя. Можно закончить приём.",
                            "This assignment already holds work, so it cannot be withdrawn. It can be closed."
                        )
                );
                foreach (
                    var entry in sheet.Value.Revision == 0
                        ? []
                        : await store.ListAsync(SheetEvent.Set, sheet.Value.Id, sheet.Value.Revision)
                )
                {
                    changes.Delete(SheetEvent.Set, entry);
                }
            }
        });

    private async Task DealAsync(
        Assignment assignment,
        IReadOnlyList<StudentSheet> issued,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand,
        Changes changes
    )
    {
        var (students, secret) = (await enrolment.StudentsAsync(assignment.GroupId), await ServerSecret.OfAsync(store));
        foreach (var task in assignment.Tasks)
        {
            var ofTask = issued.Where(sheet => sheet.TaskId == task.TaskId).ToList();
            var waiting = students.ExceptBy(ofTask.Select(sheet => sheet.Owner), student => student.Id).ToList();
            var version = await versions.GetAsync(task.Version);
            var named = byHand
                ?.Where(row => row.Key.TaskId == task.TaskId)
                .ToDictionary(row => row.Key.StudentId, row => row.Value)
                ?? [];
            foreach (
                var (student, (variant, number)) in waiting.Zip(
                    new Dealer(assignment, version, ofTask, secret).Deal(waiting, named)
                )
            )
            {
                var sheet = sheets.New(student.Id, version, variant, assignment.RulesFor(student.Id));
                changes.Insert(
                    StudentSheet.Set,
                    sheet with
                    {
                        AssignmentId = assignment.Id,
                        GroupId = assignment.GroupId,
                        Number = number,
                    }
                );
            }
        }
    }
}
