using System.Threading.RateLimiting;
using Tutor.Formulas;

namespace Tutor.App.Web;

/// <summary>
/// Slows the guessing of one teacher's password from one address. Nobody else is held up, and each instance counts for
/// itself.
/// </summary>
internal sealed class PasswordGuesses : IDisposable
{
    public const int PerMinute = 10;

    private readonly PartitionedRateLimiter<string> limiter = PartitionedRateLimiter.Create<string, string>(key =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ =>
            new() { PermitLimit = PerMinute, Window = TimeSpan.FromMinutes(1) }
        )
    );

    public void Count(HttpContext context, string? login)
    {
        using var lease = limiter.AttemptAcquire(
            $"{context.Address()} {string.GetHashCode((login ?? "").Trim(), StringComparison.OrdinalIgnoreCase)}"
        );
        if (!lease.IsAcquired)
        {
            throw new BadInputException(
                "Слишком много попыток. Подождите минуту.",
                "Too many attempts. Wait a minute."
            );
        }
    }

    public void Dispose() => limiter.Dispose();
}
