using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Courses and their groups.</summary>
public sealed class Courses(IStore store)
{
    private readonly AccessPolicy access = new(store);

    public async Task<IReadOnlyList<Course>> OfAsync(string teacherId) =>
        [.. (await store.FindAsync(Course.Set, Course.ByTeacher, teacherId)).Select(course => course.Value)];

    public async Task<IReadOnlyList<Group>> GroupsAsync(string courseId) =>
        [
            .. (await store.FindAsync(Group.Set, Group.ByCourse, courseId))
                .Select(group => group.Value)
                .OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase),
        ];

    /// <summary>Those of all its groups, the earliest first.</summary>
    public async Task<IReadOnlyList<Assignment>> AssignmentsAsync(string courseId)
    {
        var groups = (await GroupsAsync(courseId)).Select(group => group.Id);
        var all = await store.FindAnyAsync(Assignment.Set, Assignment.ByGroup, groups);
        return [.. all.Select(found => found.Value).OrderBy(assignment => assignment.IssuedAt)];
    }

    [Obsolete("Use AccessPolicy.CourseAsync.")]
    public Task<Course> OwnCourseAsync(string teacherId, string? courseId) =>
        access.CourseAsync(new Actor(teacherId, ""), courseId, Right.Manage);

    /// <summary>Whoever calls this has checked, or goes on to check, that the visitor may see the group.</summary>
    public async Task<(Course Course, Group Group)> GroupAsync(string? groupId) =>
        await store.GetAsync(Group.Set, groupId) is { Value: var group }
        && await store.GetAsync(Course.Set, group.CourseId) is { Value: var course }
            ? (course, group)
            : throw new NotFoundException();

    /// <summary>Saves the settings of a course. Its owner, its plan and its being archived stay as they are.</summary>
    /// <param name="seen">
    /// The <see cref="Course.SettingsStamp"/> that the actor saw; null where their form does not say.
    /// </param>
    public async Task SaveAsync(Actor actor, Course course, string? seen)
    {
        await access.CourseAsync(actor, course.Id, Right.Manage);
        await store.UpdateAsync(Course.Set, course.Id, known =>
        {
            var changed = Checked(course) with
            {
                TeacherId = known.TeacherId,
                Plan = known.Plan,
                IsArchived = known.IsArchived,
            };
            return seen is null || seen == known.SettingsStamp || changed.SettingsStamp == known.SettingsStamp
                ? changed
                : throw new StaleViewException(
                    new(
                        "Пока страница была открыта, настройки изменили, и ничего не сохранено. "
                            + "Введённое осталось в полях.",
                        "The settings were changed while this page was open, and nothing was saved. "
                            + "What you typed is still in its fields."
                    )
                );
        });
    }

    /// <summary>Adds a course, or replaces the one with its id.</summary>
    [Obsolete(AccessPolicy.Bypassed)]
    public Task SaveAsync(Course course) => PutAsync(course);

    public async Task RenameGroupAsync(Actor actor, string groupId, string? typed) =>
        await RenameAsync((await access.GroupAsync(actor, groupId, Right.Manage)).Group, typed);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task RenameGroupAsync(Group group, string? typed) => RenameAsync(group, typed);

    private async Task PutAsync(Course course) =>
        await store.TransactAsync(async changes =>
            changes.Put(Course.Set, await store.GetAsync(Course.Set, course.Id), Checked(course))
        );

    private async Task RenameAsync(Group group, string? typed)
    {
        var name = TypedLine.Required(typed, "Группа", "Group");
        if (
            (await GroupsAsync(group.CourseId)).Any(other =>
                other.Id != group.Id && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new BadInputException(
                "В курсе уже есть группа с таким названием.",
                "The course already has a group of this name."
            );
        }

        await store.UpdateAsync(Group.Set, group.Id, known => known with { Name = name });
    }

    internal static Course Checked(Course course)
    {
        if (Zones.Find(course.TimeZone ?? "") is null)
        {
            throw new BadInputException(
                "Такого часового пояса нет. Выберите его из списка.",
                "There is no such time zone. Choose one from the list."
            );
        }

        return Enum.IsDefined(course.Scale) && Enum.IsDefined(course.MomentSide)
            ? course with
            {
                Title = TypedLine.Required(course.Title, "Курс", "Course"),
                Institution = TypedLine.Optional(course.Institution, "Учебное заведение", "Institution"),
                Department = TypedLine.Optional(course.Department, "Кафедра", "Department"),
                City = TypedLine.Optional(course.City, "Город", "City"),
            }
            : throw new BadInputException(
                "Выберите шкалу и сторону эпюры из списка.",
                "Choose the scale and the side of the diagram from the list."
            );
    }
}
