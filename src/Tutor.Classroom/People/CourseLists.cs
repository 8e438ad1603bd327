using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.People;

/// <summary>The groups and students of one course as they were read, and the changes to them for one commit.</summary>
internal sealed class CourseLists(IStore store, Course course, Stored<Course>? storedCourse)
{
    private readonly Dictionary<string, Stored<Group>> groups = [];
    private readonly Dictionary<string, Stored<Student>> students = [];
    private readonly Dictionary<string, Group> changedGroups = [];
    private readonly Dictionary<string, Student> changedStudents = [];

    private bool isPartial;

    public Course Course => course;

    public bool IsChanged => changedStudents.Count > 0;

    public IReadOnlyList<Student> Students =>
        [.. students.Values.Select(student => student.Value).OrderBy(student => student.Place)];

    /// <param name="stored">Null for a course that is not stored yet.</param>
    public static async Task<CourseLists> ReadAsync(
        IStore store,
        Course course,
        Stored<Course>? stored,
        IReadOnlyList<string>? onlyGroups = null
    )
    {
        var lists = new CourseLists(store, course, stored) { isPartial = onlyGroups is not null };
        var all = stored is null ? [] : await store.FindAsync(Group.Set, Group.ByCourse, course.Id);
        foreach (var group in all.Where(group => onlyGroups?.Contains(group.Value.Id) != false))
        {
            lists.groups[group.Value.Id] = group;
            foreach (var student in await store.FindAsync(Student.Set, Student.ByGroup, group.Value.Id))
            {
                lists.students[student.Value.Id] = student;
            }
        }

        return lists;
    }

    public Student? Find(string studentId) => students.GetValueOrDefault(studentId)?.Value;

    public Group RequireGroup(string? groupId) =>
        groups.GetValueOrDefault(groupId ?? "")?.Value ?? throw new NotFoundException();

    public RosterPreview Plan(RosterRequest request)
    {
        var preview = PlanAny(request);
        return isPartial && preview.Plans.FirstOrDefault(plan => !groups.ContainsKey(plan.Group.Id)) is { } foreign
            ? throw new Formulas.BadInputException(
                $"Группа «{foreign.Group.Name}» не из тех, что вы ведёте.",
                $"“{foreign.Group.Name}” is not one of the groups that you teach."
            )
            : preview;
    }

    private RosterPreview PlanAny(RosterRequest request) =>
        new RosterPlanner(
            request,
            [
                .. groups
                    .Values.Select(group => group.Value)
                    .OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase),
            ],
            Students
        ).Plan();

    public void Put(Student student) => changedStudents[student.Id] = student;

    public int NextPlace(Group group) => Change(group, now => now with { LastPlace = now.LastPlace + 1 }).LastPlace;

    /// <summary>The sheets stay where they were issued. One who comes back to a group gets their old place.</summary>
    public async Task MoveAsync(Student student, Group target)
    {
        var left = new FormerPlace(student.Id, student.Place);
        Change(RequireGroup(student.GroupId), now => now with { MovedOut = [.. now.MovedOut ?? [], left] });
        var earlier = target.MovedOut?.FirstOrDefault(former => former.StudentId == student.Id);
        if (earlier is not null)
        {
            Change(target, now => now with { MovedOut = [.. now.MovedOut!.Except([earlier])] });
        }

        var sheets = await store.FindAsync(StudentSheet.Set, StudentSheet.ByOwner, student.Id);
        var assignments = await store.FindAsync(Assignment.Set, Assignment.ByGroup, target.Id);
        Put(
            student with
            {
                GroupId = target.Id,
                Place = earlier?.Place ?? NextPlace(target),
                IsRemoved = false,
                KeepsBlankRows = true,
                Brought = BroughtSheet.For(
                    student,
                    [.. sheets.Select(sheet => sheet.Value)],
                    assignments.Select(assignment => assignment.Value)
                ),
            }
        );
    }

    /// <summary>
    /// The course is written too, so that changes to its lists take turns and each sees the one before.
    /// </summary>
    public void WriteTo(Changes changes)
    {
        changes.Put(Course.Set, storedCourse, course);
        foreach (var group in changedGroups.Values)
        {
            changes.Put(Group.Set, groups.GetValueOrDefault(group.Id), group);
        }

        foreach (var student in changedStudents.Values)
        {
            changes.Put(Student.Set, students.GetValueOrDefault(student.Id), student);
        }
    }

    private Group Change(Group group, Func<Group, Group> change) =>
        changedGroups[group.Id] = change(changedGroups.GetValueOrDefault(group.Id, group));
}
