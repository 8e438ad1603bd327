using System.Buffers.Text;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Lists;

/// <summary>
/// Previews a list and imports it. Between the two the list travels sealed in the form, so the server keeps nothing.
/// </summary>
internal sealed class ImportModel(
    Courses courses,
    Enrolment enrolment,
    Issuing issuing,
    IDataProtectionProvider protection
) : TeacherPage
{
    /// <summary>One of the teacher's courses, or the id that a new one will have.</summary>
    [BindProperty(SupportsGet = true)]
    public string? CourseId { get; set; }

    [BindProperty(SupportsGet = true)]
    public string? GroupName { get; set; }

    [BindProperty]
    public string? CourseTitle { get; set; }

    [BindProperty]
    public string? TimeZone { get; set; }

    [BindProperty]
    public string? Pasted { get; set; }

    [BindProperty]
    public string? Carried { get; set; }

    public IReadOnlyList<Course> OwnCourses { get; private set; } = [];

    public string NewCourseId { get; private set; } = "";

    public IReadOnlyList<RosterPlan> Plans { get; private set; } = [];

    public IReadOnlyList<RosterMessage> Messages { get; private set; } = [];

    public bool CanImport => Plans.Count > 0 && !Messages.Any(message => message.BlocksImport);

    private IDataProtector Seal => protection.CreateProtector("roster", Teacher.Id);

    private Course Course =>
        OwnCourses.FirstOrDefault(course => course.Id == CourseId)
        ?? new Course(NewCourseId, Teacher.Id, CourseTitle ?? "", TimeZone ?? "");

    public void OnGet() =>
        (CourseTitle, TimeZone) = (Words.T("Сопротивление материалов", "Strength of materials"), TimeZones.OfServer);

    public async Task OnPostPreviewAsync(IFormFile? file)
    {
        var roster =
            file is not null ? RosterReader.Read(file.ReadAll())
            : !string.IsNullOrWhiteSpace(Pasted) ? RosterReader.Read(Pasted)
            : throw new BadInputException("Выберите файл или вставьте фамилии.", "Choose a file or paste the names.");
        if (string.IsNullOrWhiteSpace(GroupName) && roster.Entries.All(entry => entry.Group is null))
        {
            GroupName = await UnusedNameAsync();
        }

        Plans =
            roster.Entries.Count > 0
                ? await enrolment.PlanAsync(Course, GroupName, roster.Entries)
                : throw new BadInputException(roster.Messages[0].Text);
        Messages = [.. roster.Messages.Concat(Plans.SelectMany(plan => plan.Messages))];
        Carried = CanImport
            ? Base64Url.EncodeToString(Seal.Protect(JsonSerializer.SerializeToUtf8Bytes(roster.Entries)))
            : null;
    }

    public async Task<IActionResult> OnPostImportAsync()
    {
        var groups = await enrolment.ImportAsync(Course, GroupName, Unseal());
        foreach (var group in groups)
        {
            await issuing.CatchUpAsync(group.Id);
        }

        return Done(
            groups is [var only] ? $"/teacher/groups/{only.Id}" : "/teacher",
            "Список загружен.",
            "The list is imported."
        );
    }

    protected override async Task LoadAsync()
    {
        // In this order, a course that the other half of a double click stores between the two reads keeps its id.
        NewCourseId =
            Guid.TryParseExact(CourseId, "N", out _) && await Service<IStore>().GetAsync(Course.Set, CourseId) is null
                ? CourseId
                : Keys.NewId();
        OwnCourses = await courses.OfAsync(Teacher.Id);
    }

    private async Task<string> UnusedNameAsync()
    {
        var taken = (await courses.GroupsAsync(Course.Id)).Select(group => group.Name).ToHashSet();
        return Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => Words.T($"Группа {number}", $"Group {number}"))
            .First(name => !taken.Contains(name));
    }

    private List<RosterEntry> Unseal()
    {
        try
        {
            return JsonSerializer.Deserialize<List<RosterEntry>>(Seal.Unprotect(Base64Url.DecodeFromChars(Carried)))
                ?? [];
        }
        catch (Exception failure)
            when (failure is FormatException or System.Security.Cryptography.CryptographicException)
        {
            throw new BadInputException(
                "Предпросмотр устарел. Загрузите список снова.",
                "The preview is out of date. Load the list again."
            );
        }
    }
}
