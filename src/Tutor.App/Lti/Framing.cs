using Tutor.Classroom.Store;
using Tutor.Lti.Platforms;

namespace Tutor.App.Lti;

/// <summary>Who may frame this response. Without this feature nobody may.</summary>
/// <param name="TakesForms">A form here may lead to those origins too.</param>
internal sealed record Framing(IReadOnlyList<string> Origins, bool TakesForms)
{
    /// <summary>The connected platforms may frame a launch, and the pages of a browser that has made one.</summary>
    public static async Task AllowAsync(HttpContext context, RequestDelegate next)
    {
        var isLaunching = context.Request.Path.StartsWithSegments("/lti");
        if (context.Features.Get<Framing>() is null && (isLaunching || context.BrowserSecret() is not null))
        {
            context.Features.Set(new Framing(await OriginsAsync(context, isLaunching), isLaunching));
            if (context.IsPartitioned())
            {
                context.Response.OnStarting(() =>
                {
                    BrowserCookie.Partition(context.Response.Headers);
                    return Task.CompletedTask;
                });
            }
        }

        await next(context);
    }

    private static async Task<IReadOnlyList<string>> OriginsAsync(HttpContext context, bool afresh)
    {
        var registry = context.RequestServices.GetRequiredService<PlatformRegistry>();
        try
        {
            return await registry.OriginsAsync(afresh);
        }
        catch (StoreUnavailableException)
        {
            // The page that says so must still show in the frame.
            return registry.LastOrigins;
        }
    }
}
