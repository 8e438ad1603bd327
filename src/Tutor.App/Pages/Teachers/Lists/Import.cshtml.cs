using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Files;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Lists;

/// <summary>Previews a list, takes the teacher's corrections to it, and imports it.</summary>
internal sealed class ImportModel(
    Courses courses,
    RosterImport import,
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

    public PreviewView? View { get; private set; }

    public bool CanImport => View?.Preview.CanImport == true;

    private IDataProtector Seal => protection.CreateProtector("roster preview", Teacher.Id);

    private Course Course =>
        OwnCourses.FirstOrDefault(course => course.Id == CourseId)
        ?? new Course(NewCourseId, Teacher.Id, CourseTitle ?? "", TimeZone ?? "");

    public void OnGet() =>
        (CourseTitle, TimeZone) = (Words.T("Сопротивление материалов", "Strength of materials"), TimeZones.OfServer);

    public async Task OnPostPreviewAsync(IFormFile? file)
    {
        var tables =
            file is not null ? TableFile.Read(file.ReadAll())
            : !string.IsNullOrWhiteSpace(Pasted) ? [TableFile.Parse(Pasted)]
            : throw new BadInputException("Выберите файл или вставьте фамилии.", "Choose a file or paste the names.");

        // Moodle lists teachers with the students, so a person with no group waits for a tick.
        var groupless = RosterReader
            .Read(tables, new RosterCorrections())
            .Rows.Where(row => row.LacksGroup && string.IsNullOrWhiteSpace(GroupName));
        var corrections = new RosterCorrections { Ticks = groupless.ToDictionary(row => row.Key, _ => false) };
        await ShowAsync(new CarriedList(tables, corrections, await UnusedNameAsync()));
    }

    public Task OnPostCorrectAsync() => ShowAsync(Corrected());

    public async Task<IActionResult> OnPostImportAsync()
    {
        var list = Corrected();
        if (await import.ImportAsync(Actor, RequestOf(list), list.Fingerprint) is not { } groups)
        {
            await ShowAsync(list);
            throw new StaleViewException(
                new(
                    "Ничего не сохранено: после предпросмотра изменилась группа или ваши правки. "
                        + "Проверьте список ещё раз.",
                    "Nothing is saved: the group or your corrections have changed since the preview. Check it again."
                )
            );
        }

        foreach (var group in groups)
        {
            await issuing.CatchUpAsync(Actor, group.Id);
            await Service<Journal>()
                .NoteAsync(
                    new Act(group.CourseId, Actor, new("Список загружен.", "The list is imported."))
                    {
                        GroupId = group.Id,
                    }
                );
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
        OwnCourses =
        [
            .. (await Access.TaughtAsync(Actor))
                .Select(taught => taught.Grant)
                .Where(grant => grant.Role != StaffRole.Marker)
                .Select(grant => grant.Course)
                .OrderBy(course => course.IsArchived)
                .ThenByDescending(course => course.Id, StringComparer.Ordinal),
        ];
    }

    private CarriedList Corrected()
    {
        var list = CarriedList.Unseal(Seal, Carried);
        return list with { Corrections = list.Form.Read(Request.Form, list.Corrections) };
    }

    private RosterRequest RequestOf(CarriedList list)
    {
        var roster = RosterReader.Read(list.Tables, list.Corrections);
        var isUnnamed = string.IsNullOrWhiteSpace(GroupName) && roster.Rows.All(row => row.Entry.Group is null);
        return new(Course, isUnnamed ? list.SpareName : GroupName, roster, list.Corrections);
    }

    private async Task ShowAsync(CarriedList list)
    {
        var request = RequestOf(list);
        var preview = await import.PreviewAsync(Actor, request);
        var form = CorrectionForm.Of(request.Roster, preview, list.Corrections);
        Carried = (list with { Fingerprint = preview.Fingerprint, Form = form }).Seal(Seal);
        View = request.Roster.Parts.Count > 0 ? new PreviewView(request.Roster, preview, form) : null;
        if (request.Roster.Rows.All(row => row.Use == RowUse.LeftOut) && list.Corrections.Ticks.Count == 0)
        {
            throw new BadInputException(RosterReader.NobodyFound);
        }
    }

    private async Task<string> UnusedNameAsync()
    {
        var taken = (await courses.GroupsAsync(Course.Id)).Select(group => group.Name).ToHashSet();
        return Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => Words.T($"Группа {number}", $"Group {number}"))
            .First(name => !taken.Contains(name));
    }
}
