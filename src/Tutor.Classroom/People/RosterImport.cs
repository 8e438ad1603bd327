using Tutor.Classroom.Access;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Shows what a list would do to a course, and does exactly that.</summary>
public sealed class RosterImport(IStore store)
{
    public async Task<RosterPreview> PreviewAsync(Actor actor, RosterRequest request) =>
        (await OpenAsync(actor, request.Course)).Plan(request);

    /// <summary>Imports in one commit, storing the course too if it is new, and returns the list's groups.</summary>
    /// <param name="previewed">The <see cref="RosterPreview.Fingerprint"/> that the actor saw.</param>
    /// <returns>Null, with nothing changed, where the import would now do something else.</returns>
    public Task<IReadOnlyList<Group>?> ImportAsync(Actor actor, RosterRequest request, string previewed) =>
        ImportAsync(actor, request.Course, lists =>
        {
            // The second half of a double click finds everything done.
            var preview = lists.Plan(request);
            return preview.CanImport && (preview.Fingerprint == previewed || preview.ChangesNothing) ? preview : null;
        });

    /// <summary>
    /// For a list that a program has made, with nobody to ask: a namesake in another group is a new person.
    /// </summary>
    public async Task<IReadOnlyList<Group>> ImportAsync(
        Actor actor,
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    ) =>
        await ImportAsync(actor, course, lists =>
            PlanUnasked(lists, groupName, entries) is var preview && preview.Messages is [var obstacle, ..]
                ? throw new BadInputException(obstacle.Text)
                : preview
        ) ?? [];

    internal async Task<RosterPreview> PreviewAsync(
        Actor actor,
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    ) => PlanUnasked(await OpenAsync(actor, course), groupName, entries);

    private static RosterPreview PlanUnasked(CourseLists lists, string? groupName, IReadOnlyList<RosterEntry> entries)
    {
        var roster = new Roster(entries, [])
        {
            Rows =
            [
                .. entries.Select(
                    (entry, at) => new RosterRow(FormattableString.Invariant($"{at}"), entry, RowUse.Taken)
                ),
            ],
        };
        var request = new RosterRequest(lists.Course, groupName, roster, new RosterCorrections());
        var first = lists.Plan(request);
        if (first.Lines.Count() < entries.Count)
        {
            throw new BadInputException(first.Messages[0].Text);
        }

        var answers = first
            .Lines.Where(line => line.Question?.Doubt == RosterDoubt.NamesakeElsewhere)
            .ToDictionary(line => line.Key, _ => RosterCorrections.NewStudent);
        return answers.Count == 0 ? first : lists.Plan(request with { Corrections = new() { Answers = answers } });
    }

    private async Task<IReadOnlyList<Group>?> ImportAsync(
        Actor actor,
        Course course,
        Func<CourseLists, RosterPreview?> decide
    )
    {
        var codes = await StudentCodes.OfAsync(store);
        return await store.TransactAsync<IReadOnlyList<Group>?>(async changes =>
        {
            var lists = await OpenAsync(actor, course);
            if (decide(lists) is not { } preview)
            {
                return null;
            }

            foreach (var plan in preview.Plans)
            {
                await ApplyAsync(plan, lists, codes);
            }

            lists.WriteTo(changes);
            return [.. preview.Plans.Select(plan => plan.Group)];
        });
    }

    private static async Task ApplyAsync(RosterPlan plan, CourseLists lists, StudentCodes codes)
    {
        foreach (var line in plan.Lines)
        {
            if (line.Updated is not { } updated)
            {
                var student = new Student(Keys.NewId(), plan.Group.Id, line.Entry.Name, lists.NextPlace(plan.Group))
                {
                    RecordBook = line.Entry.RecordBook,
                    Email = line.Entry.Email,
                };
                lists.Put(codes.WithNewCode(student));
            }
            else if (line.MovesFrom is not null)
            {
                await lists.MoveAsync(updated, plan.Group);
            }
            else if (line.IsChanged)
            {
                lists.Put(updated);
            }
        }
    }

    private async Task<CourseLists> OpenAsync(Actor actor, Course course)
    {
        var stored = await store.GetAsync(Course.Set, course.Id);
        IReadOnlyList<string>? onlyGroups = null;
        if (stored is not null)
        {
            var grant = await new AccessPolicy(store).GrantAsync(actor, course.Id);
            onlyGroups = grant.Use(Right.Manage, grant.GroupIds?[0]).GroupIds;
        }
        else if (course.TeacherId != actor.Id)
        {
            throw new NotFoundException();
        }
        else
        {
            AccessPolicy.RequireMayStartCourse(actor);
        }

        return await CourseLists.ReadAsync(store, stored?.Value ?? Courses.Checked(course), stored, onlyGroups);
    }
}
