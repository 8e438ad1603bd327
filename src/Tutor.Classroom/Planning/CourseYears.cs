using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Planning;

/// <summary>Copies a course to another year, and archives the old one.</summary>
public sealed class CourseYears(IStore store, Issuing issuing, Regrading regrading)
{
    /// <summary>Fifty-two weeks, so that every date keeps its day of the week.</summary>
    public const int UsualShift = 364;
    public const int LongestShift = 1500;

    private readonly AccessPolicy access = new(store);

    /// <summary>
    /// Makes the actor a course with the same groups, empty, and their assignments. Repeating it adds nothing.
    /// </summary>
    /// <param name="groupNames">The new name of each group, by its id.</param>
    public Task CopyAsync(
        Actor actor,
        string courseId,
        string newId,
        string? title,
        int days,
        IReadOnlyDictionary<string, string?> groupNames
    ) =>
        store.TransactAsync(async changes =>
        {
            var old = (await access.GrantAsync(actor, courseId)).Require(Right.Manage).Course;
            AccessPolicy.RequireMayStartCourse(actor);
            if (await store.GetAsync(Course.Set, newId) is not null)
            {
                await access.CourseAsync(actor, newId, Right.Own);
                return;
            }

            changes.Insert(
                Course.Set,
                Courses.Checked(old with { Id = newId, TeacherId = actor.Id, Title = title ?? "", IsArchived = false })
            );
            var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var group in await new Courses(store).GroupsAsync(courseId))
            {
                var copy = new Group(
                    Keys.NewId(),
                    newId,
                    TypedLine.Required(groupNames.GetValueOrDefault(group.Id) ?? group.Name, "Группа", "Group")
                );
                changes.Insert(
                    Group.Set,
                    names.Add(copy.Name)
                        ? copy
                        : throw new BadInputException(
                            $"Название «{copy.Name}» дано двум группам.",
                            $"Two groups are named “{copy.Name}”."
                        )
                );
                foreach (var assignment in await issuing.OfGroupAsync(group.Id))
                {
                    changes.Insert(
                        Assignment.Set,
                        Shifted(await regrading.WithCurrentContentAsync(assignment), old, days) with
                        {
                            GroupId = copy.Id,
                        }
                    );
                }
            }

            await CourseWordings.CopyAsync(store, changes, courseId, newId);
            await NamedMistakes.CopyAsync(store, changes, courseId, newId);
        });

    public async Task SetArchivedAsync(Actor actor, string courseId, bool isArchived)
    {
        await access.CourseAsync(actor, courseId, Right.Own);
        await store.UpdateAsync(Course.Set, courseId, course => course with { IsArchived = isArchived });
    }

    /// <summary>One that was open from its issue opens on that day of the new year.</summary>
    private static Assignment Shifted(Assignment assignment, Course course, int days)
    {
        var rules = assignment.PlannedRules;
        var opens = rules.OpensAt
            ?? (assignment.IssuedAt >= (rules.DueAt ?? rules.ClosesAt) ? null : assignment.IssuedAt);
        return assignment with
        {
            Id = Keys.NewId(),
            IssuedAt = Later(assignment.IssuedAt)!.Value,
            ClosedEarly = null,
            Extensions = new Dictionary<string, DateTimeOffset>(),
            Rules = rules with { OpensAt = Later(opens), DueAt = Later(rules.DueAt), ClosesAt = Later(rules.ClosesAt) },
        };

        // By the wall clock, whatever summer time does between.
        DateTimeOffset? Later(DateTimeOffset? moment) =>
            moment is { } set
                ? Zones.MomentOf(course.TimeZone, course.Local(set).AddDays(days)) ?? set.AddDays(days)
                : null;
    }
}
