using Tutor.Insights.Forecast;

namespace Tutor.App.Insights;

/// <summary>
/// Trains the forecast at the start and every quarter of an hour. A failure leaves the last model in use and the site
/// running.
/// </summary>
internal sealed partial class ForecastService(
    ForecastTrainer trainer,
    TimeProvider clock,
    ILogger<ForecastService> logger
) : BackgroundService
{
    public const int Minutes = 15;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(Minutes), clock);
        do
        {
            try
            {
                // A stop need not wait for the model.
                await Task.Run(() => trainer.TrainAsync(stoppingToken), stoppingToken).WaitAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                TrainingFailed(logger, failure);
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "The forecast could not be trained")]
    private static partial void TrainingFailed(ILogger logger, Exception failure);
}
