using Tutor.App.Web;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Work;

/// <summary>Deletes abandoned anonymous sheets every hour.</summary>
internal sealed class SheetExpiry(IServiceProvider services, TimeProvider clock, ILogger<SheetExpiry> logger)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await services.GetRequiredService<SheetStore>().DeleteExpiredAsync(stoppingToken);
            }
            catch (StoreUnavailableException failure)
            {
                Logs.StoreFailed(logger, failure);
            }
        }
    }
}
