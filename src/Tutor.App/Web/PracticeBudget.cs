using System.Threading.RateLimiting;

namespace Tutor.App.Web;

/// <summary>
/// What practice without signing in may take of the server: so many bytes a minute from an address, and so many
/// requests at once from everybody, so that the students who work for marks keep the rest.
/// </summary>
internal sealed class PracticeBudget : IDisposable
{
    private const int MostWaiting = 256;

    private readonly int bytesPerMinute;
    private readonly PartitionedRateLimiter<string> bytes;
    private readonly ConcurrencyLimiter turns;

    public PracticeBudget(IConfiguration settings)
    {
        var halfTheCores = Math.Max(1, Environment.ProcessorCount / 2);
        bytesPerMinute = Settings.Count(settings, "Limits:PracticeKilobytesPerMinutePerAddress", 2048, 1 << 20) << 10;
        bytes = PartitionedRateLimiter.Create<string, string>(key => RequestLimits.PerMinute(key, bytesPerMinute));
        turns = new(
            new()
            {
                PermitLimit = Settings.Count(settings, "Limits:PracticeRequestsAtOnce", halfTheCores),
                QueueLimit = MostWaiting,
            }
        );
    }

    public async Task SpendAsync(HttpContext context, RequestDelegate next)
    {
        if (!IsPractice(context))
        {
            await next(context);
            return;
        }

        using var paid = bytes.AttemptAcquire(
            context.Address(),
            (int)Math.Min(SizeOf(context.Request), bytesPerMinute)
        );
        using var turn = paid.IsAcquired ? await turns.AcquireAsync(1, context.RequestAborted) : null;
        if (turn is not { IsAcquired: true })
        {
            context.Response.Headers.RetryAfter = "60";
            await new Refusal(
                StatusCodes.Status429TooManyRequests,
                new(
                    "Тренировка без входа исчерпала свою долю сервера. Подождите минуту или войдите.",
                    "Practice without signing in has used up its share of the server. Wait a minute, or sign in."
                )
            ).AnswerAsync(context);
            return;
        }

        // The form is read by now, and the page is made when it starts to go out: a slow line holds nobody up.
        context.Response.OnStarting(() =>
        {
            turn.Dispose();
            return Task.CompletedTask;
        });
        await next(context);
    }

    public void Dispose()
    {
        bytes.Dispose();
        turns.Dispose();
    }

    private static bool IsPractice(HttpContext context) =>
        context.User.PersonId() is null
        && (context.Request.Path.StartsWithSegments("/sheets") || context.Request.Path.StartsWithSegments("/tasks"));

    private static long SizeOf(HttpRequest request) =>
        request.HasFormContentType
            ? request.ContentLength
                ?? request.Form.Sum(field => field.Key.Length + field.Value.ToString().Length)
                    + request.Form.Files.Sum(file => file.Length)
            : 0;
}
