using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Catalogue;

internal sealed record PracticeLink(StudentSheet Sheet, Text Title);

internal sealed class IndexModel(CurrentContent content, SheetStore sheets) : TutorPage
{
    private const int RecentSheets = 4;

    [BindProperty(SupportsGet = true, Name = "q")]
    public string? Query { get; set; }

    public Work.Catalogue Catalogue { get; private set; } = null!;

    public IReadOnlyList<CatalogueEntry> Found { get; private set; } = [];

    public IReadOnlyDictionary<string, string> Authors { get; private set; } = null!;

    public IReadOnlyList<PracticeLink> Recent { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Catalogue = Work.Catalogue.Of(await content.ListedAsync(User.PersonId()));
        Authors = await content.AuthorsAsync();
        Found = [.. Catalogue.Search(Query)];
        Recent =
        [
            .. (await sheets.PracticeAsync(HttpContext))
                .Join(
                    Catalogue.Entries,
                    sheet => sheet.TaskId,
                    entry => entry.Task.Id,
                    (sheet, entry) => new PracticeLink(sheet, entry.Task.Title)
                )
                .Take(RecentSheets),
        ];
    }
}
