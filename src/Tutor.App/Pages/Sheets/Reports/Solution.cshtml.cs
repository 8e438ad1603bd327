using Tutor.Classroom;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Sheets.Reports;

/// <summary>The worked solution, which follows the student's own picks.</summary>
internal sealed class SolutionModel : SheetPage
{
    public TaskView View => field ??= new TaskView(Work.Variant, Options);

    protected override bool ShowsKeys => Work.Sheet.ShowsSolution(Work.Now);

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (Teacher is null && !Work.Sheet.ShowsSolution(Work.Now))
        {
            throw new NotFoundException();
        }
    }
}
