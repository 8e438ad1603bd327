using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Engine.Variants;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Catalogue;

/// <summary>
/// A task's page. It takes no seed, row or data from the visitor, or practice would solve an assigned variant.
/// </summary>
[EnableRateLimiting(RequestLimits.Practice)]
internal sealed class StartModel(CurrentContent content, SheetStore sheets) : TutorPage
{
    private const int EarlierSheets = 8;
    private ContentLibrary library = null!;

    public CatalogueEntry Entry { get; private set; } = null!;

    /// <summary>Null for a shipped task.</summary>
    public string? Author { get; private set; }

    public Glossary Glossary => Work.Catalogue.Of(library).Glossary;

    public TaskView Example =>
        field ??= new TaskView(
            Variant.FromSeed(library.Load(Entry.Task.Id), "sample"),
            new RenderOptions(Words.PageLanguage)
        );

    public IReadOnlyList<SkillPage> Skills => Shown.Theory(library.Files, Example.Variant.Sheet.Steps);

    public IReadOnlyList<PracticeLink> Earlier { get; private set; } = [];

    public async Task OnGetAsync() =>
        Earlier = [
            .. (await sheets.PracticeAsync(HttpContext))
                .Where(sheet => sheet.TaskId == Entry.Task.Id)
                .Take(EarlierSheets)
                .Select(sheet => new PracticeLink(sheet, Entry.Task.Title)),
        ];

    public async Task<IActionResult> OnPostAsync()
    {
        var person = User.PersonId();
        var sheet = await sheets.StartPracticeAsync(
            person ?? HttpContext.KeepVisitor(),
            Entry.Task.Id,
            isAnonymous: person is null
        );
        return LocalRedirect($"/sheets/{sheet.Id}");
    }

    protected override async Task LoadAsync()
    {
        library = await content.ListedAsync(User.PersonId());
        Author = (await content.AuthorsAsync()).GetValueOrDefault(RouteValue("taskId") ?? "");
        Entry = Work.Catalogue.Of(library).Entries.FirstOrDefault(entry => entry.Task.Id == RouteValue("taskId"))
            ?? throw new NotFoundException();
    }
}
