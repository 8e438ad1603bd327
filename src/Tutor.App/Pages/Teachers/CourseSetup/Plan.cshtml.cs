using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.Homework;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Planning;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class PlanModel(CoursePlanning planning) : CoursePage
{
    [BindProperty]
    public string? Points { get; set; }

    [BindProperty]
    public string? Bands { get; set; }

    [BindProperty]
    public SheetState? HomeworkState { get; set; }

    [BindProperty]
    public string? LeastPoints { get; set; }

    public IReadOnlyList<(Weight Weight, Text Name)> Weights { get; private set; } = [];

    public PlanPreview? Preview { get; private set; }

    public string Stamp => CoursePlanning.StampOf(Course.Plan, Weights.Select(row => row.Weight));

    /// <summary>Whether the posted form started from other values than are saved now.</summary>
    public bool IsStale => Request.HasFormContentType && Request.Form["seen"] != Stamp;

    public string SavedBands => string.Join('\n', Course.Plan.Bands.Select(band => $"{Show(band.From)} {band.Mark}"));

    protected override Right Needs => Right.Manage;

    public static string Show(double? number) =>
        number is { } known ? Numbers.Show(known, Words.PageLanguage, digits: 6) : "";

    /// <summary>Form keys ignore case, and titles do not.</summary>
    public static string FieldOf(Weight weight) => $"weight-{Work.SheetForm.KeyOf(weight.Title)}-{weight.TaskId}";

    public string Typed(Weight weight) =>
        Request.HasFormContentType && Request.Form.TryGetValue(FieldOf(weight), out var typed)
            ? typed.ToString()
            : Show(weight.Value);

    public void OnGet() =>
        (Points, Bands, HomeworkState, LeastPoints) = (
            Show(Course.Plan.Points),
            SavedBands,
            Course.Plan.HomeworkState,
            Show(Course.Plan.LeastPoints)
        );

    public async Task<IActionResult> OnPostAsync(string? seen, string? previewed)
    {
        var plan = new MarkingPlan
        {
            Points = SettingsForm.Read(Points, 1, 1000, new("Всего баллов", "Points in all")) ?? Course.Plan.Points,
            Bands = MarkingPlan.ReadBands(Bands),
            HomeworkState = HomeworkState,
            LeastPoints = SettingsForm.Read(LeastPoints, 0, 1000, new("Баллов для допуска", "Points for admission")),
        };
        var weights = Weights.Select(row =>
            row.Weight with
            {
                Value = SettingsForm.Read(Typed(row.Weight), 0, CoursePlanning.MostWeight, row.Name)
                    ?? row.Weight.Value,
            }
        );
        Preview = await planning.SaveAsync(Actor, Course.Id, plan, [.. weights], seen, previewed);
        return Preview is null
            ? Done(
                $"{CourseAddress}/plan",
                "Веса, шкала и допуск сохранены.",
                "The weights, the scale and the admission are saved."
            )
            : Page();
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Weights = await planning.WeightsAsync(Actor, Course.Id);
    }
}
