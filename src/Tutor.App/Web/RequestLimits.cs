using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Tutor.App.Web;

/// <summary>
/// Sizes and rates. Whoever is signed in has an allowance of their own, so a class behind one address shares nothing.
/// </summary>
internal static class RequestLimits
{
    public const int BodyMegabytes = 12;
    public const int BodyBytes = BodyMegabytes << 20;
    public const int Fields = 4096;
    public const int ValueMegabytes = 4;
    public const int ValueLength = ValueMegabytes * 1_000_000;

    /// <summary>The policy of pages that check a password, a code or a link.</summary>
    public const string SignIn = "sign-in";

    /// <summary>The policy of the page that starts a practice sheet.</summary>
    public const string Practice = "practice";

    public static void AddRequestLimits(this IServiceCollection services)
    {
        // Uploads stay in memory, where the body limit bounds them, and never land in the temporary folder.
        services.Configure<FormOptions>(forms =>
            (forms.ValueCountLimit, forms.MemoryBufferThreshold) = (Fields, BodyBytes)
        );
        services.Configure<MvcOptions>(binding => binding.MaxModelBindingCollectionSize = Fields);
        services.AddSingleton<PracticeBudget>();
        services.AddRateLimiter(_ => { });
        services.AddOptions<RateLimiterOptions>().Configure<IConfiguration>(SetRates);
    }

    public static void Apply(KestrelServerOptions kestrel) =>
        (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, BodyBytes);

    public static void UsePracticeBudget(this WebApplication app) =>
        app.Use(app.Services.GetRequiredService<PracticeBudget>().SpendAsync);

    public static void UseBodyLimit(this WebApplication app) =>
        app.Use(
            (context, next) =>
            {
                if (context.Request.ContentLength > BodyBytes && !context.IsShowingError())
                {
                    context.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
                    return Task.CompletedTask;
                }

                return next(context);
            }
        );

    public static string Address(this HttpContext context) => context.Connection.RemoteIpAddress?.ToString() ?? "local";

    public static RateLimitPartition<string> PerMinute(string key, int permits) =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ =>
            new() { PermitLimit = permits, Window = TimeSpan.FromMinutes(1) }
        );

    private static void SetRates(RateLimiterOptions limits, IConfiguration settings)
    {
        var perPerson = Settings.Count(settings, "Limits:RequestsPerMinutePerPerson", 1200);
        var perAddress = Settings.Count(settings, "Limits:RequestsPerMinutePerAddress", 6000);
        var signIns = Settings.Count(settings, "Limits:SignInsPerMinutePerAddress", 300);
        var starts = Settings.Count(settings, "Limits:PracticeStartsPerMinute", 300);
        limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        limits.OnRejected = (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "60";
            return ValueTask.CompletedTask;
        };
        limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
            context.User.PersonId() is { } person
                ? PerMinute(person, perPerson)
                : PerMinute(VisitorKey(context), perAddress)
        );
        limits.AddPolicy(SignIn, context => Posts(context, context.Address(), signIns));
        limits.AddPolicy(Practice, context => Posts(context, context.User.PersonId() ?? context.Address(), starts));
    }

    /// <summary>Signing in is counted apart, so that no amount of practice locks a classroom out.</summary>
    private static string VisitorKey(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<EnableRateLimitingAttribute>()?.PolicyName == SignIn
            ? $"{SignIn} {context.Address()}"
            : context.Address();

    private static RateLimitPartition<string> Posts(HttpContext context, string key, int permits) =>
        HttpMethods.IsPost(context.Request.Method)
            ? PerMinute(key, permits)
            : RateLimitPartition.GetNoLimiter("reading");
}
