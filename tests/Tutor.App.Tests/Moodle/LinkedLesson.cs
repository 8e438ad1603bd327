using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Lti;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Lti.Links;
using Tutor.Lti.Marks;

namespace Tutor.App.Tests.Moodle;

/// <summary>
/// Three students with <see cref="TieTask"/> in an activity of a platform, which knows them as u1, u2 and u3. The first
/// one's key is 20 MPa, 0.0001 and 0.2 mm, and the second's is twice that. The courier goes only when a test says so.
/// </summary>
internal sealed class LinkedLesson : IAsyncDisposable
{
    // Making a key pair costs as much as the rest of a test, so the first site's serves them all.
    private static Document? toolKey;

    public TestSite Site { get; private set; } = null!;

    public Homework Homework { get; private set; } = null!;

    public TestGradebook Gradebook { get; private set; } = null!;

    public ActivityLink Activity { get; private set; } = null!;

    public TestPlatform Platform { get; private set; } = null!;

    /// <summary>In GPa, from the next start on.</summary>
    public string Modulus { get; set; } = "200";

    public School School => Homework.School;

    public Actor Teacher => new(School.Teacher.Id, School.Teacher.Name);

    public string Page => $"{School.GroupAddress}/moodle-marks";

    public static async Task<LinkedLesson> StartAsync(
        SheetRules? rules = null,
        string settings = "{}",
        bool runsByItself = false
    )
    {
        var lesson = new LinkedLesson();
        lesson.Site = await StartInstanceAsync(settings, runsByItself, () => lesson.Modulus);
        lesson.Gradebook = new TestGradebook(lesson.Site.Clock);
        lesson.Homework = await Homework.IssueAsync(await School.CreateAsync(lesson.Site), rules);
        await lesson.LinkAsync();
        if (!runsByItself)
        {
            await lesson.RoundAsync(0);
        }

        return lesson;
    }

    public static Task RoundAsync(TestSite instance, TimeSpan after)
    {
        instance.Clock.Advance(after);
        return instance.Get<Courier>().RoundAsync(TestContext.Current.CancellationToken);
    }

    public static Task<TestSite> StartInstanceAsync(
        string settings = "{}",
        bool runsByItself = false,
        Func<string>? modulus = null
    ) => TestSite.StartAsync(settings, builder =>
        {
            builder.Services.AddSingleton<IContentFiles>(TieTask.Content(modulus?.Invoke() ?? "200"));
            if (!runsByItself)
            {
                builder.Services.Remove(builder.Services.Single(one => one.ImplementationType == typeof(MarkReturn)));
            }
        });

    public Task RoundAsync(double afterSeconds = 5) => RoundAsync(Site, TimeSpan.FromSeconds(afterSeconds));

    /// <summary>What the platform shows for the first student after the next round.</summary>
    public async Task<double?> SentAsync(double afterSeconds = 5)
    {
        await RoundAsync(afterSeconds);
        return Gradebook["u1"];
    }

    public async Task ReviewAsync(Review review, TestSite? instance = null) =>
        await (instance ?? Site).Get<SheetCommands>().RunAsync(Teacher, (await Homework.SheetAsync()).Id, review);

    public Task MarkAsync(double? credit, TestSite? instance = null) =>
        ReviewAsync(new() { Marks = [new OwnMark(null, credit)] }, instance);

    public async Task ChangeAsync(AssignmentCommand command)
    {
        var commands = Site.Get<AssignmentCommands>();
        var plan = await commands.PreviewAsync(Teacher, Homework.Id, command);
        Assert.True((await commands.RunAsync(Teacher, Homework.Id, command with { Previewed = plan.Stamp })).IsApplied);
    }

    public Task ChangePersonAsync(string userId, Func<PersonLink, PersonLink> change) =>
        Site.Store.UpdateAsync(PersonLink.Set, Person(userId).Id, change);

    public async ValueTask DisposeAsync()
    {
        await Site.DisposeAsync();
        await Platform.DisposeAsync();
    }

    private PersonLink Person(string userId) => new("context", userId, School.Course.Id, userId);

    private async Task LinkAsync()
    {
        if (toolKey is { } made)
        {
            await Site.Store.TryCommitAsync(new Changes().Insert(made));
        }

        await Site.Get<Tutor.Lti.Platforms.ToolKey>().PublishAsync();
        toolKey = (await Site.Store.ScanAsync("lti-keys", "", 1)).Single();
        Platform = await TestPlatform.StartAsync(Site, Gradebook.Serve);
        await Platform.ConnectAsync(School.Teacher);
        var registered = (await Site.Store.ListAsync(Tutor.Lti.Platforms.Platform.Set)).Single().Value;
        Activity = new ActivityLink("context", "resource", School.Course.Id, registered.Id, "Homework")
        {
            AssignmentIds = [Homework.Id],
            LineItemUrl = Platform.LineItemOf("course-1", "activity-1"),
        };
        var changes = new Changes().Insert(ActivityLink.Set, Activity);
        foreach (var student in School.Students)
        {
            changes.Insert(PersonLink.Set, Person($"u{student.Place}") with { StudentId = student.Id });
        }

        Assert.True(await Site.Store.TryCommitAsync(changes));
    }
}
