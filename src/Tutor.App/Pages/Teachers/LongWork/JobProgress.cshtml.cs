using System.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Jobs;
using Tutor.App.Web;
using Tutor.Classroom;

namespace Tutor.App.Pages.Teachers.LongWork;

/// <summary>
/// A browser is shown how far the job has got, and asked to come again. A program is kept waiting and redirected, so
/// one that follows redirects gets the result as if from its own request.
/// </summary>
internal sealed class JobProgressModel(JobBoard board, JobRunner runner, TimeProvider clock) : AssignmentPage
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    public Job Job { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync()
    {
        if (Job.State == JobState.Running && Job.HeldUntil <= clock.GetUtcNow())
        {
            await runner.TakeOverAsync();
        }

        if (!Patience.IsOfBrowser(Request))
        {
            await WaitAsync();
            return LocalRedirect(Job.State == JobState.Running ? Job.Address : Job.ResultAddress);
        }

        if (Job.State == JobState.Running)
        {
            Response.Headers["Refresh"] = "2";
            return Page();
        }

        return Job is { State: JobState.Done, Errand.GivesFile: true } ? Page() : LocalRedirect(Job.ResultAddress);
    }

    public async Task<IActionResult> OnPostCancelAsync()
    {
        if (Job.Errand.ChangesData)
        {
            return LocalRedirect(Job.Address);
        }

        await runner.CancelAsync(Job);
        TempData[NoticeKey] = Words.T("Отменено. Ничего не изменилось.", "Cancelled. Nothing was changed.");
        return LocalRedirect(AssignmentAddress);
    }

    protected override async Task<string?> AssignmentIdAsync()
    {
        Job = await board.FindAsync(Actor, RouteValue("jobId")) ?? throw new NotFoundException();
        return Job.AssignmentId;
    }

    private async Task WaitAsync()
    {
        var since = Stopwatch.GetTimestamp();
        while (Job.State == JobState.Running && Stopwatch.GetElapsedTime(since) < Patience.Longest)
        {
            await Task.Delay(Glance, HttpContext.RequestAborted);
            await AssignmentIdAsync();
        }
    }
}
