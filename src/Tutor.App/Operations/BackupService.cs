using Tutor.App.Web;
using Tutor.Classroom.Store;

namespace Tutor.App.Operations;

/// <summary>Makes the scheduled backups, and those that <c>tutor backup</c> asks the running server for.</summary>
internal sealed class BackupService(
    SiteOptions site,
    Backups backups,
    IStore store,
    TimeProvider clock,
    ILogger<BackupService> logger
) : BackgroundService
{
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        backups.ClearLeftovers();
        new BackupRequests(site.Data).ClearLeftovers();
        return base.StartAsync(cancellationToken);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(
            RepeatAsync(
                new PeriodicTimer(TimeSpan.FromMinutes(10), clock),
                () => backups.MakeIfDueAsync(store),
                stoppingToken
            ),
            RepeatAsync(
                new PeriodicTimer(TimeSpan.FromSeconds(0.5)),
                () => new BackupRequests(site.Data).AnswerAsync(store),
                stoppingToken
            )
        );

    private async Task RepeatAsync(PeriodicTimer timer, Func<Task> work, CancellationToken stoppingToken)
    {
        using var stopped = timer;
        await using var stopping = stoppingToken.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            try
            {
                await work();
            }
            catch (Exception failure)
                when (failure is StoreUnavailableException or IOException or UnauthorizedAccessException)
            {
                Logs.StoreFailed(logger, failure);
            }
        }
    }
}
