using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Launches;
using Tutor.Lti.Platforms;

namespace Tutor.App.Lti;

/// <summary>What a launch opened: a course for a teacher, or one of a person's students with its stamp.</summary>
internal sealed record Opened(string Id, string? Stamp);

/// <summary>
/// A session that a platform began. It gathers what its person's launches have opened, so that the tab of one course
/// goes on working when they open another. It ends when the platform is disconnected.
/// </summary>
internal sealed record LaunchedSession(string PlatformId, string AccountId, IReadOnlyList<Opened> Opened)
{
    /// <summary>In an address, it names the session's student where no sheet does.</summary>
    public const string StudentParameter = "as";
    private const string Property = "launched";
    private const int MostOpened = 10;

    public static LaunchedSession? Of(AuthenticationProperties session) =>
        session.GetString(Property) is { } json ? JsonSerializer.Deserialize<LaunchedSession>(json) : null;

    /// <summary>The properties of a session that holds this too.</summary>
    public static AuthenticationProperties Adding(HttpContext context, Launch launch, Opened opened)
    {
        var earlier = context.Launched() is { } known && known.AccountId == launch.AccountId ? known.Opened : [];
        var kept = earlier.Where(one => one.Id != opened.Id && one.Stamp is null == opened.Stamp is null);
        var session = new LaunchedSession(launch.PlatformId, launch.AccountId, [opened, .. kept.Take(MostOpened - 1)]);
        return new AuthenticationProperties { Items = { [Property] = JsonSerializer.Serialize(session) } };
    }

    /// <summary>Keeps a link to a student's own page with the course of the page that it is on.</summary>
    public static string QueryFor(HttpContext context) =>
        context.User.IsStudent() && context.Launched() is not null
            ? $"?{StudentParameter}={context.User.PersonId()}"
            : "";

    public async Task<bool> IsConnectedAsync(IStore store) =>
        await store.GetAsync(Platform.Set, PlatformId) is { Value.IsConnected: true };

    /// <summary>Which of the session's students this request is for; null where it does not matter or say.</summary>
    public async Task<Opened?> StudentForAsync(HttpContext context, IStore store)
    {
        if (Opened.Count == 1)
        {
            return null;
        }

        var id = context.GetRouteValue("sheetId") is string sheetId
            ? (await store.GetAsync(StudentSheet.Set, sheetId))?.Value.Owner
            : context.Request.Query[StudentParameter].ToString();
        return Opened.FirstOrDefault(one => one.Id == id);
    }

    /// <summary>The courses of the session's other students.</summary>
    public async Task<List<(string StudentId, string Title)>> OtherCoursesAsync(IStore store, string studentId)
    {
        var others = new List<(string, string)>();
        foreach (var one in Opened.Where(one => one.Id != studentId))
        {
            if (
                await store.GetAsync(Student.Set, one.Id) is { Value: { IsRemoved: false } student }
                && student.Stamp == one.Stamp
            )
            {
                others.Add((one.Id, (await new Courses(store).GroupAsync(student.GroupId)).Course.Title));
            }
        }

        return others;
    }
}
