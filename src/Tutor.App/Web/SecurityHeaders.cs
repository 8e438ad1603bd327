using Tutor.App.Lti;

namespace Tutor.App.Web;

internal static class SecurityHeaders
{
    private static readonly string Unframed = ContentPolicy("'self'", "'none'");

    // Set as the response starts, because the exception handler clears whatever was set before.
    public static void UseSecurityHeaders(this WebApplication app) =>
        app.Use(
            (context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    var headers = context.Response.Headers;
                    LimitContent(headers, context.Features.Get<Framing>());
                    headers.XContentTypeOptions = "nosniff";
                    headers["Referrer-Policy"] = "same-origin";
                    headers["Cross-Origin-Opener-Policy"] = "same-origin";
                    headers.TryAdd("Cache-Control", "no-store");
                    if (context.Request.IsHttps && context.Request.Host.Host is not ("localhost" or "127.0.0.1"))
                    {
                        headers.StrictTransportSecurity = "max-age=15552000";
                    }

                    return Task.CompletedTask;
                });
                return next(context);
            }
        );

    private static void LimitContent(IHeaderDictionary headers, Framing? framing)
    {
        if (framing is null or { Origins: [] })
        {
            (headers.ContentSecurityPolicy, headers.XFrameOptions) = (Unframed, "DENY");
            return;
        }

        var platforms = string.Join(' ', framing.Origins);
        headers.ContentSecurityPolicy = ContentPolicy(framing.TakesForms ? $"'self' {platforms}" : "'self'", platforms);
    }

    private static string ContentPolicy(string forms, string ancestors) =>
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        + $"connect-src 'self'; form-action {forms}; base-uri 'none'; frame-ancestors {ancestors}";
}
