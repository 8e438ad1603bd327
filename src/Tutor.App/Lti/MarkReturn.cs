using Tutor.Lti.Marks;

namespace Tutor.App.Lti;

/// <summary>Sends the courier on its rounds.</summary>
internal sealed partial class MarkReturn(IServiceProvider services, TimeProvider clock, ILogger<MarkReturn> logger)
    : BackgroundService
{
    // What a class does between two rounds is compared once.
    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(30);

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSingleton<ActivityMarks>()
            .AddSingleton<MarkReports>()
            .AddSingleton<Courier>()
            .AddHostedService<MarkReturn>();

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var pause = Pause; ; pause = await TryRoundAsync(stoppingToken) ? Pause : PauseAfterFailure)
        {
            await Task.Delay(pause, clock, stoppingToken);
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "A round of returning marks broke off, and will be repeated")]
    private static partial void RoundFailed(ILogger logger, Exception failure);

    private async Task<bool> TryRoundAsync(CancellationToken stopping)
    {
        try
        {
            await services.GetRequiredService<Courier>().RoundAsync(stopping);
            return true;
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested)
        {
            // Left alone, it would stop the server.
            RoundFailed(logger, failure);
            return false;
        }
    }
}
