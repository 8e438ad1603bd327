using BitFaster.Caching.Lru;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Planning;

/// <summary>
/// The weight of the assignments with this title in all groups, or with a task's id, of that task in them.
/// </summary>
public sealed record Weight(string Title, string? TaskId, double Value);

/// <summary>A student whose marks a change of the plan moves.</summary>
public sealed record MovedTotal(string Group, RecordRow Before, RecordRow After);

/// <param name="Stamp">Confirms exactly these moves.</param>
public sealed record PlanPreview(IReadOnlyList<MovedTotal> Moves, string Stamp);

/// <summary>A course's weights, scale and admission, and the record sheets that follow from them.</summary>
public sealed class CoursePlanning(SheetStore sheets, Enrolment enrolment, Issuing issuing, StandingsReader reader)
{
    public const double MostWeight = 1000;
    private const int MostDated = 20_000;

    private readonly IStore store = sheets.Store;
    private readonly AccessPolicy access = new(sheets.Store);
    private readonly ClassicLru<(string SheetId, int Revision), Progress> datesOfOld = new(MostDated);

    public async Task<RecordSheet> RecordAsync(Actor actor, string groupId, CancellationToken cancellation = default)
    {
        var (course, group) = await access.GroupAsync(actor, groupId, Right.See);
        return (await ReadAsync([group], cancellation))[0].Under(course, []);
    }

    /// <summary>Each title once, followed by its tasks where it has several, in the order of issue.</summary>
    public async Task<IReadOnlyList<(Weight Weight, Text Name)>> WeightsAsync(Actor actor, string courseId)
    {
        await access.CourseAsync(actor, courseId, Right.See);
        var groups = await new Courses(store).GroupsAsync(courseId);
        var byGroup = await issuing.OfGroupsAsync(groups.Select(group => group.Id));
        var all = groups.SelectMany(group => byGroup[group.Id]);
        return
        [
            .. all.OrderBy(assignment => assignment.IssuedAt)
                .GroupBy(assignment => assignment.Title)
                .SelectMany(same =>
                    same.Where(assignment => assignment.Tasks.Count > 1)
                        .SelectMany(assignment => assignment.Tasks)
                        .DistinctBy(task => task.TaskId)
                        .Select(task => (new Weight(same.Key, task.TaskId, task.Weight), task.Title))
                        .Prepend((new Weight(same.Key, null, same.First().Weight), new Text(same.Key, same.Key)))
                ),
        ];
    }

    /// <summary>By this a form says which plan and weights it showed.</summary>
    public static string StampOf(MarkingPlan plan, IEnumerable<Weight> weights) => Stamps.Of(new { plan, weights });

    /// <summary>
    /// Saves the plan if it moves nobody's marks, or moves them as previewed. Otherwise returns the preview.
    /// </summary>
    public Task<PlanPreview?> SaveAsync(
        Actor actor,
        string courseId,
        MarkingPlan plan,
        IReadOnlyList<Weight> weights,
        string? seen,
        string? previewed
    ) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException();
            await access.CourseAsync(actor, courseId, Right.Manage);
            var present = StampOf(read.Value.Plan, (await WeightsAsync(actor, courseId)).Select(row => row.Weight));
            if (seen != present && StampOf(plan, weights) != present)
            {
                throw new StaleViewException(
                    new(
                        "Пока страница была открыта, задания или их веса изменились, и ничего не сохранено. "
                            + "Сохранённые значения показаны рядом с вашими.",
                        "The assignments or their weights changed while this page was open, and nothing was "
                            + "saved. The saved values stand beside yours."
                    )
                );
            }

            var (course, moves) = (read.Value with { Plan = plan.Checked() }, new List<MovedTotal>());
            var results = await ReadAsync(await new Courses(store).GroupsAsync(courseId), CancellationToken.None);
            foreach (var ofGroup in results)
            {
                var pairs = ofGroup.Under(read.Value, []).Rows.Zip(ofGroup.Under(course, weights).Rows);
                moves.AddRange(
                    pairs
                        .Where(pair => IsMoved(pair.First, pair.Second))
                        .Select(pair => new MovedTotal(ofGroup.Group.Name, pair.First, pair.Second))
                );
            }

            var stamp = Stamps.Of(
                new
                {
                    plan,
                    weights,
                    Moves = moves.Select(move => new
                    {
                        move.After.Student.Id,
                        move.Before.Total,
                        To = move.After.Total,
                        move.After.IsAdmitted,
                    }),
                }
            );
            if (moves.Count > 0 && stamp != previewed)
            {
                return new PlanPreview(moves, stamp);
            }

            changes.Update(Course.Set, read, course);
            var ids = results.SelectMany(one => one.Standings).Select(one => one.Assignment.Id);
            foreach (var stored in await store.GetManyAsync(Assignment.Set, ids))
            {
                changes.Update(Assignment.Set, stored, Weighted(stored.Value, weights));
            }

            return null;
        });

    /// <summary>A first rule of admission changes nobody's standing: it only tells it.</summary>
    private static bool IsMoved(RecordRow before, RecordRow after) =>
        before.Entries.Any(entry => entry.Points is not null)
        && (
            !before.Entries.SequenceEqual(after.Entries)
            || before.Mark != after.Mark
            || (before.IsAdmitted is not null && before.IsAdmitted != after.IsAdmitted)
        );

    private static Assignment Weighted(Assignment assignment, IReadOnlyList<Weight> weights)
    {
        var weighted = assignment with
        {
            Weight = Of(null) ?? assignment.Weight,
            Tasks = [.. assignment.Tasks.Select(task => task with { Weight = Of(task.TaskId) ?? task.Weight })],
        };
        return weighted.Tasks.Sum(task => task.Weight) > 0
            ? weighted
            : throw new BadInputException(
                $"«{assignment.Title}»: хотя бы у одной задачи вес должен быть больше нуля.",
                $"“{assignment.Title}”: at least one task needs a weight above zero."
            );

        double? Of(string? taskId) =>
            weights.FirstOrDefault(weight => (weight.Title, weight.TaskId) == (assignment.Title, taskId))?.Value;
    }

    private async Task<List<Results>> ReadAsync(IReadOnlyList<Group> groups, CancellationToken cancellation)
    {
        var (students, results) = (await enrolment.EverInAsync(groups), new List<Results>());
        foreach (var (group, standings) in groups.Zip(await reader.OfAsync(groups, students, cancellation)))
        {
            var dated = new List<StudentSheet>();
            var rows = standings.SelectMany(one => one.Rows);
            foreach (
                var sheet in rows.SelectMany(row => row.Sheets).OfType<StudentSheet>().DistinctBy(sheet => sheet.Id)
            )
            {
                cancellation.ThrowIfCancellationRequested();
                dated.Add(
                    sheet is { State: >= SheetState.Accepted, Progress.AcceptedAt: null }
                        ? await DatedAsync(sheet)
                        : sheet
                );
            }

            results.Add(new(group, [.. students[group.Id]], [.. standings.Reverse()], dated));
        }

        return results;
    }

    /// <summary>A summary of format 1 has no dates, but its history has. It is read once.</summary>
    private async Task<StudentSheet> DatedAsync(StudentSheet sheet)
    {
        var dates = await datesOfOld.GetOrAddAsync((sheet.Id, sheet.Revision), async _ =>
            (await sheets.HistoryAsync(sheet))
                .Where(entry => entry.State is not null)
                .Aggregate(new Progress(), (progress, entry) => Recording.Move(progress, entry.State!.Value, entry))
        );
        return sheet with
        {
            Progress = sheet.Progress with { AcceptedAt = dates.AcceptedAt, DefendedAt = dates.DefendedAt },
        };
    }

    private sealed record Results(
        Group Group,
        IReadOnlyList<Student> Students,
        IReadOnlyList<AssignmentStandings> Standings,
        IReadOnlyList<StudentSheet> Sheets
    )
    {
        public RecordSheet Under(Course course, IReadOnlyList<Weight> weights) =>
            new(
                course,
                Group,
                Students,
                [
                    .. Standings.Select(one => new AssignmentStandings(
                        Weighted(one.Assignment, weights),
                        Students,
                        Sheets
                    )),
                ]
            );
    }
}
