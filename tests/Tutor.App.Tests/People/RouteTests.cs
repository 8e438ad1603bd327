using System.Net;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.People;

/// <summary>Every handler of every route, against every role.</summary>
public sealed class RouteTests
{
    private enum Role
    {
        Anonymous,
        Student,
        OtherStudent,
        Teacher,
        OtherTeacher,

        /// <summary>A co-teacher of the course's other group.</summary>
        Elsewhere,
        Marker,
        CoTeacher,
    }

    [Fact]
    public async Task Everybody_reaches_only_what_is_theirs()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        var other = await School.CreateAsync(site, "other");
        var owner = new Actor(school.Teacher.Id, "");
        var second = await site.Get<RosterImport>()
            .ImportAsync(owner, school.Course, "T-2", [new("Student 9", null, null, null, 1)]);
        var routes = (await SampleIds.RoutesAsync(school))
            .Where(route => route.Path is not ("/sign-out" or "/error"))
            .OrderBy(route => route.Method != HttpMethod.Get)
            .ToList();
        Assert.Contains(routes, route => route.IsOwned && route.Method == HttpMethod.Post);
        var faults = new List<string>();

        foreach (var role in Enum.GetValues<Role>())
        {
            if (role is Role.Elsewhere or Role.Marker or Role.CoTeacher)
            {
                var (place, groups) = (
                    role == Role.Marker ? StaffRole.Marker : StaffRole.CoTeacher,
                    role == Role.Elsewhere ? [second[0].Id] : Array.Empty<string>()
                );
                await site.Get<Staffing>().PutAsync(owner, school.Course.Id, "other", place, groups);
            }

            using var visitor = await VisitorAsync(role, school, other);
            var before = await ContentsAsync(site);
            await SweepAsync(visitor, routes.Where(route => Refusals(route, role) is not null), (route, page) =>
                Refusals(route, role)!.Contains(Outcome(page))
            );
            Assert.Equal(before, await ContentsAsync(site));

            await SweepAsync(
                visitor,
                routes.Where(route => route.Method == HttpMethod.Get && IsMeantFor(route, role)),
                (route, page) => route.Handler is null ? Outcome(page) == HttpStatusCode.OK : (int)page.Status < 500
            );

            async Task SweepAsync(Visitor who, IEnumerable<SiteRoute> some, Func<SiteRoute, WebPage, bool> isRight)
            {
                var token = await TokenAsync(who);
                foreach (var route in some)
                {
                    if (await SendAsync(who, route, token) is var page && !isRight(route, page))
                    {
                        faults.Add(
                            $"{role}: {route.Method} {route.Pattern} {route.Handler} gave {(int)page.Status} at "
                                + $"{page.Path}"
                        );
                    }
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task Every_form_needs_its_token_and_survives_being_sent_empty()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        var faults = new List<string>();
        using var teacher = await school.TeacherAsync();
        using var student = await school.StudentAsync();

        // The student goes first, because the teacher's forms reset their code; signing out comes last.
        foreach (
            var route in (await SampleIds.RoutesAsync(school))
                .Where(route => route.Method != HttpMethod.Get)
                .OrderBy(route => (route.Path == "/sign-out", route.IsUnder("/teacher")))
        )
        {
            var visitor = route.IsUnder("/teacher") || IsMarking(route) ? teacher : student;
            var (bare, empty) = (
                await SendAsync(visitor, route, token: null),
                await SendAsync(visitor, route, await TokenAsync(visitor))
            );

            // A sheet's form answers a stale token itself, so that what was typed is kept.
            // A platform's forms have no token: they are refused for what they lack.
            var explains =
                route.Pattern.StartsWith("sheets/{sheetId}", StringComparison.Ordinal)
                || route.Path is "/lti/login" or "/lti/launch";
            var isRefused =
                bare.Status is HttpStatusCode.BadRequest or HttpStatusCode.Unauthorized
                && (bare.Problem == "" || explains);
            if (!isRefused || (int)empty.Status >= 500)
            {
                faults.Add(
                    $"{route.Pattern} {route.Handler} gave {(int)bare.Status} without a token and "
                        + $"{(int)empty.Status} with one"
                );
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>
    /// The answers that count as a refusal; null where the role is not shut out. Being sent to sign in counts as 401.
    /// </summary>
    private static HttpStatusCode[]? Refusals(SiteRoute route, Role role) =>
        (route.IsUnder("/teacher"), route.IsUnder("/student"), role) switch
        {
            _ when route.IsUnder("/lti") && !IsPublic(route) => [HttpStatusCode.BadRequest],
            (true, _, Role.Anonymous) or (_, true, Role.Anonymous) => [HttpStatusCode.Unauthorized],
            (true, _, Role.Student or Role.OtherStudent) or (_, true, >= Role.Teacher) => [HttpStatusCode.Forbidden],
            (_, _, >= Role.OtherTeacher) when IsOfServer(route) => [HttpStatusCode.NotFound],
            (_, _, >= Role.Elsewhere) when route.IsOwned && !IsOpenToStaff(route, role) =>
            [
                HttpStatusCode.NotFound,
                HttpStatusCode.BadRequest,
                HttpStatusCode.Unauthorized,
            ],
            (_, _, Role.Anonymous or Role.OtherStudent or Role.OtherTeacher) when route.IsOwned =>
            [
                HttpStatusCode.NotFound,
                HttpStatusCode.Unauthorized,
            ],
            (_, _, Role.Student) when IsMarking(route) => [HttpStatusCode.NotFound],
            (_, _, Role.Teacher) when route.Pattern == "sheets/{sheetId}" && route.Method == HttpMethod.Post =>
            [
                HttpStatusCode.NotFound,
            ],
            _ => null,
        };

    /// <summary>Of the routes under /lti. No session opens the others, but only a launch.</summary>
    private static bool IsPublic(SiteRoute route) =>
        route.Path is "/lti/jwks" or "/lti/register" || route.Handler == "Relay";

    private static bool IsOfServer(SiteRoute route) =>
        route.IsUnder("/teacher/administration") || route.Path is "/teacher/backups" or "/teacher/network";

    /// <summary>Of the routes that name something of the course's owner.</summary>
    private static bool IsOpenToStaff(SiteRoute route, Role role)
    {
        var (page, isRead) = (route.Pattern.Split('/')[^1], route.Method == HttpMethod.Get);
        var isOfCourse = route.Pattern.Contains("{courseId}");
        var isOwnersAlone =
            route.Pattern.Contains("{draftId}")
            || route.Pattern.Contains("{jobId}")
            || (page == "staff" && !isRead)
            || route.Handler == "Archive";
        var isForAllStaff = isOfCourse && page is "overview" or "staff";
        var isManaging =
            isOfCourse
            || page is "slips" or "issue" or "settings" or "regrade"
            || (
                !isRead
                && route.IsUnder("/teacher")
                && route.Handler != "Accept"
                && !page.StartsWith("moodle-", StringComparison.Ordinal)
            );
        return !isOwnersAlone && (isForAllStaff || role == Role.CoTeacher || (role == Role.Marker && !isManaging));
    }

    private static bool IsMarking(SiteRoute route) =>
        route.Pattern is "sheets/{sheetId}/review" or "sheets/{sheetId}/paper";

    private static bool IsMeantFor(SiteRoute route, Role role) =>
        route.IsUnder("/teacher") || IsMarking(route)
            ? role == Role.Teacher || (role >= Role.Elsewhere && route.IsOwned && IsOpenToStaff(route, role))
            : route.IsUnder("/student") && role == Role.Student;

    private static HttpStatusCode Outcome(WebPage page) =>
        page.Path.StartsWith("/sign-in?", StringComparison.Ordinal) ? HttpStatusCode.Unauthorized : page.Status;

    private static async Task<Visitor> VisitorAsync(Role role, School school, School other) =>
        role switch
        {
            Role.Student => await school.StudentAsync(0),
            Role.OtherStudent => await school.StudentAsync(1),
            Role.Teacher => await school.TeacherAsync(),
            >= Role.OtherTeacher => await other.TeacherAsync(),
            _ => new Visitor(school.Site),
        };

    private static async Task<string?> TokenAsync(Visitor visitor) =>
        (await visitor.GetAsync("/sign-in"))
            .Document.QuerySelector("[name=__RequestVerificationToken]")!
            .GetAttribute("value");

    private static Task<WebPage> SendAsync(Visitor visitor, SiteRoute route, string? token) =>
        visitor.SendAsync(
            route.Method,
            route.Address,
            route.Method == HttpMethod.Get
                ? null
                : new FormUrlEncodedContent([new("__RequestVerificationToken", token)])
        );

    private static async Task<List<string>> ContentsAsync(TestSite site) =>
        await site
            .Store.ExportAsync()
            .Select(document => $"{document.Collection}/{document.Id}/{document.Version}")
            .ToListAsync(TestContext.Current.CancellationToken);
}
