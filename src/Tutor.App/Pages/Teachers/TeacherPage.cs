using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Teachers;

/// <summary>
/// A page for a signed-in teacher. An override of <c>LoadAsync</c> in any of these bases calls the base first.
/// </summary>
internal abstract class TeacherPage : TutorPage
{
    public Teacher Teacher => HttpContext.Person<Teacher>();

    public Actor Actor => new(Teacher.Id, Teacher.Name);

    /// <summary>The pages above this one, from the top, for the <c>_Trail</c> partial.</summary>
    public virtual IEnumerable<(string Title, string Address)> Trail =>
        [(Words.T("Мои группы", "My groups"), "/teacher")];

    /// <summary>Whether the page shows people made by a program.</summary>
    public virtual bool IsSimulated => false;
}

/// <summary>A page of the teacher's own course <c>{courseId}</c>.</summary>
internal abstract class CoursePage : TeacherPage
{
    public Course Course { get; private set; } = null!;

    public string CourseAddress => $"/teacher/courses/{Course.Id}";

    protected AccessPolicy Access => Service<AccessPolicy>();

    protected override async Task LoadAsync() => Course = await FindCourseAsync();

    protected virtual Task<Course> FindCourseAsync() => Access.CourseAsync(Actor, RouteValue("courseId"), Right.See);
}

/// <summary>A page of the teacher's own group <c>{groupId}</c>.</summary>
internal abstract class GroupPage : CoursePage
{
    public Group Group { get; private set; } = null!;

    public string GroupAddress => $"/teacher/groups/{Group.Id}";

    public override IEnumerable<(string Title, string Address)> Trail => [.. base.Trail, (Group.Name, GroupAddress)];

    public override bool IsSimulated => Group.IsSimulated;

    /// <summary>In the order of the list, without the removed.</summary>
    protected Task<IReadOnlyList<Student>> StudentsAsync() => Service<Enrolment>().StudentsAsync(Group.Id);

    protected sealed override async Task<Course> FindCourseAsync()
    {
        (var course, Group) = await Access.GroupAsync(Actor, await GroupIdAsync(), Right.See);
        return course;
    }

    protected virtual Task<string?> GroupIdAsync() => Task.FromResult(RouteValue("groupId"));
}

/// <summary>A page of the teacher's own assignment <c>{assignmentId}</c>.</summary>
internal abstract class AssignmentPage : GroupPage
{
    public Assignment Assignment { get; private set; } = null!;

    public string AssignmentAddress => $"/teacher/assignments/{Assignment.Id}";

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Assignment.Title, AssignmentAddress)];

    /// <summary>The students with their sheets.</summary>
    protected async Task<AssignmentStandings> StandingsAsync() =>
        await Service<StandingsReader>().OfAsync(Assignment, await Service<Enrolment>().EverInAsync(Group.Id));

    protected sealed override async Task<string?> GroupIdAsync()
    {
        Assignment = await RequireAsync(Assignment.Set, RouteValue("assignmentId"));
        return Assignment.GroupId;
    }
}
