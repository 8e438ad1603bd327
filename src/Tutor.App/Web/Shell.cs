using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Lti;
using Tutor.App.Operations;
using Tutor.Classroom.Store;

namespace Tutor.App.Web;

/// <summary>What every page stands on: its services, and the order in which a request passes through them.</summary>
internal static class Shell
{
    public static void AddShell(this WebApplicationBuilder builder)
    {
        builder.AddLogs();
        var services = builder.Services;
        services.AddRazorPages();
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.AddDataProtection().SetApplicationName("Tutor");
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<IStore>((keys, store) => keys.XmlRepository = new StoredKeyRing(store));
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = "tutor-form";
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });
        services.Configure<CookieTempDataProviderOptions>(notices =>
        {
            notices.Cookie.Name = "tutor-notice";
            notices.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services.AddSingleton<Health>();
        services.AddSingleton<MachineAddresses>(NetworkCards.Addresses).AddSingleton<LocalNetwork>();
        services.AddWindowsService();
        services.AddSessions();
        services.AddRequestLimits();
    }

    public static void UseShell(this WebApplication app)
    {
        app.Use(app.Services.GetRequiredService<LocalNetwork>().Serve);
        app.UseProxy();
        app.UseWorksheetCompression();
        app.UseSubPath();
        app.UseRequestLog();
        app.UseSecurityHeaders();
        app.UseLanguage();
        app.UseExceptionHandler("/error");
        app.UseStatusCodePagesWithReExecute("/error");
        app.Use(ShowErrorsByGet);
        app.UseBodyLimit();
        app.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = asset => CacheAsset(asset.Context) });
        app.Use(Framing.AllowAsync);
        app.UseRouting();
        app.UseReadAhead();
        app.UseSessions();
        app.UseRateLimiter();
        app.UseInputCheck();
        app.UseAuthorization();
        app.UsePracticeBudget();
        app.MapGet("/healthz", (Health health) => health.CheckAsync()).DisableRateLimiting();
        app.MapLanguageSwitch();
        app.MapToolKey();
        app.MapRazorPages();
    }

    public static bool IsShowingError(this HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>() is not null
        || context.Features.Get<IExceptionHandlerFeature>() is not null;

    // The error page must not read the form whose size or token was the trouble.
    private static async Task ShowErrorsByGet(HttpContext context, RequestDelegate next)
    {
        var method = context.Request.Method;
        context.Request.Method = context.IsShowingError() && !HttpMethods.IsHead(method) ? HttpMethods.Get : method;
        await next(context);
        context.Request.Method = method;
    }

    private static void CacheAsset(HttpContext context) =>
        context.Response.Headers.CacheControl =
            context.Request.Query.ContainsKey("v") || context.Request.Path.StartsWithSegments("/fonts")
                ? "public, max-age=31536000"
                : "no-cache";
}
