using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.People;

/// <summary>
/// One commit's changes to the students and staff of one course, on the word of a learning platform that its owner has
/// linked to it.
/// </summary>
public sealed class Admission
{
    /// <summary>A longer number is some other system's id, and must not choose a variant.</summary>
    private const int LongestBook = 20;

    private readonly IStore store;
    private readonly CourseLists lists;
    private readonly StudentCodes codes;
    private readonly Dictionary<string, Student> students;
    private readonly Dictionary<string, StaffRole?> places = [];

    private Admission(IStore store, CourseLists lists, StudentCodes codes)
    {
        (this.store, this.lists, this.codes) = (store, lists, codes);
        students = lists.Students.ToDictionary(student => student.Id);
    }

    public Course Course => lists.Course;

    /// <summary>With the changes made so far, and with the removed.</summary>
    public IReadOnlyDictionary<string, Student> Students => students;

    /// <summary>The groups that have gained a student, who needs sheets once the commit is made.</summary>
    public HashSet<string> Grown { get; } = [];

    public static async Task<Admission> OpenAsync(IStore store, string courseId)
    {
        var course = await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException();
        var lists = await CourseLists.ReadAsync(store, course.Value, course);
        return new Admission(store, lists, await StudentCodes.OfAsync(store));
    }

    /// <summary>Lists a new course and its first group among the changes.</summary>
    public static Group Found(Changes changes, Course course, string? groupName)
    {
        var group = new Group(Keys.NewId(), course.Id, TypedLine.Required(groupName, "Группа", "Group"));
        changes.Insert(Course.Set, Courses.Checked(course)).Insert(Group.Set, group);
        return group;
    }

    /// <summary>
    /// Finds the group of this name, or makes it with the assignments of another, so that those who come over from
    /// there keep their sheets.
    /// </summary>
    public static Task<Group> SplitAsync(IStore store, Actor actor, string courseId, string? typed, string? fromId) =>
        store.TransactAsync(async changes =>
        {
            var course = await store.GetAsync(Course.Set, courseId) ?? throw new NotFoundException();
            await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
            var (courses, name) = (new Courses(store), TypedLine.Required(typed, "Группа", "Group"));
            var groups = await courses.GroupsAsync(courseId);
            if (groups.FirstOrDefault(group => GroupNames.Key(group.Name) == GroupNames.Key(name)) is { } known)
            {
                return known;
            }

            var made = new Group(Keys.NewId(), courseId, name);
            changes.Update(Course.Set, course, course.Value).Insert(Group.Set, made);
            foreach (var given in (await courses.AssignmentsAsync(courseId)).Where(given => given.GroupId == fromId))
            {
                changes.Insert(Assignment.Set, given with { Id = Keys.NewId(), GroupId = made.Id });
            }

            return made;
        });

    /// <summary>Null where the group is full. An address or a number that is somebody's already is left out.</summary>
    public Student? Add(Newcomer newcomer, string groupId)
    {
        if (IsFull(groupId))
        {
            return null;
        }

        var (book, email) = (Identity.Book(newcomer.Number), Identity.Email(newcomer.Email));
        var isBook =
            book is { Length: <= LongestBook }
            && book.Any(char.IsAsciiDigit)
            && students.Values.All(other => Identity.Book(other.RecordBook) != book);
        var isEmail =
            email is not null
            && RosterText.IsEmail(email)
            && students.Values.All(other => Identity.Email(other.Email) != email);
        var student = new Student(Keys.NewId(), groupId, newcomer.Name, lists.NextPlace(lists.RequireGroup(groupId)))
        {
            RecordBook = isBook ? newcomer.Number : null,
            Email = isEmail ? newcomer.Email : null,
        };
        Grown.Add(groupId);
        return Put(codes.WithNewCode(student));
    }

    public async Task MoveAsync(Student student, string groupId)
    {
        if (student.GroupId != groupId && !IsFull(groupId))
        {
            await lists.MoveAsync(student, lists.RequireGroup(groupId));
            students[student.Id] = student with { GroupId = groupId };
            Grown.Add(groupId);
        }
    }

    public void SetRemoved(Student student, bool isRemoved) => Put(student with { IsRemoved = isRemoved });

    /// <summary>Ends the student's sessions and code, when they turn out to be in the wrong person's hands.</summary>
    public void Lock(Student student) => Put(codes.WithNewCode(student));

    /// <summary>A place that the course's owner has set stays as they set it.</summary>
    /// <param name="role">Null takes the place away.</param>
    public void Place(string teacherId, StaffRole? role) => places[teacherId] = role;

    public async Task WriteToAsync(Changes changes)
    {
        foreach (var (teacherId, role) in places.Where(place => place.Key != Course.TeacherId))
        {
            var known = await store.GetAsync(StaffMember.Set, StaffMember.IdOf(Course.Id, teacherId));
            if (known?.Value.IsFromPlatform == false || known?.Value.Role == role)
            {
                continue;
            }

            if (role is { } given)
            {
                changes.Put(StaffMember.Set, known, new(Course.Id, teacherId, given, null) { IsFromPlatform = true });
            }
            else
            {
                changes.Delete(StaffMember.Set, known!);
            }
        }

        if (changes.Items.Count > 0 || lists.IsChanged)
        {
            lists.WriteTo(changes);
        }
    }

    private bool IsFull(string groupId) =>
        students.Values.Count(student => student.GroupId == groupId) >= RosterPlan.MaxStudents;

    private Student Put(Student student)
    {
        lists.Put(student);
        return students[student.Id] = student;
    }
}
