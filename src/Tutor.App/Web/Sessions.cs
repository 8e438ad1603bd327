using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Tutor.App.Lti;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Web;

/// <summary>
/// Who is signed in. A cookie holds the person's id and stamp, and is good while the store has the same stamp
/// and the session has not been signed out of.
/// </summary>
internal static class Sessions
{
    public const string TeacherRole = "teacher";
    public const string StudentRole = "student";
    private const string StampClaim = "stamp";
    private const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    /// <summary>How long a cookie lasts. Using it in the second half of that time renews it.</summary>
    public static TimeSpan Life { get; } = TimeSpan.FromDays(14);

    public static void AddSessions(this IServiceCollection services)
    {
        services
            .AddAuthentication(Scheme)
            .AddCookie(cookies =>
            {
                cookies.Cookie.Name = "tutor-session";
                cookies.LoginPath = "/sign-in";
                cookies.ReturnUrlParameter = "back";
                cookies.ExpireTimeSpan = Life;

                // The framework would renew a cookie that is refused, too.
                cookies.SlidingExpiration = false;
                cookies.Events.OnValidatePrincipal = ValidateAsync;
                cookies.Events.OnRedirectToLogin = AskToSignIn;
                cookies.Events.OnRedirectToAccessDenied = redirect =>
                    Answer(redirect.Response, StatusCodes.Status403Forbidden);
            });
        services
            .AddAuthorizationBuilder()
            .AddPolicy(TeacherRole, policy => policy.RequireRole(TeacherRole))
            .AddPolicy(StudentRole, policy => policy.RequireRole(StudentRole));
        services.Configure<RazorPagesOptions>(pages =>
            pages.Conventions.AuthorizeFolder("/Teachers", TeacherRole).AuthorizeFolder("/Students", StudentRole)
        );
    }

    /// <summary>A session that cannot be checked is neither believed nor ended: the answer is the 503 page.</summary>
    public static void UseSessions(this WebApplication app) =>
        app.UseAuthentication()
            .Use(
                (context, next) =>
                    context.Features.Get<Refusal>() is { } refusal && !context.IsShowingError()
                        ? refusal.AnswerAsync(context)
                        : next(context)
            );

    /// <summary>Ends this session on every instance. The person's other devices stay signed in.</summary>
    public static async Task EndSessionAsync(this HttpContext context)
    {
        var session = await context.AuthenticateAsync();
        await context.SignOutAsync();
        if (session.Succeeded)
        {
            await EndedSession.RecordAsync(
                context.RequestServices.GetRequiredService<IStore>(),
                session.Properties!,
                Now(context)
            );
        }
    }

    public static string? PersonId(this ClaimsPrincipal user) => user.FindFirstValue(ClaimTypes.NameIdentifier);

    public static bool IsTeacher(this ClaimsPrincipal user) => user.IsInRole(TeacherRole);

    public static bool IsStudent(this ClaimsPrincipal user) => user.IsInRole(StudentRole);

    /// <summary>The record that this request's session was checked against.</summary>
    public static T Person<T>(this HttpContext context) =>
        context.Features.Get<T>() ?? throw new Classroom.NotFoundException();

    public static bool WantsJson(this HttpRequest request) =>
        request.GetTypedHeaders().Accept.Any(type => type.MediaType == "application/json");

    /// <param name="remember">Whether the session outlives the browser's window.</param>
    public static Task SignInAsync(this HttpContext context, Teacher teacher, bool remember = false) =>
        context.SignInAsync(teacher, new AuthenticationProperties { IsPersistent = remember });

    public static Task SignInAsync(this HttpContext context, Student student, bool remember = false) =>
        context.SignInAsync(student, new AuthenticationProperties { IsPersistent = remember });

    public static Task SignInAsync(this HttpContext context, Teacher teacher, AuthenticationProperties session) =>
        context.SignInAsync(Principal(TeacherRole, teacher.Id, teacher.Name, teacher.Stamp), session);

    public static Task SignInAsync(this HttpContext context, Student student, AuthenticationProperties session) =>
        context.SignInAsync(Principal(StudentRole, student.Id, student.Name, student.Stamp), session);

    /// <summary>Null unless a learning platform began this session.</summary>
    public static LaunchedSession? Launched(this HttpContext context) => context.Features.Get<LaunchedSession>();

    /// <summary>The signed-in teacher, with the limits of their session.</summary>
    public static Actor ActorOf(this HttpContext context, Teacher teacher) =>
        new(teacher.Id, teacher.Name) { OnlyCourses = context.Launched()?.Opened.Select(course => course.Id).ToList() };

    private static ClaimsPrincipal Principal(string role, string id, string name, string stamp) =>
        new(
            new ClaimsIdentity(
                [
                    new(ClaimTypes.NameIdentifier, id),
                    new(ClaimTypes.Role, role),
                    new(ClaimTypes.Name, name),
                    new(StampClaim, stamp),
                ],
                Scheme
            )
        );

    private static DateTimeOffset Now(HttpContext context) =>
        context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();

    private static async Task ValidateAsync(CookieValidatePrincipalContext session)
    {
        var (context, services) = (session.HttpContext, session.HttpContext.RequestServices);
        try
        {
            if (
                await services.GetRequiredService<IStore>().GetAsync(EndedSession.Set, EndedSession.IdOf(session))
                is not null
            )
            {
                session.RejectPrincipal();
                return;
            }

            await RecogniseAsync(session);
            session.ShouldRenew = session.Properties.ExpiresUtc - Now(context) < Life / 2;
        }
        catch (StoreUnavailableException failure)
        {
            Logs.StoreFailed(services.GetRequiredService<ILogger<EndedSession>>(), failure);
            context.Features.Set(new Refusal(StatusCodes.Status503ServiceUnavailable, failure.Reason));
            session.RejectPrincipal();
        }
    }

    private static async Task RecogniseAsync(CookieValidatePrincipalContext session)
    {
        var (user, context) = (session.Principal!, session.HttpContext);
        var (store, stamp) = (context.RequestServices.GetRequiredService<IStore>(), user.FindFirstValue(StampClaim));
        var (id, launched) = (user.PersonId(), LaunchedSession.Of(session.Properties));
        if (user.IsStudent() && launched is not null && await launched.StudentForAsync(context, store) is { } meant)
        {
            (id, stamp) = meant;
        }

        if (launched is not null && !await launched.IsConnectedAsync(store))
        {
            session.RejectPrincipal();
        }
        else if (
            user.IsTeacher()
            && await store.GetAsync(Teacher.Set, id) is { Value: { IsSuspended: false } teacher }
            && teacher.Stamp == stamp
        )
        {
            context.Features.Set(teacher);
            session.ReplacePrincipal(Principal(TeacherRole, teacher.Id, teacher.Name, teacher.Stamp));
        }
        else if (
            user.IsStudent()
            && await store.GetAsync(Student.Set, id) is { Value: { IsRemoved: false } student }
            && student.Stamp == stamp
        )
        {
            context.Features.Set(student);
            session.ReplacePrincipal(Principal(StudentRole, student.Id, student.Name, student.Stamp));
        }
        else
        {
            session.RejectPrincipal();
        }

        context.Features.Set(session.Principal is null ? null : launched);
    }

    private static Task AskToSignIn(RedirectContext<CookieAuthenticationOptions> redirect)
    {
        var unsent = UnsentForm.Of(redirect.Request);
        if (unsent is not null || redirect.Request.WantsJson())
        {
            redirect.HttpContext.Features.Set(unsent);
            return Answer(redirect.Response, StatusCodes.Status401Unauthorized);
        }

        // A relative address, which is right behind a proxy too.
        redirect.Response.Redirect(new Uri(redirect.RedirectUri).PathAndQuery);
        return Task.CompletedTask;
    }

    private static Task Answer(HttpResponse response, int status)
    {
        response.StatusCode = status;
        return Task.CompletedTask;
    }
}
