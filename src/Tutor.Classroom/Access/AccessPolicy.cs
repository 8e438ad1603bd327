using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Access;

/// <summary>
/// The one place that decides who may do what. Each method returns what was asked for, or throws
/// <see cref="NotFoundException"/>, so that a refusal tells nothing of what exists.
/// </summary>
public sealed class AccessPolicy(IStore store)
{
    internal const string Bypassed =
        "This checks nobody's right. Use the overload or the command that takes the actor.";

    /// <summary>
    /// Whether the actor may do what belongs to no course: start one, write tasks, invite colleagues, or change the
    /// account. A role on a learning platform gives none of that.
    /// </summary>
    public static bool HasWholeAccount(Actor actor) => actor.OnlyCourses is null;

    public static void RequireWholeAccount(Actor actor)
    {
        if (!HasWholeAccount(actor))
        {
            throw new NotFoundException();
        }
    }

    /// <summary>Refuses in words, as the forms that start a course are on pages that are open to the actor.</summary>
    internal static void RequireMayStartCourse(Actor actor)
    {
        if (!HasWholeAccount(actor))
        {
            throw new Formulas.BadInputException(
                "Вход из Moodle открывает только его курс. Чтобы завести другой, войдите в Tutor с паролем.",
                "Coming from Moodle opens its course alone. To start another, sign in to Tutor with a password."
            );
        }
    }

    /// <summary>What the actor is in a course.</summary>
    public async Task<Grant> GrantAsync(Actor actor, string? courseId)
    {
        var course = await RequireAsync(Course.Set, Reaches(actor, courseId) ? courseId : null);
        if (course.TeacherId == actor.Id)
        {
            return new Grant(course, StaffRole.Owner, GroupIds: null);
        }

        var member = await RequireAsync(StaffMember.Set, StaffMember.IdOf(course.Id, actor.Id));
        return new Grant(course, member.Role, member.GroupIds);
    }

    /// <summary>The courses that the actor teaches in, each with the groups that are open to them.</summary>
    public async Task<IReadOnlyList<(Grant Grant, IReadOnlyList<Group> Groups)>> TaughtAsync(Actor actor)
    {
        var courses = new Courses(store);
        var joined = await store.FindAsync(StaffMember.Set, StaffMember.ByTeacher, actor.Id);
        var taught = new List<(Grant, IReadOnlyList<Group>)>();
        foreach (
            var id in (await courses.OfAsync(actor.Id))
                .Select(course => course.Id)
                .Union(joined.Select(member => member.Value.CourseId))
                .Where(id => Reaches(actor, id))
        )
        {
            var grant = await GrantAsync(actor, id);
            taught.Add((grant, [.. (await courses.GroupsAsync(id)).Where(group => grant.Allows(Right.See, group.Id))]));
        }

        return taught;
    }

    public async Task<Course> CourseAsync(Actor actor, string? courseId, Right right) =>
        (await GrantAsync(actor, courseId)).Use(right).Course;

    public async Task<(Course Course, Group Group)> GroupAsync(Actor actor, string? groupId, Right right)
    {
        var group = await RequireAsync(Group.Set, groupId);
        return ((await GrantAsync(actor, group.CourseId)).Use(right, group.Id).Course, group);
    }

    public async Task<Assignment> AssignmentAsync(Actor actor, string? assignmentId, Right right)
    {
        var assignment = await RequireAsync(Assignment.Set, assignmentId);
        await GroupAsync(actor, assignment.GroupId, right);
        return assignment;
    }

    public async Task<Student> StudentAsync(Actor actor, string? studentId, Right right)
    {
        var student = await RequireAsync(Student.Set, studentId);
        await GroupAsync(actor, student.GroupId, right);
        return student;
    }

    public async Task<StudentSheet> SheetAsync(Actor actor, StudentSheet sheet, Right right)
    {
        var isOwnersRight = sheet.Owner == actor.Id && right is Right.See or Right.Answer;
        if (!isOwnersRight)
        {
            await GroupAsync(actor, sheet.GroupId, right);
        }
        else if (right == Right.Answer && sheet.GroupId is not null)
        {
            Grant.RequireCurrent((await new Courses(store).GroupAsync(sheet.GroupId)).Course);
        }

        return sheet;
    }

    /// <summary>Until somebody is named, the first teacher is the administrator.</summary>
    public async Task<bool> IsAdministratorAsync(Actor actor) =>
        HasWholeAccount(actor) && Administrators(await TeachersAsync()).Any(teacher => teacher.Id == actor.Id);

    /// <summary>
    /// Backups and the server's settings are for administrators, and for accounts older than that role.
    /// </summary>
    public async Task<bool> KeepsServerAsync(Actor actor) =>
        (HasWholeAccount(actor) && (await store.GetAsync(Teacher.Set, actor.Id))?.Value.Rank == TeacherRank.Established)
        || await IsAdministratorAsync(actor);

    public async Task RequireAdministratorAsync(Actor actor)
    {
        if (!await IsAdministratorAsync(actor))
        {
            throw new NotFoundException();
        }
    }

    /// <param name="teachers">All of them, the earliest first.</param>
    internal static IEnumerable<Teacher> Administrators(List<Teacher> teachers) =>
        teachers.FindAll(teacher => teacher.Rank == TeacherRank.Administrator) is { Count: > 0 } named
            ? named
            : teachers.Take(1);

    internal async Task<List<Teacher>> TeachersAsync() =>
        [.. (await store.ListAsync(Teacher.Set)).Select(teacher => teacher.Value)];

    private static bool Reaches(Actor actor, string? courseId) => actor.OnlyCourses?.Contains(courseId) != false;

    private async Task<T> RequireAsync<T>(DocumentSet<T> set, string? id)
        where T : class => (await store.GetAsync(set, id) ?? throw new NotFoundException()).Value;
}
