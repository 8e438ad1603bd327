using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Administration;

/// <summary>
/// Erases a student or a course for good. What names the rest goes last, so an erasure that was cut short is finished
/// by repeating it.
/// </summary>
public sealed class Erasure(SheetStore sheets)
{
    private readonly IStore store = sheets.Store;
    private readonly AccessPolicy access = new(sheets.Store);

    public AttachedRecords Attached { get; init; } = new([]);

    /// <param name="confirmation">The student's name, typed again.</param>
    public async Task EraseStudentAsync(Actor actor, string? studentId, string? confirmation)
    {
        await access.RequireAdministratorAsync(actor);
        var student = (await store.GetAsync(Student.Set, studentId) ?? throw new NotFoundException()).Value;
        RequireTyped(student.Name, confirmation);
        var course = (await new Courses(store).GroupAsync(student.GroupId)).Course;
        foreach (var group in await new Courses(store).GroupsAsync(course.Id))
        {
            await ForgetInAsync(group, student.Id);
        }

        await EraseAsync(student);
    }

    /// <param name="confirmation">The course's title, typed again.</param>
    public async Task<Course> EraseCourseAsync(Actor actor, string? courseId, string? confirmation)
    {
        await access.RequireAdministratorAsync(actor);
        var course = (await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException()).Value;
        RequireTyped(course.Title, confirmation);

        // Nobody can add to it meanwhile.
        await store.UpdateAsync(Course.Set, course.Id, known => known with { IsArchived = true });
        var groups = await new Courses(store).GroupsAsync(course.Id);
        foreach (var group in groups)
        {
            await new Scraps(store).DeleteOfGroupAsync(group.Id);
            foreach (var student in await store.FindAsync(Student.Set, Student.ByGroup, group.Id))
            {
                await EraseAsync(student.Value);
            }
        }

        await store.TransactAsync(async changes =>
        {
            foreach (var group in groups)
            {
                await DeleteAllAsync(changes, Assignment.Set, Assignment.ByGroup, group.Id);
            }

            (await Attached.OfCourseAsync(store, course.Id)).ForEach(document => changes.Delete(document));
            await DeleteAllAsync(changes, Group.Set, Group.ByCourse, course.Id);
            await DeleteAllAsync(changes, StaffMember.Set, StaffMember.ByCourse, course.Id);
            await DeleteAllAsync(changes, Journal.Set, Journal.ByCourse, course.Id);
            foreach (var collection in new[] { CourseWordings.Set.Name, NamedMistakes.Set.Name, Course.Set.Name })
            {
                if (await store.ReadAsync(collection, course.Id) is { } document)
                {
                    changes.Delete(document);
                }
            }
        });
        return course;
    }

    private static void RequireTyped(string name, string? confirmation)
    {
        if (!name.Equals(confirmation?.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(
                $"Ничего не удалено. Для подтверждения введите «{name}».",
                $"Nothing was erased. To confirm, type “{name}”."
            );
        }
    }

    private async Task DeleteAllAsync<T>(Changes changes, DocumentSet<T> set, string key, string value)
        where T : class
    {
        foreach (var found in await store.FindAsync(set, key, value))
        {
            changes.Delete(set, found);
        }
    }

    private async Task ForgetInAsync(Group group, string studentId)
    {
        await new Scraps(store).DeleteOfGroupAsync(group.Id);
        await store.UpdateAsync(Group.Set, group.Id, known =>
            known with
            {
                MovedOut = known.MovedOut?.Where(former => former.StudentId != studentId).ToList(),
            }
        );
        foreach (
            var found in (await store.FindAsync(Assignment.Set, Assignment.ByGroup, group.Id)).Where(found =>
                found.Value.Extensions.ContainsKey(studentId)
            )
        )
        {
            await store.UpdateAsync(Assignment.Set, found.Value.Id, known =>
                known with
                {
                    Extensions = known.Extensions.Where(extension => extension.Key != studentId).ToDictionary(),
                }
            );
        }
    }

    private async Task EraseAsync(Student student)
    {
        // A removed student cannot sign in, and is dealt nothing.
        await store.UpdateAsync(Student.Set, student.Id, known => known with { IsRemoved = true });
        await Task.WhenAll(
            (await sheets.FindAsync(StudentSheet.ByOwner, student.Id)).Select(sheet => sheets.DeleteAsync(sheet.Id))
        );
        await store.TransactAsync(async changes =>
        {
            (await Attached.OfStudentAsync(store, student.Id)).ForEach(document => changes.Delete(document));
            if (await store.GetAsync(Student.Set, student.Id) is { } read)
            {
                changes.Delete(Student.Set, read);
            }
        });
    }
}
