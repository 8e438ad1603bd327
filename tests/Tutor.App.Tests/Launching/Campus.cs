using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;

namespace Tutor.App.Tests.Launching;

/// <summary>
/// A school with one homework, and a connected platform whose course has the same teacher and students. The teacher
/// is also the administrator.
/// </summary>
internal sealed class Campus(Homework homework, TestPlatform platform) : IAsyncDisposable
{
    public static readonly PlatformPerson Lecturer = new("t", "Лекторов", "Пётр", PlatformPerson.Instructor);
    public static readonly PlatformPerson Anna = new("a", "Алова", "Анна") { Email = "ALOVA@example.test" };
    public static readonly PlatformPerson Boris = new("b", "Белов", "Борис") { Number = "102" };

    private readonly List<Visitor> visitors = [];

    public Homework Homework => homework;

    public School School => homework.School;

    public TestSite Site => School.Site;

    public TestPlatform Platform => platform;

    public List<PlatformPerson> People => platform.Courses["course-1"];

    public string PeoplePage => $"/teacher/courses/{School.Course.Id}/lti";

    /// <summary>The platform is connected, and its course is not linked yet.</summary>
    public static async Task<Campus> StartAsync(TestSite? site = null, Action<TestPlatform>? extend = null)
    {
        site ??= await TieTask.StartSiteAsync();
        RosterEntry[] list =
        [
            new("Алова Анна Ивановна", null, "0101", "alova@example.test", 1),
            new("Белов Борис Олегович", null, "0102", null, 2),
        ];
        var school = await School.CreateAsync(site, students: list.Length, entry: place => list[place - 1]);
        var platform = await TestPlatform.StartAsync(site, extend);
        platform.Courses["course-1"] = [Lecturer, Anna, Boris];
        await platform.ConnectAsync(school.Teacher);
        return new Campus(await Homework.IssueAsync(school), platform);
    }

    public static async Task<Campus> StartLinkedAsync()
    {
        var campus = await StartAsync();
        await campus.LinkAsync();
        return campus;
    }

    /// <summary>The teacher opens the activity, gives their password, and links the school's course.</summary>
    public async Task<(Visitor Teacher, WebPage Page)> LinkAsync()
    {
        var (teacher, page) = await OpenAsync(Lecturer);
        page = await teacher.SubmitAsync(
            page,
            "Sign in",
            ("Login", School.Teacher.Login),
            ("password", School.Password)
        );
        return (teacher, await teacher.SubmitAsync(page, "Link the courses"));
    }

    public Click ClickOf(PlatformPerson person) => new(person) { AssignmentId = homework.Id };

    public Visitor NewVisitor()
    {
        visitors.Add(new Visitor(Site));
        return visitors[^1];
    }

    /// <summary>Opens the homework's activity in a browser of the person's own.</summary>
    public Task<(Visitor Visitor, WebPage Page)> OpenAsync(PlatformPerson person) => OpenAsync(ClickOf(person));

    public async Task<(Visitor Visitor, WebPage Page)> OpenAsync(Click click)
    {
        var visitor = NewVisitor();
        return (visitor, await visitor.LaunchAsync(platform, click));
    }

    public async Task<string> SheetAddressAsync(int student) => $"/sheets/{(await homework.SheetAsync(student)).Id}";

    public Task<IReadOnlyList<Student>> StudentsAsync() => Site.Get<Enrolment>().StudentsAsync(School.Group.Id);

    /// <summary>The name of the field that says who the person is.</summary>
    public async Task<string> FieldOfAsync(PlatformPerson person) => $"who-{(await LinkOfAsync(person)).Id}";

    public async Task<PersonLink> LinkOfAsync(PlatformPerson person) =>
        (await Site.Store.ListAsync(PersonLink.Set)).Single(link => link.Value.UserId == person.Id).Value;

    public async ValueTask DisposeAsync()
    {
        visitors.ForEach(visitor => visitor.Dispose());
        await Site.DisposeAsync();
        await platform.DisposeAsync();
    }
}
