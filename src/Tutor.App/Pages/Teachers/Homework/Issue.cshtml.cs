using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class IssueModel(Issuing issuing, CurrentContent content, TimeProvider clock) : GroupPage, ISettingsPage
{
    private const int UsualDays = 14;
    private const int LongestTitle = 120;
    private HashSet<string> found = [];

    /// <summary>Made with the form, so that sending it twice issues once.</summary>
    [BindProperty]
    public string? Id { get; set; }

    [BindProperty(SupportsGet = true)]
    public string? Query { get; set; }

    [BindProperty(SupportsGet = true)]
    public List<string> Tasks { get; set; } = [];

    [BindProperty]
    public VariantMethod Method { get; set; }

    [BindProperty]
    public SettingsForm Settings { get; set; } = new();

    public Work.Catalogue Catalogue { get; private set; } = null!;

    public IReadOnlyList<Student> Students { get; private set; } = [];

    public IReadOnlyList<TaskSummary> TabledTasks => [.. Chosen.Where(task => task.Numbered > 0)];

    private IEnumerable<TaskSummary> Chosen =>
        Catalogue.Entries.Select(entry => entry.Task).Where(task => Tasks.Contains(task.Id));

    public static string NumberField(TaskSummary task, Student student) => $"number-{task.Id}-{student.Place}";

    public bool Shows(CatalogueEntry entry) => found.Contains(entry.Task.Id) || Tasks.Contains(entry.Task.Id);

    public void OnGet()
    {
        var due = Course.Local(clock.GetUtcNow()).AddDays(UsualDays);
        Id = Keys.NewId();
        Settings = SettingsForm.Of(
            "",
            new SheetRules { LatePenalty = 0.2, Solution = Reveal.WhenFinished },
            Course.Scale,
            Course
        );
        Settings.Due = FormattableString.Invariant($"{due:yyyy-MM-dd}T23:59");
    }

    public IActionResult OnGetMatches() => new JsonResult(found);

    public IActionResult OnPostSearch() => Page();

    public async Task<IActionResult> OnPostIssueAsync()
    {
        var tasks = await issuing.CurrentTasksAsync(Chosen.Select(task => task.Id));
        var draft = new Assignment(
            Guid.TryParseExact(Id, "N", out _) ? Id : Keys.NewId(),
            Group.Id,
            await UsualTitleAsync(tasks),
            tasks,
            new SheetRules()
        )
        {
            Method = Method,
        };
        draft = Settings.Over(draft, Course);
        var fields = (Method == VariantMethod.ByHand ? TabledTasks : [])
            .SelectMany(_ => Students, (task, student) => (Task: task, Student: student))
            .ToList();
        if (fields.Exists(field => !Request.Form.ContainsKey(NumberField(field.Task, field.Student))))
        {
            return Page();
        }

        var byHand = fields
            .Select(field =>
                (
                    Key: (field.Task.Id, field.Student.Id),
                    Row: SettingsForm.Read(
                        Request.Form[NumberField(field.Task, field.Student)],
                        1,
                        field.Task.Numbered,
                        new Text(field.Student.Name, field.Student.Name)
                    )
                )
            )
            .Where(field => field.Row is not null)
            .ToDictionary(field => field.Key, field => (int)field.Row!);
        var assignment = await issuing.IssueAsync(Actor, draft, byHand);
        var count = Students.Count * tasks.Count;
        return Done(
            $"/teacher/assignments/{assignment.Id}",
            $"Выдано вариантов: {count}.",
            $"Variants issued: {count}."
        );
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Catalogue = Work.Catalogue.Of(await content.ListedAsync(Teacher.Id));
        found = [.. Catalogue.Search(Query).Select(entry => entry.Task.Id)];
        Students = await StudentsAsync();
    }

    private async Task<string> UsualTitleAsync(IReadOnlyList<AssignedTask> tasks) =>
        tasks is [var only] && Prose.Of(only.Title, Words.PageLanguage).Plain is { Length: <= LongestTitle } title
            ? title
            : $"{Words.T("Задание", "Assignment")} {(await issuing.OfGroupAsync(Group.Id)).Count + 1}";
}
