using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Reference;

internal sealed class TableModel(CurrentContent content) : TutorPage
{
    [BindProperty(SupportsGet = true, Name = "q")]
    public string? Query { get; set; }

    public TableView View { get; private set; } = null!;

    public async Task OnGetAsync() =>
        View = TableView.Find(await content.GetAsync(), RouteValue("name") ?? "", Query)
            ?? throw new NotFoundException();
}
