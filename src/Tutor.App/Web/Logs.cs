using System.Diagnostics;

namespace Tutor.App.Web;

/// <summary>
/// JSON lines on standard error. A request is named by its route's pattern, never by its address, which may hold a
/// secret.
/// </summary>
internal static partial class Logs
{
    public static void AddLogs(this WebApplicationBuilder builder) =>
        builder
            .Logging.AddConfiguration(builder.Configuration.GetSection("Logging"))
            // These write whole addresses at the Information level, whatever the settings ask for.
            .AddFilter("Microsoft.AspNetCore", LogLevel.Warning)
            // It warns at every first start that the keys are stored unencrypted, as docs/operations.md explains.
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            // A browser that has seen the demo brings its cookie, which is logged as an error and simply replaced.
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical)
            // A failure to start is told in plain words by the command.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "O"));

    public static void UseRequestLog(this WebApplication app)
    {
        var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger("Tutor.Requests");
        app.Use(
            async (context, next) =>
            {
                var started = Stopwatch.GetTimestamp();
                await next(context);
                var status = context.Response.StatusCode;
                var level =
                    status >= 500 ? LogLevel.Error
                    : status is 413 or 429 ? LogLevel.Warning
                    : LogLevel.Debug;
                if (logger.IsEnabled(level))
                {
                    var endpoint = context
                        .Features.Get<Microsoft.AspNetCore.Diagnostics.IExceptionHandlerFeature>()
                        ?.Endpoint
                        ?? context
                            .Features.Get<Microsoft.AspNetCore.Diagnostics.IStatusCodeReExecuteFeature>()
                            ?.Endpoint
                        ?? context.GetEndpoint();
                    var route = (endpoint as RouteEndpoint)?.RoutePattern.RawText;
                    var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
                    Request(logger, level, context.Request.Method, route, status, milliseconds);
                }
            }
        );
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "The store failed")]
    public static partial void StoreFailed(ILogger logger, Exception failure);

    [LoggerMessage(Level = LogLevel.Warning, Message = "Cannot listen on {Address}: {Cause}")]
    public static partial void CannotListen(ILogger logger, System.Net.IPEndPoint address, string cause);

    [LoggerMessage(Level = LogLevel.Warning, Message = "The check of the draft {Task} broke off: {Cause}")]
    public static partial void DraftCheckFailed(ILogger logger, string task, string cause);

    [LoggerMessage(Message = "{Method} {Route} answered {Status} in {Milliseconds} ms")]
    private static partial void Request(
        ILogger logger,
        LogLevel level,
        string method,
        string? route,
        int status,
        long milliseconds
    );
}
