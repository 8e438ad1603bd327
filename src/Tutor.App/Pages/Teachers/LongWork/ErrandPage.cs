using Microsoft.AspNetCore.Mvc;
using Tutor.App.Jobs;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.LongWork;

/// <summary>
/// A page whose work may be long. Short work is shown at once; long work goes to the progress page, which comes back to
/// the handler <c>Result</c>. So the right to the result is checked again when it is fetched.
/// </summary>
internal abstract class ErrandPage<TErrand, TResult> : AssignmentPage
    where TErrand : Errand<TResult>
    where TResult : class
{
    private static readonly Text Gone = new(
        "Этот результат больше не хранится. Запросите его снова.",
        "This result is no longer kept. Ask for it again."
    );

    private string PagePath => Request.Path.ToUriComponent();

    public async Task<IActionResult> OnGetResultAsync(string? job)
    {
        if (await FindAsync(job) is not { Errand: TErrand errand } found)
        {
            return LocalRedirect(PagePath);
        }

        if (found.State == JobState.Running)
        {
            return LocalRedirect(found.Address);
        }

        Restore(errand);
        var result = await Service<JobBoard>().ResultAsync<TResult>(found) ?? throw new BadInputException(Gone);
        return await ShowAsync(errand, result);
    }

    /// <summary>The teacher's own job, if this page gave it.</summary>
    protected async Task<Job?> FindAsync(string? id) =>
        await Service<JobBoard>().FindAsync(Actor, id) is { } job && job.Page == PagePath ? job : null;

    /// <param name="isPatient">For work that a job has nearly all done, and for a form that must be kept.</param>
    protected async Task<IActionResult> RunAsync(TErrand errand, bool isPatient = false)
    {
        var job = Job.Of(Actor, Group, Assignment, PagePath, errand);
        var patience = isPatient ? Patience.Longest : Service<Patience>().Of(Request);
        return await Service<JobRunner>().RunAsync(job, patience, HttpContext.RequestAborted) is TResult result
            ? await ShowAsync(errand, result)
            : LocalRedirect(job.Address);
    }

    /// <summary>Puts back what the request that gave the errand had put on the page.</summary>
    protected virtual void Restore(TErrand errand) { }

    protected abstract Task<IActionResult> ShowAsync(TErrand errand, TResult result);
}
