using Tutor.Classroom.Access;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

public sealed record StudentDetails(string? Name, string? RecordBook, string? Email);

/// <summary>Who is in a group, and changing one student. Whole lists go through <see cref="RosterImport"/>.</summary>
public sealed class Enrolment(IStore store, Courses courses)
{
    public const int MaxGroupsInList = 100;

    /// <summary>In the order of the list.</summary>
    public async Task<IReadOnlyList<Student>> StudentsAsync(string groupId, bool withRemoved = false) =>
        [
            .. (await store.FindAsync(Student.Set, Student.ByGroup, groupId))
                .Select(student => student.Value)
                .Where(student => withRemoved || !student.IsRemoved)
                .OrderBy(student => student.Place),
        ];

    /// <summary>With those removed or moved to another group, each under the place that they had here.</summary>
    public async Task<IReadOnlyList<Student>> EverInAsync(string groupId) =>
        await store.GetAsync(Group.Set, groupId) is { Value: var group }
            ? [.. (await EverInAsync([group]))[groupId]]
            : [];

    /// <summary>As the other overload, by the group's id.</summary>
    public async Task<ILookup<string, Student>> EverInAsync(IReadOnlyList<Group> groups)
    {
        var present = await store.FindAnyAsync(Student.Set, Student.ByGroup, groups.Select(group => group.Id));
        var places = groups
            .SelectMany(
                group => group.MovedOut ?? [],
                (group, former) => (GroupId: group.Id, former.StudentId, former.Place)
            )
            .ToList();
        var former = places.Join(
            await store.GetManyAsync(Student.Set, places.Select(place => place.StudentId)),
            place => place.StudentId,
            student => student.Value.Id,
            (place, student) => (place.GroupId, Student: student.Value with { Place = place.Place })
        );
        return present
            .Select(student => (student.Value.GroupId, Student: student.Value))
            .Concat(former)
            .DistinctBy(one => (one.GroupId, one.Student.Id))
            .OrderBy(one => one.Student.Place)
            .ToLookup(one => one.GroupId, one => one.Student);
    }

    /// <param name="seen">What the form showed. A field left as it was keeps a change made meanwhile.</param>
    public Task EditAsync(Actor actor, string studentId, StudentDetails typed, StudentDetails? seen) =>
        ChangeAsync(actor, studentId, (student, lists) =>
        {
            var name = TypedLine.Required(typed.Name, "ФИО", "Name");
            var recordBook = TypedLine.Optional(typed.RecordBook, "Зачётная книжка", "Record book");
            var email = TypedLine.Optional(typed.Email, "Почта", "E-mail");
            var edited = student with
            {
                Name = seen is not null && name == seen.Name ? student.Name : name,
                RecordBook = seen is not null && recordBook == seen.RecordBook ? student.RecordBook : recordBook,
                Email = seen is not null && email == seen.Email ? student.Email : email,
            };
            RequireOwnDetails(edited, student, lists);
            return edited;
        });

    /// <summary>A leaver stays in the gradebooks of the assignments that they were given.</summary>
    public Task SetRemovedAsync(Actor actor, string studentId, bool isRemoved) =>
        ChangeAsync(actor, studentId, (student, _) =>
            student with
            {
                IsRemoved = isRemoved,
                KeepsBlankRows = student.KeepsBlankRows || isRemoved,
            }
        );

    /// <summary>
    /// For one who was entered by mistake. Where they have a mark, they are listed whatever this says.
    /// </summary>
    public Task KeepBlankRowsAsync(Actor actor, string studentId, bool keeps) =>
        ChangeAsync(actor, studentId, (student, _) => student with { KeepsBlankRows = keeps });

    public async Task ResetCodeAsync(Actor actor, string studentId)
    {
        var codes = await StudentCodes.OfAsync(store);
        await ChangeAsync(actor, studentId, (student, _) => codes.WithNewCode(student));
    }

    /// <summary>Moves a student to another group of the course, with their code and their work.</summary>
    public Task MoveAsync(Actor actor, string studentId, string? groupId) =>
        TransactAsync(actor, studentId, async (student, lists) =>
        {
            var target = lists.RequireGroup(groupId);
            await new AccessPolicy(store).GroupAsync(actor, target.Id, Right.Manage);
            if (target.Id == student.GroupId)
            {
                return;
            }

            var there = lists.Students.Where(other => other.GroupId == target.Id).ToList();
            RequireUnshared(student.RecordBook, student.Email, there, there);
            await lists.MoveAsync(
                there.Count < RosterPlan.MaxStudents ? student : throw new BadInputException(RosterPlan.TooMany),
                target
            );
        });

    [Obsolete(AccessPolicy.Bypassed)]
    public async Task<IReadOnlyList<RosterPlan>> PlanAsync(
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    ) => (await new RosterImport(store).PreviewAsync(TeacherOf(course), course, groupName, entries)).Plans;

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<IReadOnlyList<Group>> ImportAsync(
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    ) => new RosterImport(store).ImportAsync(TeacherOf(course), course, groupName, entries);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task EditAsync(Student student, string? name, string? recordBook, string? email) =>
        AsTeacherAsync(student.Id, teacher => EditAsync(teacher, student.Id, new(name, recordBook, email), null));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task SetRemovedAsync(string studentId, bool isRemoved) =>
        AsTeacherAsync(studentId, teacher => SetRemovedAsync(teacher, studentId, isRemoved));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task ResetCodeAsync(string studentId) =>
        AsTeacherAsync(studentId, teacher => ResetCodeAsync(teacher, studentId));

    private static Actor TeacherOf(Course course) => new(course.TeacherId, "");

    // Only what is being changed is checked, so a clash of long standing does not stop the correction of a name.
    private static void RequireOwnDetails(Student edited, Student before, CourseLists lists)
    {
        var recordBook =
            Identity.Book(edited.RecordBook) == Identity.Book(before.RecordBook) ? null : edited.RecordBook;
        var email = Identity.Email(edited.Email) == Identity.Email(before.Email) ? null : edited.Email;
        if (email is not null && !RosterText.IsEmail(email))
        {
            throw new BadInputException($"«{email}» не похоже на адрес почты.", $"“{email}” is not an e-mail address.");
        }

        var others = lists.Students.Where(other => other.Id != edited.Id).ToList();
        RequireUnshared(recordBook, email, others.FindAll(other => other.GroupId == edited.GroupId), others);
    }

    private static void RequireUnshared(
        string? recordBook,
        string? email,
        List<Student> forBook,
        List<Student> forEmail
    )
    {
        if (
            recordBook is not null
            && forBook.Find(other => Identity.Book(other.RecordBook) == Identity.Book(recordBook)) is { } holder
        )
        {
            throw new BadInputException(
                $"Этот номер зачётной книжки уже есть у студента {holder.Name}.",
                $"{holder.Name} already has this record-book number."
            );
        }

        if (
            email is not null
            && forEmail.Find(other => Identity.Email(other.Email) == Identity.Email(email)) is { } owner
        )
        {
            throw new BadInputException(
                $"Этот адрес почты уже есть у студента {owner.Name}.",
                $"{owner.Name} already has this e-mail address."
            );
        }
    }

    private async Task AsTeacherAsync(string studentId, Func<Actor, Task> change)
    {
        if (await store.GetAsync(Student.Set, studentId) is { Value: var student })
        {
            await change(TeacherOf((await courses.GroupAsync(student.GroupId)).Course));
        }
    }

    private Task ChangeAsync(Actor actor, string studentId, Func<Student, CourseLists, Student> change) =>
        TransactAsync(actor, studentId, (student, lists) =>
        {
            lists.Put(change(student, lists));
            return Task.CompletedTask;
        });

    private Task TransactAsync(Actor actor, string studentId, Func<Student, CourseLists, Task> change) =>
        store.TransactAsync(async changes =>
        {
            var allowed = await new AccessPolicy(store).StudentAsync(actor, studentId, Right.Manage);
            var courseId = (await courses.GroupAsync(allowed.GroupId)).Course.Id;
            var course = await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException();
            var lists = await CourseLists.ReadAsync(store, course.Value, course);

            // One who is moved while the groups are being read may be missed; the commit then conflicts and is redone.
            if (lists.Find(studentId) is { } student)
            {
                await change(student, lists);
            }

            lists.WriteTo(changes);
        });
}
