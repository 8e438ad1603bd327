using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.App.Web;

/// <summary>
/// Who is signed in. A cookie holds the person's id and stamp, and is good while the store has the same stamp.
/// </summary>
internal static class Sessions
{
    public const string TeacherRole = "teacher";
    public const string StudentRole = "student";
    private const string StampClaim = "stamp";
    private const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    public static void AddSessions(this IServiceCollection services)
    {
        services
            .AddAuthentication(Scheme)
            .AddCookie(cookies =>
            {
                cookies.Cookie.Name = "tutor-session";
                cookies.LoginPath = "/sign-in";
                cookies.ReturnUrlParameter = "back";
                cookies.ExpireTimeSpan = TimeSpan.FromDays(14);
                cookies.Events.OnValidatePrincipal = ValidateAsync;
                cookies.Events.OnRedirectToLogin = redirect =>
                    redirect.Request.WantsJson()
                        ? Answer(redirect.Response, StatusCodes.Status401Unauthorized)
                        : Redirect(redirect);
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
        context.SignInAsync(
            Principal(TeacherRole, teacher.Id, teacher.Name, teacher.Stamp),
            new AuthenticationProperties { IsPersistent = remember }
        );

    public static Task SignInAsync(this HttpContext context, Student student, bool remember = false) =>
        context.SignInAsync(
            Principal(StudentRole, student.Id, student.Name, student.Stamp),
            new AuthenticationProperties { IsPersistent = remember }
        );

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

    private static async Task ValidateAsync(CookieValidatePrincipalContext session)
    {
        var (user, context) = (session.Principal!, session.HttpContext);
        var (store, stamp) = (context.RequestServices.GetRequiredService<IStore>(), user.FindFirstValue(StampClaim));
        if (
            user.IsTeacher()
            && await store.GetAsync(Teacher.Set, user.PersonId()) is { Value: var teacher }
            && teacher.Stamp == stamp
        )
        {
            context.Features.Set(teacher);
            session.ReplacePrincipal(Principal(TeacherRole, teacher.Id, teacher.Name, teacher.Stamp));
        }
        else if (
            user.IsStudent()
            && await store.GetAsync(Student.Set, user.PersonId()) is { Value: { IsRemoved: false } student }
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
    }

    // A relative address, which is right behind a proxy too.
    private static Task Redirect(RedirectContext<CookieAuthenticationOptions> redirect)
    {
        redirect.Response.Redirect(new Uri(redirect.RedirectUri).PathAndQuery);
        return Task.CompletedTask;
    }

    private static Task Answer(HttpResponse response, int status)
    {
        response.StatusCode = status;
        return Task.CompletedTask;
    }
}
