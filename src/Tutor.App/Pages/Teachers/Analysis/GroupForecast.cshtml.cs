using Tutor.App.Jobs;
using Tutor.App.Work;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Insights.Forecast;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers.Analysis;

internal sealed class GroupForecastModel(
    ForecastTrainer trainer,
    SheetStore sheets,
    TaskVersions versions,
    CurrentContent content,
    TimeProvider clock
) : GroupPage
{
    private IContentFiles files = null!;

    public TrainedForecast? Forecast { get; } = trainer.Current;

    /// <summary>In the order of the list.</summary>
    public List<(Student Student, Outlook Outlook)> Rows { get; } = [];

    public async Task OnGetAsync()
    {
        if (Forecast?.Model is not { } model)
        {
            return;
        }

        files = (await content.GetAsync()).Files;
        var byOwner = (await sheets.ListAsync(StudentSheet.ByGroup, [Group.Id], Abandoned)).ToLookup(sheet =>
            sheet.Owner
        );
        using var pace = Service<JobRunner>().PaceUntil(Abandoned);
        foreach (var student in await StudentsAsync())
        {
            await pace.AdvanceAsync();
            Rows.Add((student, await Outlook.OfAsync(model, [.. byOwner[student.Id]], versions, clock.GetUtcNow())));
        }
    }

    public Prose TitleOf(SkillCommand skill) => Shown.Theory(files, skill.Skill)?.Title ?? Prose.OfWords(skill.Skill);
}
