using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class IssueModel(
    Issuing issuing,
    Adapting adapting,
    TaskVersions versions,
    CurrentContent content,
    TimeProvider clock
) : GroupPage, ISettingsPage
{
    private const int UsualDays = 14;
    private const int LongestTitle = 120;
    private HashSet<string> found = [];
    private string? issuedTitle;

    /// <summary>Made with the form, so that sending it twice issues once.</summary>
    [BindProperty]
    public string? Id { get; set; }

    /// <summary>Where to go once it is issued, if not to the assignment.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Back { get; set; }

    [BindProperty(SupportsGet = true)]
    public string? Query { get; set; }

    [BindProperty(SupportsGet = true)]
    public List<string> Tasks { get; set; } = [];

    [BindProperty]
    public VariantMethod Method { get; set; }

    [BindProperty]
    public SettingsForm Settings { get; set; } = new();

    public Work.Catalogue Catalogue { get; private set; } = null!;

    /// <summary>One for each chosen task, once the teacher has asked to adapt them.</summary>
    public List<AdaptationForm> Adaptations { get; } = [];

    public OtherGroups Others { get; private set; } = null!;

    public IReadOnlyList<Student> Students { get; private set; } = [];

    public DealingView Dealing { get; private set; } = DealingView.None;

    public IReadOnlyList<TaskSummary> TabledTasks => [.. Chosen.Where(task => task.Numbered > 0)];

    protected override Right Needs => Right.Manage;

    private IEnumerable<TaskSummary> Chosen =>
        Catalogue.Entries.Select(entry => entry.Task).Where(task => Tasks.Contains(task.Id));

    public static string NumberField(TaskSummary task, Student student) => $"number-{task.Id}-{student.Place}";

    public bool Shows(CatalogueEntry entry) => found.Contains(entry.Task.Id) || Tasks.Contains(entry.Task.Id);

    public void OnGet()
    {
        var due = Course.Local(clock.GetUtcNow()).AddDays(UsualDays);
        (Id, Method) = (Keys.NewId(), DealingView.UsualFor(Chosen));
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

    /// <param name="keep">The task whose adaptation is to be saved.</param>
    /// <param name="use">
    /// A task and the name of its saved adaptation, with a colon between; <paramref name="forget"/> is alike.
    /// </param>
    public async Task OnPostAdaptAsync(string? keep, string? use, string? forget)
    {
        await ShowAdaptationsAsync(opensAll: true);
        if (Adaptations.Find(form => form.Task.Task.Id == keep) is { } kept)
        {
            await AdaptedAsync(kept.Task.Task.Id, dealsRows: false);
            await adapting.SaveAsync(Actor, kept.Task.Task.Id, kept.Name, kept.Read());
        }

        if (forget?.Split(':', 2) is [var taskId, var name])
        {
            await adapting.ForgetAsync(Actor, taskId, name);
        }

        await ShowAdaptationsAsync(opensAll: true);
        foreach (var form in Adaptations)
        {
            form.Saved.Where(saved => $"{saved.TaskId}:{saved.Name}" == use).ToList().ForEach(form.Load);
        }

        if (Adaptations.Count == 0)
        {
            throw new BadInputException("Сначала отметьте задачи.", "Tick the tasks first.");
        }
    }

    public async Task<IActionResult> OnPostPreviewAsync(string? of)
    {
        var task = Chosen.FirstOrDefault(chosen => chosen.Id == of)
            ?? throw new BadInputException("Эта задача не отмечена.", "That task is not ticked.");
        var sheet = await adapting.PreviewAsync(
            Actor,
            await AdaptedAsync(task.Id, dealsRows: false),
            Settings.AsksAllSteps
        );
        return LocalRedirect($"/sheets/{sheet.Id}");
    }

    public async Task<IActionResult> OnPostIssueAsync(bool strict, bool entered, string? searched)
    {
        if (entered && Query != searched)
        {
            return Page();
        }

        if (strict)
        {
            Method = VariantMethod.ByCipher;
            ModelState.Remove(nameof(Method));
        }

        var tasks = new List<AssignedTask>();
        foreach (var task in Chosen.Take(Assignment.MaxTasks + 1))
        {
            tasks.Add(await AdaptedAsync(task.Id, dealsRows: Method != VariantMethod.Drawn));
        }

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

        var drawn = Chosen.Where(task => task.HasCipher && Method == VariantMethod.Drawn);
        var (notes, others) = (new List<DealNote>(await issuing.NotesAsync(Actor, draft)), Others.Drafts(draft));
        foreach (var other in others)
        {
            notes.AddRange(await issuing.NotesAsync(Actor, await issuing.CheckFurtherAsync(Actor, other)));
        }

        Dealing = new DealingView(notes, [.. drawn]);
        if (!Dealing.IsEmpty && Request.Form.TryGetValue(DealingView.Field, out var seen) && seen != Dealing.Stamp)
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
        var students = Students.Count;
        foreach (var other in others)
        {
            await issuing.IssueAsync(Actor, other);
            students += (await Service<Enrolment>().StudentsAsync(other.GroupId)).Count;
        }

        issuedTitle = assignment.Title;
        var count = (students * tasks.Count) - Dealing.Notes.Count(note => note.IsLeftOut);
        return Done(
            LocalAddress.Or(Back, $"/teacher/assignments/{assignment.Id}"),
            students == 0
                ? "Задание выдано. Студенты получат варианты, когда появятся в группе."
                : $"Выдано вариантов: {count}.",
            students == 0
                ? "The assignment is issued. Students get their variants as they join the group."
                : $"Variants issued: {count}."
        );
    }

    protected override Act ActOf(Text words) => base.ActOf(words) with { Subject = issuedTitle };

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Catalogue = Work.Catalogue.Of(await content.ListedAsync(Teacher.Id));
        found = [.. Catalogue.Search(Query).Select(entry => entry.Task.Id)];
        Students = await StudentsAsync();
        var groups = (await Service<Courses>().GroupsAsync(Course.Id)).Where(group =>
            group.Id != Group.Id && Grant.Allows(Right.Manage, group.Id)
        );
        Others = new OtherGroups(Course, [.. groups], Request.HasFormContentType ? Request.Form : FormCollection.Empty);
        await ShowAdaptationsAsync(opensAll: false);
    }

    private async Task ShowAdaptationsAsync(bool opensAll)
    {
        var posted = Request.HasFormContentType ? Request.Form : FormCollection.Empty;
        Adaptations.Clear();
        foreach (
            var task in Chosen
                .Where(task => opensAll || AdaptationForm.IsPosted(task.Id, posted))
                .Take(Assignment.MaxTasks)
        )
        {
            var saved = (await adapting.SavedAsync(Actor)).Where(one => one.TaskId == task.Id);
            Adaptations.Add(
                new AdaptationForm((await versions.CurrentAsync(task.Id)).Task, posted) { Saved = [.. saved] }
            );
        }
    }

    private async Task<AssignedTask> AdaptedAsync(string taskId, bool dealsRows)
    {
        var task = (await issuing.CurrentTasksAsync([taskId]))[0];
        var form = Adaptations.Find(one => one.Task.Task.Id == taskId);
        return form is null ? task : await adapting.AdaptAsync(task, form.Read(), dealsRows);
    }

    private async Task<string> UsualTitleAsync(IReadOnlyList<AssignedTask> tasks) =>
        tasks is [var only] && Prose.Of(only.Title, Words.PageLanguage).Plain is { Length: <= LongestTitle } title
            ? title
            : $"{Words.T("Задание", "Assignment")} {(await issuing.OfGroupAsync(Group.Id)).Count + 1}";
}
