namespace Tutor.App.Web;

internal static class SecurityHeaders
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    // Set as the response starts, because the exception handler clears whatever was set before.
    public static void UseSecurityHeaders(this WebApplication app) =>
        app.Use(
            (context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    var headers = context.Response.Headers;
                    headers.ContentSecurityPolicy = ContentPolicy;
                    headers.XContentTypeOptions = "nosniff";
                    headers.XFrameOptions = "DENY";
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
}
