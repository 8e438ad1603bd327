using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.App.Pages.Sheets;

/// <summary>A page of the sheet <c>{sheetId}</c>, for those who may see it. Anybody else finds nothing.</summary>
internal abstract class SheetPage : TutorPage
{
    private Stored<StudentSheet>? stored;

    /// <summary>The sheet as this request found it, until a command changes it.</summary>
    private Stored<Worksheet>? opened;

    public Worksheet Work { get; private set; } = null!;

    /// <summary>Null for practice.</summary>
    public Course? Course { get; private set; }

    public Group? Group { get; private set; }

    /// <summary>The teacher who is looking; null where the owner is.</summary>
    public Actor? Teacher => Actor.Id == Work.Sheet.Owner ? null : Actor;

    public string Address => $"/sheets/{Work.Sheet.Id}";

    public RenderOptions Options { get; private set; } = new(Words.PageLanguage);

    protected Actor Actor { get; private set; } = null!;

    protected virtual Right Needs => Right.See;

    /// <summary>Whether the page shows its student keys, which is recorded before it does.</summary>
    protected virtual bool ShowsKeys => false;

    /// <summary>
    /// Where a form goes back to after a sign-in, below the sheet's address; null where nothing is typed. Such a page
    /// checks the form's token itself.
    /// </summary>
    protected virtual string? ResumesAt => null;

    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        stored = await Service<IStore>().GetAsync(StudentSheet.Set, RouteValue("sheetId"));
        if (stored?.Value is { } sheet && (SignedOut(sheet) ?? await HeldAsync(sheet)) is { } turnedAway)
        {
            context.Result = turnedAway;
            return;
        }

        await base.OnPageHandlerExecutionAsync(context, next);
    }

    protected override async Task LoadAsync()
    {
        var sheet = (stored ?? throw new NotFoundException()).Value;
        Actor = HttpContext.ActorOn(sheet);
        opened = await Service<SheetCommands>().OpenAsync(Actor, stored, Needs);
        Work = opened.Value;
        if (sheet.GroupId is not null)
        {
            (Course, Group) = await Service<Courses>().GroupAsync(sheet.GroupId);
            Options = Options with
            {
                MomentSide = Course.MomentSide,
                Wording = await Service<CourseWordings>().OfCourseAsync(Course.Id, Options.Language),
            };
        }

        if (Teacher is null && ShowsKeys)
        {
            await RunAsync(new SeeKeys());
        }
    }

    protected async Task RunAsync(SheetCommand command)
    {
        Work = await Service<SheetCommands>().RunAsync(Actor, Work.Sheet.Id, command, opened);
        opened = Work == opened?.Value ? opened : null;
    }

    protected Task<bool> HasTokenAsync() => Service<IAntiforgery>().IsRequestValidAsync(HttpContext);

    /// <summary>Refuses so that the form comes back as it was typed, with a new token.</summary>
    protected async Task RequireTokenAsync()
    {
        if (!await HasTokenAsync())
        {
            throw new BadInputException(
                "Страница устарела, и ничего не записано. Введённое стоит в полях: отправьте его ещё раз.",
                "The page was out of date, and nothing was saved. What you typed is in the fields: send it again."
            );
        }
    }

    private IActionResult? SignedOut(StudentSheet sheet)
    {
        if (User.PersonId() is not null || sheet.ExpiresAt is not null)
        {
            return null;
        }

        var holdsTyping = ResumesAt is not null && HttpMethods.IsPost(Request.Method) && !Request.WantsJson();
        var query = ResumesAt is { Length: > 0 } page ? $"?to={page}" : "";
        return holdsTyping ? LocalRedirectPreserveMethod($"/sheets/{sheet.Id}/resume{query}") : Challenge();
    }

    private async Task<IActionResult?> HeldAsync(StudentSheet sheet)
    {
        if (sheet.AssignmentId is not null || !HttpContext.Owns(sheet) || !await Service<Practice>().IsHeldAsync(sheet))
        {
            return null;
        }

        return Request.WantsJson()
            ? BadRequest(new { error = Words.T(Practice.Held) })
            : Done($"/tasks/{sheet.TaskId}", Practice.Held.Ru, Practice.Held.En);
    }
}

/// <summary>A page of a sheet for those who may mark it.</summary>
internal abstract class MarkingPage : SheetPage
{
    public Student Student { get; private set; } = null!;

    public string ReviewAddress => $"{Address}/review";

    /// <summary>The whole history, under the steps' present names.</summary>
    public IReadOnlyList<SheetEvent> History { get; private set; } = [];

    /// <summary>What has happened since the posted form was sent to the teacher.</summary>
    public IEnumerable<SheetEvent> Unseen => History.Where(entry => entry.Number > Seen && SheetRecord.IsNews(entry));

    protected sealed override Right Needs => Right.Mark;

    /// <summary>The revision that the posted form showed.</summary>
    protected int? Seen => Request.HasFormContentType ? SheetForm.Number(Request.Form["seen"]) : null;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Student = await RequireAsync(Student.Set, Work.Sheet.Owner);
        History = SheetHistory.Settled(await Service<SheetStore>().HistoryAsync(Work.Sheet), Work.Task);
    }
}
