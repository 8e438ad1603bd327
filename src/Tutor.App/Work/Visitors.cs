using System.Security.Cryptography;
using System.Text;
using Tutor.App.Web;
using Tutor.Classroom.Work;

namespace Tutor.App.Work;

/// <summary>
/// Who owns a practice sheet without signing in: whoever holds a random cookie, of which the store keeps only a hash.
/// </summary>
internal static class Visitors
{
    private const string Cookie = "tutor-visitor";

    public static string? VisitorId(this HttpContext context) =>
        context.Request.Cookies[Cookie] is { } secret ? IdOf(secret) : null;

    /// <summary>Gives the browser its cookie, or renews it.</summary>
    public static string KeepVisitor(this HttpContext context)
    {
        var secret =
            context.Request.Cookies[Cookie] is { Length: 32 } held && held.All(char.IsAsciiHexDigit)
                ? held
                : RandomNumberGenerator.GetHexString(32);
        context.Response.Cookies.Append(
            Cookie,
            secret,
            new CookieOptions
            {
                MaxAge = TimeSpan.FromDays(365),
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = context.Request.IsHttps,
            }
        );
        return IdOf(secret);
    }

    public static bool Owns(this HttpContext context, StudentSheet sheet) =>
        sheet.Owner == context.User.PersonId() || sheet.Owner == context.VisitorId();

    /// <summary>
    /// Who the request is from. A sheet begun before signing in is still reached by the browser's cookie.
    /// </summary>
    public static Actor ActorOn(this HttpContext context, StudentSheet sheet) =>
        context.Features.Get<Classroom.People.Teacher>() is { } teacher && !context.Owns(sheet)
            ? context.ActorOf(teacher)
            : new(context.Owns(sheet) ? sheet.Owner : context.User.PersonId() ?? "", context.User.Identity?.Name ?? "");

    /// <summary>
    /// The visitor's practice sheets, the latest first, with those begun in this browser before signing in.
    /// </summary>
    public static async Task<List<StudentSheet>> PracticeAsync(this SheetStore sheets, HttpContext context)
    {
        var found = await Task.WhenAll(
            new[] { context.User.PersonId(), context.VisitorId() }
                .OfType<string>()
                .Select(owner => sheets.FindAsync(StudentSheet.ByOwner, owner))
        );
        return
        [
            .. found
                .SelectMany(owned => owned)
                .Where(sheet => sheet.AssignmentId is null)
                .OrderByDescending(sheet => sheet.Progress.AnsweredAt ?? sheet.IssuedAt),
        ];
    }

    private static string IdOf(string secret) =>
        "visitor-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)).AsSpan(0, 16));
}
