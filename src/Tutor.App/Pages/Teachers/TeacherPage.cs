using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers;

/// <summary>
/// A page for a signed-in teacher. An override of <c>LoadAsync</c> in any of these bases calls the base first.
/// </summary>
internal abstract class TeacherPage : TutorPage
{
    public Teacher Teacher => HttpContext.Person<Teacher>();

    public Actor Actor => HttpContext.ActorOf(Teacher);

    /// <summary>The pages above this one, from the top, for the <c>_Trail</c> partial.</summary>
    public virtual IEnumerable<(string Title, string Address)> Trail =>
        [(Words.T("Мои группы", "My groups"), "/teacher")];

    /// <summary>Whether the page shows people made by a program.</summary>
    public virtual bool IsSimulated => false;

    /// <summary>For reads. A request that changes something is never given up on the way.</summary>
    protected CancellationToken Abandoned =>
        HttpMethods.IsPost(Request.Method) ? CancellationToken.None : HttpContext.RequestAborted;

    protected AccessPolicy Access => Service<AccessPolicy>();

    /// <summary>Where the journal files what is done on this page; null where it is the teacher's own affair.</summary>
    protected virtual Act? ActOf(Text words) => null;

    protected override async Task RecordAsync(Text done)
    {
        if (ActOf(done) is { } act)
        {
            await Service<Journal>().NoteAsync(act);
        }
    }
}

/// <summary>A page of the course <c>{courseId}</c>, for its staff.</summary>
internal abstract class CoursePage : TeacherPage
{
    public Grant Grant { get; private set; } = null!;

    public Course Course => Grant.Course;

    public string CourseAddress => $"/teacher/courses/{Course.Id}";

    /// <summary>Whether to offer what changes lists and terms here.</summary>
    public bool MayManage => Grant.Allows(Right.Manage, WithinGroup) && !Course.IsArchived;

    /// <summary>The right without which the page is not found.</summary>
    protected virtual Right Needs => Right.See;

    protected virtual string? WithinGroup => null;

    protected override Act ActOf(Text words) => new(Course.Id, Actor, words) { GroupId = WithinGroup };

    protected override async Task LoadAsync() =>
        Grant = (await Access.GrantAsync(Actor, await CourseIdAsync())).Require(Needs, WithinGroup);

    protected virtual Task<string?> CourseIdAsync() => Task.FromResult(RouteValue("courseId"));
}

/// <summary>A page of the group <c>{groupId}</c>, for its staff.</summary>
internal abstract class GroupPage : CoursePage
{
    public Group Group { get; private set; } = null!;

    public string GroupAddress => $"/teacher/groups/{Group.Id}";

    public override IEnumerable<(string Title, string Address)> Trail => [.. base.Trail, (Group.Name, GroupAddress)];

    /// <summary>English Excel splits at commas, and Russian Excel at semicolons.</summary>
    public string CsvAddress => $"{GroupAddress}?handler=Csv{Words.T("", "&commas=true")}";

    public override bool IsSimulated => Group.IsSimulated;

    protected sealed override string WithinGroup => Group.Id;

    /// <summary>In the order of the list, without the removed.</summary>
    protected Task<IReadOnlyList<Student>> StudentsAsync() => Service<Enrolment>().StudentsAsync(Group.Id);

    protected sealed override async Task<string?> CourseIdAsync()
    {
        Group = await RequireAsync(Group.Set, await GroupIdAsync());
        return Group.CourseId;
    }

    protected virtual Task<string?> GroupIdAsync() => Task.FromResult(RouteValue("groupId"));
}

/// <summary>A page of the assignment <c>{assignmentId}</c>, for its group's staff.</summary>
internal abstract class AssignmentPage : GroupPage
{
    public Assignment Assignment { get; private set; } = null!;

    public string AssignmentAddress => $"/teacher/assignments/{Assignment.Id}";

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Assignment.Title, AssignmentAddress)];

    protected override Act ActOf(Text words) => base.ActOf(words) with { Subject = Assignment.Title };

    /// <summary>The students with their sheets.</summary>
    protected async Task<AssignmentStandings> StandingsAsync() =>
        await Service<StandingsReader>()
            .OfAsync(Assignment, await Service<Enrolment>().EverInAsync(Group.Id), Abandoned);

    protected sealed override async Task<string?> GroupIdAsync()
    {
        Assignment = await RequireAsync(Assignment.Set, await AssignmentIdAsync());
        return Assignment.GroupId;
    }

    protected virtual Task<string?> AssignmentIdAsync() => Task.FromResult(RouteValue("assignmentId"));
}
