using Tutor.Classroom.Access;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Who teaches a course. Each change writes the course too, so that changes take turns.</summary>
public sealed class Staffing(IStore store, Accounts accounts)
{
    public const int MostMembers = 50;

    private readonly AccessPolicy access = new(store);

    /// <summary>The owner first.</summary>
    public async Task<IReadOnlyList<(Teacher Teacher, StaffMember Member)>> OfAsync(Actor actor, string courseId)
    {
        var course = await access.CourseAsync(actor, courseId, Right.See);
        var staff = new List<(Teacher, StaffMember)>();
        foreach (
            var member in (await MembersAsync(courseId))
                .Select(found => found.Value)
                .Prepend(new(courseId, course.TeacherId, StaffRole.Owner, null))
        )
        {
            staff.Add(((await store.GetAsync(Teacher.Set, member.TeacherId))!.Value, member));
        }

        return staff;
    }

    /// <summary>Adds a colleague, or changes their place.</summary>
    /// <param name="groupIds">Empty for the whole course.</param>
    public Task<Teacher> PutAsync(
        Actor actor,
        string courseId,
        string? login,
        StaffRole role,
        IReadOnlyCollection<string> groupIds
    ) => ChangeAsync(actor, courseId, login, async (changes, course, colleague, known) =>
        {
            var groups = (await new Courses(store).GroupsAsync(courseId))
                .Select(group => group.Id)
                .Intersect(groupIds)
                .ToList();
            if (role is not (StaffRole.Marker or StaffRole.CoTeacher) || groups.Count != groupIds.Count)
            {
                throw new BadInputException(
                    "Выберите роль и группы из списков.",
                    "Choose the role and the groups from the lists."
                );
            }

            if (known is null && (await MembersAsync(courseId)).Count >= MostMembers)
            {
                throw new BadInputException(
                    $"В курсе может быть до {MostMembers} коллег.",
                    $"A course has at most {MostMembers} colleagues."
                );
            }

            changes.Put(
                StaffMember.Set,
                known,
                new StaffMember(courseId, colleague.Id, role, groups.Count == 0 ? null : groups)
            );
            return course;
        });

    /// <summary>Their marks and remarks stay, under their name.</summary>
    public Task<Teacher> RemoveAsync(Actor actor, string courseId, string? login) =>
        ChangeAsync(actor, courseId, login, (changes, course, _, known) =>
        {
            changes.Delete(StaffMember.Set, known ?? throw NotOnStaff());
            return Task.FromResult(course);
        });

    /// <summary>Gives the course to one of its staff. The former owner stays as a co-teacher.</summary>
    public Task<Teacher> HandOverAsync(Actor actor, string courseId, string? login) =>
        ChangeAsync(actor, courseId, login, (changes, course, colleague, known) =>
        {
            changes.Delete(StaffMember.Set, known ?? throw NotOnStaff());
            changes.Insert(StaffMember.Set, new StaffMember(courseId, course.TeacherId, StaffRole.CoTeacher, null));
            return Task.FromResult(course with { TeacherId = colleague.Id });
        });

    private static BadInputException NotOnStaff() =>
        new("Этого преподавателя нет в курсе.", "This teacher is not on the course's staff.");

    private Task<IReadOnlyList<Stored<StaffMember>>> MembersAsync(string courseId) =>
        store.FindAsync(StaffMember.Set, StaffMember.ByCourse, courseId);

    private Task<Teacher> ChangeAsync(
        Actor actor,
        string courseId,
        string? login,
        Func<Changes, Course, Teacher, Stored<StaffMember>?, Task<Course>> change
    ) =>
        store.TransactAsync(async changes =>
        {
            var course = await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException();
            await access.CourseAsync(actor, courseId, Right.Own);
            var colleague =
                await accounts.FindAsync(login) is { } found && found.Id != actor.Id
                    ? found
                    : throw new BadInputException(
                        "Коллеги с таким логином нет. Пригласите его на странице «Учётная запись и коллеги».",
                        "No colleague has this login. Invite them on the page “Account and colleagues”."
                    );
            var known = await store.GetAsync(StaffMember.Set, StaffMember.IdOf(courseId, colleague.Id));
            changes.Update(Course.Set, course, await change(changes, course.Value, colleague, known));
            return colleague;
        });
}
