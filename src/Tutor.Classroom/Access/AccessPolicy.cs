using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Access;

/// <summary>What an actor asks to do.</summary>
public enum Right
{
    /// <summary>Read a course, a group or a sheet.</summary>
    See,

    /// <summary>Answer on a sheet, which only its owner may.</summary>
    Answer,

    /// <summary>Remark, mark, return and accept.</summary>
    Mark,

    /// <summary>Change lists, terms and settings.</summary>
    Manage,
}

/// <summary>
/// The one place that decides who may do what. Each method returns what was asked for, or throws
/// <see cref="NotFoundException"/>, so that a refusal tells nothing of what exists.
/// </summary>
public sealed class AccessPolicy(IStore store)
{
    internal const string Bypassed =
        "This checks nobody's right. Use the overload or the command that takes the actor.";

    public async Task<Course> CourseAsync(Actor actor, string? courseId, Right right) =>
        await store.GetAsync(Course.Set, courseId) is { Value: var course } && Allows(actor, course, right)
            ? course
            : throw new NotFoundException();

    public async Task<(Course Course, Group Group)> GroupAsync(Actor actor, string? groupId, Right right)
    {
        var group = await RequireAsync(Group.Set, groupId);
        return (await CourseAsync(actor, group.CourseId, right), group);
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

        return sheet;
    }

    private static bool Allows(Actor actor, Course course, Right right) =>
        course.TeacherId == actor.Id && right != Right.Answer;

    private async Task<T> RequireAsync<T>(DocumentSet<T> set, string? id)
        where T : class => (await store.GetAsync(set, id) ?? throw new NotFoundException()).Value;
}
