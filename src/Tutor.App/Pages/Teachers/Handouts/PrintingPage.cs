using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Teachers.Handouts;

/// <summary>
/// Prints an assignment's variants in the order of the list. The query may narrow them to one task or one student.
/// </summary>
internal abstract class PrintingPage : AssignmentPage
{
    public const int MostSheets = 500;

    public IReadOnlyList<Student> Students { get; private set; } = [];

    public string? TaskId => Chosen("task");

    public string? StudentId => Chosen("student");

    /// <summary>Null where the choice was refused.</summary>
    public Printout? Printout { get; private set; }

    public abstract string Heading { get; }

    public async Task OnGetAsync() => Printout = await ComposeAsync();

    public async Task<IActionResult> OnGetDocxAsync() =>
        (await ComposeAsync()).AsDocx($"{Heading} {Group.Name} {Assignment.Title}");

    protected abstract Printout Compose(IReadOnlyList<IssuedTask> tasks);

    protected abstract string Caption(Student student);

    private string? Chosen(string name) => Request.Query[name] is [{ Length: > 0 } value, ..] ? value : null;

    private async Task<Printout> ComposeAsync()
    {
        var rows = (await StandingsAsync()).Rows.Where(row => row.Student.StudiesIn(Group.Id)).ToList();
        Students = [.. rows.Select(row => row.Student)];
        var chosen = rows.SelectMany(
                row => row.Sheets.OfType<StudentSheet>(),
                (row, sheet) => (row.Student, Sheet: sheet)
            )
            .Where(one =>
                (TaskId ?? one.Sheet.TaskId) == one.Sheet.TaskId && (StudentId ?? one.Student.Id) == one.Student.Id
            )
            .ToList();
        if (chosen.Count == 0)
        {
            throw new BadInputException(
                "Печатать нечего: такие варианты не выданы.",
                "There is nothing to print: no such variants are issued."
            );
        }

        if (chosen.Count > MostSheets)
        {
            throw new BadInputException(
                $"За раз печатается не больше {MostSheets} вариантов. Выберите одну задачу или одного студента.",
                $"At most {MostSheets} variants are printed at once. Choose one task or one student."
            );
        }

        var options = new RenderOptions(Words.PageLanguage) { MomentSide = Course.MomentSide };
        var tasks = new List<IssuedTask>();
        foreach (var (student, sheet) in chosen)
        {
            var variant = (await Service<SheetStore>().OpenAsync(sheet)).Variant;
            var number = sheet.Number is { } row ? $" · {Words.T("вариант", "variant")} {row}" : "";
            number += sheet.Cipher is { Number: [_, ..] book } ? $" · {Words.T("шифр", "cipher")} {book}" : "";
            tasks.Add(
                new IssuedTask(Caption(student) + number, new TaskView(variant, options), sheet.Rules.AsksAllSteps)
            );
        }

        return Compose(tasks);
    }
}

internal sealed class TaskSheetsModel : PrintingPage
{
    public override string Heading => Words.T("Бланки заданий", "Task sheets");

    protected override Printout Compose(IReadOnlyList<IssuedTask> tasks) =>
        Printouts.TaskSheets(Words.PageLanguage, tasks);

    protected override string Caption(Student student) => $"{Assignment.Title} · {Group.Name} · {student.Name}";
}

internal sealed class KeyModel : PrintingPage
{
    public override string Heading => Words.T("Ответы", "Key");

    protected override Printout Compose(IReadOnlyList<IssuedTask> tasks) =>
        Printouts.Key($"{Heading} · {Assignment.Title} · {Group.Name}", Words.PageLanguage, tasks);

    protected override string Caption(Student student) => $"{student.Place}. {student.Name}";
}
