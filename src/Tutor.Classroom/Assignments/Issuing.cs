using Tutor.Classroom.Access;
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
    private readonly AccessPolicy access = new(store);
    private readonly Redealing redealing = new(sheets);

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<Assignment>> OfGroupAsync(string groupId) =>
        [.. (await OfGroupsAsync([groupId]))[groupId]];

    /// <summary>As <see cref="OfGroupAsync"/>, by the group's id.</summary>
    public async Task<ILookup<string, Assignment>> OfGroupsAsync(IEnumerable<string> groupIds) =>
        (await store.FindAnyAsync(Assignment.Set, Assignment.ByGroup, groupIds))
            .Select(found => found.Value)
            .OrderByDescending(found => found.IssuedAt)
            .ToLookup(found => found.GroupId);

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
        Actor actor,
        Assignment draft,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand = null
    )
    {
        return await StoreAsync(await CheckAsync(actor, draft), byHand);
    }

    /// <summary>The students who would not get the printed manual's variant if this were issued.</summary>
    public async Task<IReadOnlyList<DealNote>> NotesAsync(Actor actor, Assignment draft)
    {
        await access.GroupAsync(actor, draft.GroupId, Right.Manage);
        var (students, notes) = (await enrolment.StudentsAsync(draft.GroupId), new List<DealNote>());
        foreach (var task in draft.Tasks)
        {
            notes.AddRange(
                new ManualDealer(draft.Method, (await versions.GetAsync(task.Version)).Task).Notes(students)
            );
        }

        return notes;
    }

    /// <summary>
    /// Refuses what could not be issued, so that several groups' drafts can all be tried before any is.
    /// </summary>
    public async Task<Assignment> CheckAsync(Actor actor, Assignment draft)
    {
        await access.GroupAsync(actor, draft.GroupId, Right.Manage);
        return (draft.Rules.DueAt ?? draft.Rules.ClosesAt) <= clock.GetUtcNow()
            ? throw new BadInputException(
                "Срок сдачи уже прошёл. Укажите более поздний.",
                "The deadline has already passed. Give a later one."
            )
            : (draft with { Rules = draft.Rules.AsTerms() }).Checked();
    }

    /// <summary>As <see cref="CheckAsync"/>, for a further group, which may have got this work already.</summary>
    public async Task<Assignment> CheckFurtherAsync(Actor actor, Assignment draft)
    {
        var (ready, group) = (
            await CheckAsync(actor, draft),
            (await access.GroupAsync(actor, draft.GroupId, Right.See)).Group
        );
        return (await OfGroupAsync(group.Id)).Any(known => known.Title == ready.Title && known.Id != ready.Id)
            ? throw new BadInputException(
                $"У группы {group.Name} уже есть задание «{ready.Title}». "
                    + "Снимите её отметку или дайте другое название.",
                $"{group.Name} already has an assignment “{ready.Title}”. Untick the group, or give another title."
            )
            : ready;
    }

    /// <summary>Gives those who joined late a sheet of every task that the group has.</summary>
    public async Task CatchUpAsync(Actor actor, string groupId) =>
        await DealMissingAsync((await access.GroupAsync(actor, groupId, Right.Manage)).Group.Id);

    /// <summary>Gives a student another variant, as long as their sheet holds no work and no mark.</summary>
    /// <param name="number">A row of the table; null draws one.</param>
    public async Task ReplaceAsync(Actor actor, string assignmentId, string taskId, Student student, int? number)
    {
        await access.AssignmentAsync(actor, assignmentId, Right.Manage);
        await ReplaceUnbegunAsync(actor, assignmentId, taskId, student, number);
    }

    /// <summary>
    /// Starts a sheet afresh on a new variant, as for a student who has seen the keys. Its history stays.
    /// </summary>
    /// <param name="seen">The revision of the sheet that the actor saw.</param>
    public async Task RedealAsync(Actor actor, string sheetId, int seen)
    {
        var known = await access.SheetAsync(actor, await sheets.GetAsync(sheetId), Right.Mark);
        await RedealAsync(actor, known, null, sheet =>
        {
            if (sheet.Revision != seen)
            {
                throw new StaleViewException(
                    new(
                        "Пока страница была открыта, работа изменилась, и вариант не заменён.",
                        "The sheet has changed while this page was open, and its variant was not changed."
                    )
                );
            }

            if (!sheet.TakesAnswers(clock.GetUtcNow()))
            {
                throw new BadInputException(
                    "Эта работа не принимает ответов. Сначала верните её или продлите срок.",
                    "This sheet takes no answers. Return it, or extend its deadline, first."
                );
            }
        });
    }

    /// <summary>Takes back an assignment given by mistake. One with a student's work in it stays.</summary>
    /// <param name="confirmed">The codes of the cautions that the actor has seen.</param>
    /// <exception cref="UnconfirmedException">Teachers' marks or remarks would be lost with it.</exception>
    public async Task WithdrawAsync(Actor actor, string assignmentId, IReadOnlyCollection<string> confirmed)
    {
        await access.AssignmentAsync(actor, assignmentId, Right.Manage);
        await new Withdrawal(sheets).RunAsync(assignmentId, confirmed);
    }

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Assignment> IssueAsync(
        Assignment draft,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand = null
    ) => StoreAsync(draft, byHand);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task CatchUpAsync(string groupId) => DealMissingAsync(groupId);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task ReplaceAsync(string assignmentId, string taskId, Student student, int? number) =>
        ReplaceUnbegunAsync(new Actor("", "Tutor"), assignmentId, taskId, student, number);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task WithdrawAsync(string assignmentId) => new Withdrawal(sheets).RunAsync(assignmentId, []);

    private async Task<Assignment> StoreAsync(
        Assignment draft,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand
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
            var students = await enrolment.StudentsAsync(assignment.GroupId);
            students = await BroughtSheet.ToNewAsync(store, assignment, students, changes);
            await DealAsync(assignment, students, [], byHand, changes);
            return assignment;
        });
    }

    private async Task DealMissingAsync(string groupId)
    {
        foreach (var assignment in await OfGroupAsync(groupId))
        {
            await store.TransactAsync(async changes =>
            {
                if (await store.GetAsync(Assignment.Set, assignment.Id) is { } read)
                {
                    await DealAsync(
                        read.Value,
                        await enrolment.StudentsAsync(groupId),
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

    private async Task ReplaceUnbegunAsync(Actor by, string assignmentId, string taskId, Student student, int? number)
    {
        var own = await sheets.FindAsync(StudentSheet.ByOwner, student.Id);
        var known = own.FirstOrDefault(sheet => sheet.AssignmentId == assignmentId && sheet.TaskId == taskId)
            ?? throw new NotFoundException();
        await RedealAsync(by, known, number, sheet =>
        {
            if (sheet.HoldsWork)
            {
                throw new BadInputException(
                    "Студент уже начал эту работу или получил за неё оценку, поэтому вариант заменить нельзя.",
                    "The student has begun this sheet, or has a mark for it, so its variant cannot be changed."
                );
            }
        });
    }

    private Task RedealAsync(Actor by, StudentSheet known, int? number, Action<StudentSheet> check) =>
        store.TransactAsync(async changes =>
        {
            var assignment = await store.GetAsync(Assignment.Set, known.AssignmentId) ?? throw new NotFoundException();
            var read = await sheets.ReadAsync(known.Id);
            check(read.Value);
            var dealt = await redealing.ChooseAsync(assignment.Value, read.Value, number);
            changes.Update(Assignment.Set, assignment, assignment.Value);
            changes.Update(StudentSheet.Set, read, redealing.Apply(changes, read.Value, dealt, by));
        });

    private async Task DealAsync(
        Assignment assignment,
        IReadOnlyList<Student> students,
        IReadOnlyList<StudentSheet> issued,
        IReadOnlyDictionary<(string TaskId, string StudentId), int>? byHand,
        Changes changes
    )
    {
        var secret = await ServerSecret.OfAsync(store);
        foreach (var task in assignment.Tasks)
        {
            var ofTask = issued.Where(sheet => sheet.TaskId == task.TaskId).ToList();
            var waiting = students
                .Where(student => student.BroughtFor(assignment.Id, task.TaskId) is null)
                .ExceptBy(ofTask.Select(sheet => sheet.Owner), student => student.Id)
                .ToList();
            var version = await versions.GetAsync(task.Version);
            var named = byHand
                ?.Where(row => row.Key.TaskId == task.TaskId)
                .ToDictionary(row => row.Key.StudentId, row => row.Value)
                ?? [];
            foreach (
                var (student, dealt) in waiting.Zip(
                    new Dealer(assignment, version, ofTask, secret).Deal(waiting, named)
                )
            )
            {
                if (dealt is null)
                {
                    continue;
                }

                var sheet = sheets.New(student.Id, version, dealt.Variant, assignment.RulesFor(student.Id));
                changes.Insert(
                    StudentSheet.Set,
                    sheet with
                    {
                        AssignmentId = assignment.Id,
                        GroupId = assignment.GroupId,
                        Number = dealt.Number,
                        Cipher = dealt.Cipher,
                    }
                );
            }
        }
    }
}
