using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.People;
using Tutor.Formulas;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Sheets.Reports;

/// <summary>A line of the title page that the reader may fill in.</summary>
internal sealed record CoverField(string Name, Text Label, string? Value);

/// <summary>
/// The calculation report, from the stored answers. The query fills in what the course does not say of the title page.
/// </summary>
internal sealed class ReportModel : SheetPage
{
    private readonly List<CoverField> fields = [];

    public IReadOnlyList<CoverField> Fields => fields;

    /// <summary>Null where a field was refused.</summary>
    public Printout? Printout { get; private set; }

    public bool ShowsWorking => Teacher is not null || Work.Sheet.ShowsWorking(Work.Now);

    protected override bool ShowsKeys => ShowsWorking;

    public async Task OnGetAsync() => Printout = Compose(await CoverAsync());

    public async Task<IActionResult> OnGetDocxAsync()
    {
        var cover = await CoverAsync();
        return Compose(cover).AsDocx($"{Words.T("Записка", "Report")} {cover.Student} {Work.Sheet.TaskId}");
    }

    private Printout Compose(Cover cover) =>
        Printouts.Report(new TaskView(Work.Variant, Options), Work.Graded, cover, ShowsWorking);

    private async Task<Cover> CoverAsync()
    {
        var student = Course is null ? null : await RequireAsync(Student.Set, Work.Sheet.Owner);
        var teacher = Course is null ? null : await RequireAsync(Classroom.People.Teacher.Set, Course.TeacherId);
        var cover = new Cover
        {
            Institution = Course?.Institution ?? Ask("institution", "Учебное заведение", "Institution"),
            Department = Course?.Department ?? Ask("department", "Кафедра", "Department"),
            City = Course?.City ?? Ask("city", "Город", "City"),
            Number = Ask("number", "Номер задания", "Number of the assignment"),
            Student = student?.Name ?? Ask("student", "Студент", "Student"),
            Group = Group?.Name ?? Ask("group", "Группа", "Group"),
            Teacher = teacher?.Name ?? Ask("teacher", "Преподаватель", "Teacher"),
            Year = Course?.Local(Work.Now).Year ?? Work.Now.Year,
            Variant = Work.Sheet.Number,
        };

        // Checked only now, so that a refusal shows every field as it was typed.
        fields.ForEach(asked => TypedLine.Optional(asked.Value, asked.Label.Ru, asked.Label.En));
        return cover;
    }

    private string Ask(string name, string ru, string en)
    {
        fields.Add(new CoverField(name, new Text(ru, en), Request.Query[name].FirstOrDefault()));
        return fields[^1].Value?.Trim() ?? "";
    }
}
