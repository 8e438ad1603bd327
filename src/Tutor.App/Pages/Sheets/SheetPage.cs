using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Rendering;

namespace Tutor.App.Pages.Sheets;

/// <summary>
/// A page of the sheet <c>{sheetId}</c>, for its owner and for the teacher of its group. Anybody else finds nothing.
/// </summary>
internal abstract class SheetPage : TutorPage
{
    private Stored<StudentSheet>? stored;

    public Worksheet Work { get; protected set; } = null!;

    /// <summary>Null for practice.</summary>
    public Course? Course { get; private set; }

    public Group? Group { get; private set; }

    /// <summary>The teacher who is looking; null where the owner is.</summary>
    public Actor? Teacher { get; private set; }

    public string Address => $"/sheets/{Work.Sheet.Id}";

    public RenderOptions Options { get; private set; } = new(Words.PageLanguage);

    /// <summary>The sheet as this request found it.</summary>
    protected Stored<Worksheet>? Opened { get; private set; }

    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        stored = await Service<IStore>().GetAsync(StudentSheet.Set, RouteValue("sheetId"));
        if (User.PersonId() is null && stored?.Value is { ExpiresAt: null } sheet)
        {
            context.Result = SignedOut(sheet);
            return;
        }

        await base.OnPageHandlerExecutionAsync(context, next);
    }

    protected virtual IActionResult SignedOut(StudentSheet asked) => Challenge();

    protected override async Task LoadAsync()
    {
        var (sheet, version) = stored ?? throw new NotFoundException();
        if (sheet.GroupId is not null)
        {
            (Course, Group) = await Service<Courses>().GroupAsync(sheet.GroupId);
            Options = Options with
            {
                MomentSide = Course.MomentSide,
                Wording = await Service<CourseWordings>().OfCourseAsync(Course.Id, Options.Language),
            };
        }

        if (!HttpContext.Owns(sheet))
        {
            Teacher =
                User.IsTeacher() && Course is { } course && course.TeacherId == User.PersonId()
                    ? new Actor(course.TeacherId, HttpContext.Person<Teacher>().Name)
                    : throw new NotFoundException();
        }

        Work = await Service<SheetStore>().OpenAsync(sheet);
        Opened = new(Work, version);
    }
}

/// <summary>A page of a sheet that only its group's teacher may open.</summary>
internal abstract class MarkingPage : SheetPage
{
    public Student Student { get; private set; } = null!;

    public string ReviewAddress => $"{Address}/review";

    protected Actor By => Teacher ?? throw new NotFoundException();

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Student = await RequireAsync(Student.Set, Teacher is null ? null : Work.Sheet.Owner);
    }
}
