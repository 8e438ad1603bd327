using Microsoft.AspNetCore.Http.Extensions;
using Tutor.Formulas;

namespace Tutor.App.Web;

/// <summary>
/// The language of the current request: the switch's cookie, else the browser's preference, else the server's.
/// </summary>
internal static class Words
{
    private const string Cookie = "tutor-language";
    private static readonly AsyncLocal<Language> Current = new();

    public static Language PageLanguage => Current.Value;

    public static string T(string ru, string en) => PageLanguage == Language.Ru ? ru : en;

    public static string T(Text text) => text.In(PageLanguage);

    public static void UseLanguage(this WebApplication app)
    {
        var fallback = app.Services.GetRequiredService<SiteOptions>().Language;
        app.Use(
            async (context, next) =>
            {
                Current.Value = Named(context.Request.Cookies[Cookie]) ?? Preferred(context.Request) ?? fallback;
                context.Items[Cookie] = context.Request.GetEncodedPathAndQuery();
                await next(context);
            }
        );
    }

    /// <summary>The address that changes the language and comes back to this page.</summary>
    public static string SwitchAddress(HttpContext context) =>
        $"/language/{T("en", "ru")}{QueryString.Create("back", context.Items[Cookie] as string ?? "/")}";

    public static void MapLanguageSwitch(this WebApplication app) =>
        app.MapGet("/language/{code}", (string code, string? back, HttpContext context) =>
        {
            if (Named(code) is null)
            {
                return Results.NotFound();
            }

            context.Response.Cookies.Append(
                Cookie,
                code,
                new CookieOptions
                {
                    MaxAge = TimeSpan.FromDays(365),
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                    Secure = context.Request.IsHttps,
                }
            );
            return Results.LocalRedirect(LocalAddress.Or(back, "/"));
        });

    private static Language? Preferred(HttpRequest request) =>
        request
            .GetTypedHeaders()
            .AcceptLanguage.Where(wish => wish.Quality != 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => Named(wish.Value.ToString().Split('-')[0].ToLowerInvariant()))
            .FirstOrDefault(language => language is not null);

    private static Language? Named(string? code) =>
        code switch
        {
            "ru" => Language.Ru,
            "en" => Language.En,
            _ => null,
        };
}
