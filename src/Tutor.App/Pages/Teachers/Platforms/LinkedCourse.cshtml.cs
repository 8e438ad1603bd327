using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;

namespace Tutor.App.Pages.Teachers.Platforms;

/// <summary>The platform courses that open this one: their activities, who is who, and their groups.</summary>
internal sealed class LinkedCourseModel(CourseLinking linking, Matching matching, Courses courses, IStore store)
    : CoursePage
{
    public const string Who = "who-";
    public const string Named = "group-";

    /// <summary>The choice of an assignment that this page was opened from.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Back { get; set; }

    [BindProperty]
    public string? LinkId { get; set; }

    public List<RollView> Rolls { get; } = [];

    public List<(ActivityLink Activity, IReadOnlyList<Assignment> Assignments)> Activities { get; } = [];

    public IReadOnlyList<Group> Groups { get; private set; } = [];

    public string Address => $"{CourseAddress}/lti";

    protected override Right Needs => Right.Manage;

    private string Here => Back is null ? Address : Address + QueryString.Create("back", Back);

    public string? NameOf(string? groupId) => Groups.FirstOrDefault(group => group.Id == groupId)?.Name;

    /// <summary>What a refused form held, or else the usual value.</summary>
    public string? Typed(string field, string? usual) =>
        Request.HasFormContentType && Request.Form.TryGetValue(field, out var typed) ? typed.ToString() : usual;

    public async Task<IActionResult> OnPostRefreshAsync()
    {
        await matching.RefreshAsync(Actor, Course.Id, LinkId);
        return Done(Here, "Список участников получен из Moodle.", "The list of people is fetched from Moodle.");
    }

    public async Task<IActionResult> OnPostAnswerAsync(string? unclaimed)
    {
        var answers = Fields(Who).Where(answer => answer.Value.Length > 0).ToDictionary();
        await matching.AnswerAsync(Actor, Course.Id, LinkId, answers, (unclaimed ?? "").Split(' '));
        return Done(Here, "Сохранено, кто из участников Moodle кто.", "Who is who in Moodle is saved.");
    }

    public async Task<IActionResult> OnPostUndoAsync(string? personId)
    {
        await matching.UndoAsync(Actor, Course.Id, LinkId, personId);
        return Done(
            Here,
            "Решение об участнике Moodle отменено. Если за ним был студент, у того теперь новый код для входа.",
            "A decision about a person in Moodle is undone. If they were a student, that student has a new code."
        );
    }

    public async Task<IActionResult> OnPostGroupAsync(string? intake)
    {
        await matching.GroupAsync(Actor, Course.Id, LinkId, Fields(Named), intake);
        return Done(Here, "Группы Moodle сохранены.", "Moodle's groups are saved.");
    }

    public async Task<IActionResult> OnPostUnlinkAsync()
    {
        await linking.UnlinkAsync(Actor, Course.Id, LinkId);
        return Done(
            Address,
            "Связь с курсом Moodle разорвана. Студенты и работы остались.",
            "The Moodle course is unlinked. The students and their work stay."
        );
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Back = Back is null ? null : LocalAddress.Or(Back, "/teacher");
        Groups = await courses.GroupsAsync(Course.Id);
        foreach (var link in await linking.OfCourseAsync(Course.Id))
        {
            Rolls.Add(await matching.ViewAsync(Actor, link));
        }

        var activities = await store.FindAsync(ActivityLink.Set, ActivityLink.ByCourse, Course.Id);
        foreach (var activity in activities.Select(one => one.Value).OrderBy(one => one.Title, StringComparer.Ordinal))
        {
            Activities.Add((activity, await activity.AssignmentsAsync(store)));
        }
    }

    private Dictionary<string, string> Fields(string prefix) =>
        (Request.HasFormContentType ? Request.Form : FormCollection.Empty)
            .Where(field => field.Key.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(field => field.Key[prefix.Length..], field => field.Value.ToString());
}

/// <summary>For the page's partials.</summary>
internal sealed record RollPart(LinkedCourseModel Page, RollView Roll)
{
    public string Action(string handler) =>
        $"{Page.Address}?handler={handler}" + (Page.Back is null ? "" : $"&back={Uri.EscapeDataString(Page.Back)}");
}
