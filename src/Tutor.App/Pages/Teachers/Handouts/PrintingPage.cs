using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.LongWork;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Rendering.Paper.Docx;

namespace Tutor.App.Pages.Teachers.Handouts;

/// <summary>
/// Prints an assignment's variants in the order of the list. The query may narrow them to one task or one student.
/// </summary>
internal abstract class PrintingPage(bool isKey) : ErrandPage<PrintErrand, Printed>
{
    public const int MostSheets = 500;

    public IReadOnlyList<Student> Students { get; private set; } = [];

    public string? TaskId { get; private set; }

    public string? StudentId { get; private set; }

    /// <summary>Null where the choice was refused.</summary>
    public string? PrintoutHtml { get; private set; }

    public string Heading => Words.T(PrintErrand.HeadingOf(isKey));

    public Task<IActionResult> OnGetAsync() => PrintAsync(asDocx: false);

    public Task<IActionResult> OnGetDocxAsync() => PrintAsync(asDocx: true);

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Students = await StudentsAsync();
        (TaskId, StudentId) = (Chosen("task"), Chosen("student"));
    }

    protected override void Restore(PrintErrand errand) => (TaskId, StudentId) = (errand.TaskId, errand.StudentId);

    protected override Task<IActionResult> ShowAsync(PrintErrand errand, Printed result)
    {
        PrintoutHtml = result.Html;
        var name = Downloads.FileName($"{Heading} {Group.Name} {Assignment.Title}", "docx");
        return Task.FromResult<IActionResult>(
            result.Docx is { } file ? File(file, PrintoutDocx.MediaType, name) : Page()
        );
    }

    private Task<IActionResult> PrintAsync(bool asDocx) =>
        RunAsync(new PrintErrand(isKey, asDocx, Words.PageLanguage, TaskId, StudentId));

    private string? Chosen(string name) => Request.Query[name] is [{ Length: > 0 } value, ..] ? value : null;
}

internal sealed class TaskSheetsModel() : PrintingPage(isKey: false);

internal sealed class KeyModel() : PrintingPage(isKey: true);
