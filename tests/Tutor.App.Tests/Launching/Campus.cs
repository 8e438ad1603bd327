using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;
using Tutor.Lti.Platforms;

namespace Tutor.App.Tests.Launching;

/// <summary>
/// A school with one homework, and a connected platform whose course has the same teacher and students. The teacher
/// is also the administrator.
/// </summary>
internal sealed class Campus(Homework homework, TestPlatform platform, bool ownsSite) : IAsyncDisposable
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
    public static async Task<Campus> StartAsync(TestSite site, Action<TestPlatform>? extend = null) =>
        await StartAsync(await SchoolAsync(site, "teacher"), extend, ownsSite: true);

    public static async Task<Campus> StartAsync(School school, Action<TestPlatform>? extend, bool ownsSite)
    {
        var platform = await TestPlatform.StartAsync(school.Site, extend);
        platform.Courses["course-1"] = [Lecturer, Anna, Boris];
        await platform.ConnectAsync(school.Teacher);
        return new Campus(await Homework.IssueAsync(school), platform, ownsSite);
    }

    public static Task<School> SchoolAsync(TestSite site, string login)
    {
        RosterEntry[] list =
        [
            new("Алова Анна Ивановна", null, "0101", "alova@example.test", 1),
            new("Белов Борис Олегович", null, "0102", null, 2),
        ];
        return School.CreateAsync(site, login, list.Length, place => list[place - 1]);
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
        (await FindAsync(PersonLink.Set)).Single(link => link.UserId == person.Id);

    /// <summary>The records of the school's course.</summary>
    public async Task<List<T>> FindAsync<T>(DocumentSet<T> set)
        where T : class => [.. (await Site.Store.FindAsync(set, "course", School.Course.Id)).Select(one => one.Value)];

    public async ValueTask DisposeAsync()
    {
        visitors.ForEach(visitor => visitor.Dispose());
        await (ownsSite ? Site.DisposeAsync() : DisconnectAsync());
        await platform.DisposeAsync();
    }

    // A site that lives on must not call the platform's port, which may by then be another test's.
    private async ValueTask DisconnectAsync()
    {
        var (registry, administrator) = (Site.Get<PlatformRegistry>(), new Actor(School.Teacher.Id, ""));
        foreach (var connected in (await registry.ListAsync(administrator)).Where(one => one.IsConnected))
        {
            await registry.SetConnectedAsync(administrator, connected.Id, false);
        }
    }
}
