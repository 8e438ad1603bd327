using Tutor.Classroom.Commands;

namespace Tutor.App.Jobs;

/// <summary>Takes up interrupted work at the start and every few seconds, and deletes expired results.</summary>
internal sealed class JobSweeper(
    JobRunner runner,
    JobBoard board,
    IServiceProvider services,
    TimeProvider clock,
    ILogger<JobSweeper> logger
) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await runner.SettleAsync().WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // After a start nothing is waited for: helping another instance with its sheets does no harm.
        for (var idle = TimeSpan.Zero; ; idle = JobBoard.Hold)
        {
            try
            {
                await runner.TakeOverAsync();
                using (var pace = runner.PaceUntil(stoppingToken))
                {
                    await services.GetRequiredService<AssignmentCommands>().FinishInterruptedAsync(idle, pace);
                }

                await board.DeleteExpiredAsync();
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                JobRunner.JobFailed(logger, failure);
            }

            await Task.Delay(Pause, clock, stoppingToken);
        }
    }
}
