using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Tutor.Classroom;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Web;

/// <summary>
/// The base of every page model. When a handler throws <see cref="BadInputException"/>, or the store fails, the page is
/// shown
/// again with the reason above it and the form as it was typed; a request that accepts JSON gets <c>{"error"}</c>
/// instead.
/// <see cref="NotFoundException"/> becomes 404.
/// </summary>
internal abstract class TutorPage : PageModel
{
    public const string ProblemKey = "Problem";
    public const string NoticeKey = "Notice";

    private Text? done;

    /// <summary>The address by which others reach this site, for printed links, without a closing slash.</summary>
    public string SiteAddress => field ??= Service<Operations.LocalNetwork>().AddressFor(HttpContext);

    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        try
        {
            await LoadAsync();
        }
        catch (NotFoundException)
        {
            context.Result = NotFound();
            return;
        }

        var executed = await next();
        if (Answer(executed.Exception) is { } result)
        {
            executed.Result = result;
            executed.ExceptionHandled = true;
        }
        else if (done is not null)
        {
            await RecordAsync(done);
        }
    }

    /// <summary>
    /// Runs before every handler, after binding: loads what the page shows, and so checks that it is the visitor's.
    /// </summary>
    protected virtual Task LoadAsync() => Task.CompletedTask;

    /// <summary>Runs after a handler that ended with <see cref="Done"/>, with its words.</summary>
    protected virtual Task RecordAsync(Text done) => Task.CompletedTask;

    /// <summary>For base models, which take nothing in their constructors.</summary>
    protected TService Service<TService>()
        where TService : notnull => HttpContext.RequestServices.GetRequiredService<TService>();

    /// <summary>From the path alone: a form or a query cannot put another id in its place.</summary>
    protected string? RouteValue(string name) => RouteData.Values[name] as string;

    protected async Task<T> RequireAsync<T>(DocumentSet<T> set, string? id)
        where T : class => (await Service<IStore>().GetAsync(set, id) ?? throw new NotFoundException()).Value;

    /// <summary>Redirects, and shows the notice once on the page that follows.</summary>
    protected IActionResult Done(string address, string ru, string en)
    {
        TempData[NoticeKey] = Words.T(done = new Text(ru, en));
        return LocalRedirect(address);
    }

    private IActionResult? Answer(Exception? failure)
    {
        switch (failure)
        {
            case NotFoundException:
                return NotFound();
            case StaleViewException stale:
                return Refuse(stale.Reason, StatusCodes.Status409Conflict);
            case BadInputException problem:
                return Refuse(problem.Reason, StatusCodes.Status400BadRequest);
            case StoreUnavailableException problem:
                Logs.StoreFailed(HttpContext.RequestServices.GetRequiredService<ILogger<TutorPage>>(), problem);
                return Refuse(problem.Reason, StatusCodes.Status503ServiceUnavailable);
            default:
                return null;
        }
    }

    private IActionResult Refuse(Text reason, int status)
    {
        ViewData[ProblemKey] = Words.T(reason);
        return Request.WantsJson()
            ? new JsonResult(new { error = Words.T(reason) }) { StatusCode = status }
            : new PageResult { StatusCode = status };
    }
}
