using System.Security.Claims;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.RateLimiting;

namespace Tutor.App.Web;

/// <summary>
/// Sizes and rates. Whoever is signed in has an allowance of their own, so a class behind one address shares nothing.
/// </summary>
internal static class RequestLimits
{
    public const int BodyMegabytes = 12;
    public const int BodyBytes = BodyMegabytes << 20;

    /// <summary>The policy of pages that check a password, a code or a link.</summary>
    public const string SignIn = "sign-in";

    public static void AddRequestLimits(this IServiceCollection services)
    {
        // Uploads stay in memory, where the body limit bounds them, and never land in the temporary folder.
        services.Configure<FormOptions>(forms =>
            (forms.ValueCountLimit, forms.MemoryBufferThreshold) = (4096, BodyBytes)
        );
        services.AddRateLimiter(_ => { });
        services
            .AddOptions<RateLimiterOptions>()
            .Configure<IConfiguration>(
                (limits, settings) =>
                {
                    var perPerson = settings.GetValue("Limits:RequestsPerMinutePerPerson", 1200);
                    var perAddress = settings.GetValue("Limits:RequestsPerMinutePerAddress", 6000);
                    var signIns = settings.GetValue("Limits:SignInsPerMinutePerAddress", 300);
                    limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
                    limits.OnRejected = (rejected, _) =>
                    {
                        rejected.HttpContext.Response.Headers.RetryAfter = "60";
                        return ValueTask.CompletedTask;
                    };
                    limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
                        context.User.FindFirstValue(ClaimTypes.NameIdentifier) is { } person
                            ? PerMinute(person, perPerson)
                            : PerMinute(context.Address(), perAddress)
                    );
                    limits.AddPolicy(SignIn, context =>
                        HttpMethods.IsPost(context.Request.Method)
                            ? PerMinute(context.Address(), signIns)
                            : RateLimitPartition.GetNoLimiter("reading")
                    );
                }
            );
    }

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

    private static RateLimitPartition<string> PerMinute(string key, int permits) =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ =>
            new() { PermitLimit = permits, Window = TimeSpan.FromMinutes(1) }
        );
}
