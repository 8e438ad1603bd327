using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Access;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Authoring;

internal sealed class TaskListModel(Drafts drafts, CurrentContent content) : TeacherPage
{
    /// <summary>The task to copy; none for a new one.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Copy { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? NewName { get; set; }

    [BindProperty]
    public string? Title { get; set; }

    public List<(Draft Draft, DraftState State)> Tasks { get; } = [];

    public IReadOnlyList<CatalogueEntry> Entries { get; private set; } = [];

    public async Task<IActionResult> OnPostBuildAsync(string? method) =>
        Open($"{await drafts.StartInBuilderAsync(Teacher.Id, Title, method)}/builder");

    public async Task<IActionResult> OnPostDrawAsync(string? schemesTitle) =>
        Open($"{await drafts.StartSchemesAsync(Teacher.Id, schemesTitle, Words.PageLanguage)}/builder");

    public async Task<IActionResult> OnPostCreateAsync() =>
        Open(
            string.IsNullOrEmpty(Copy)
                ? await drafts.StartAsync(Teacher.Id, Name)
                : await drafts.CopyAsync(Teacher.Id, Name, Copy)
        );

    public async Task<IActionResult> OnPostImportAsync(IFormFile? archive) =>
        Open(
            await drafts.ImportAsync(
                Teacher.Id,
                NewName,
                archive?.ReadAll()
                    ?? throw new BadInputException("Выберите архив с задачей.", "Choose the archive of a task.")
            )
        );

    protected override async Task LoadAsync()
    {
        AccessPolicy.RequireWholeAccount(Actor);
        Entries = Work.Catalogue.Of(await content.ListedAsync(Teacher.Id)).Entries;
        foreach (var draft in await drafts.OfAsync(Teacher.Id))
        {
            Tasks.Add((draft, await drafts.StateAsync(draft)));
        }
    }

    private IActionResult Open(string page) =>
        Done(
            $"/teacher/tasks/{page}",
            "Черновик создан. Его видите только вы.",
            "The draft is made. Only you can see it."
        );
}
