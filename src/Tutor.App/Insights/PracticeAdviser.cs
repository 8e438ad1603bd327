using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Insights.Forecast;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Insights;

/// <param name="Theory">Null where the skill has no page.</param>
internal sealed record PracticeOffer(SkillCommand Skill, SkillPage? Theory, TaskSummary Task);

/// <param name="HasData">False for too little data.</param>
/// <param name="Offer">Null also where nothing was missed.</param>
internal sealed record PracticeAdvice(bool HasData, PracticeOffer? Offer);

/// <summary>Offers a student a fresh variant of the task in which they missed their weakest skill most.</summary>
internal sealed class PracticeAdviser(
    ForecastTrainer trainer,
    SheetStore sheets,
    CurrentContent content,
    TimeProvider clock
)
{
    private const int LatestSheets = 100;

    public async Task<PracticeAdvice> ForAsync(string studentId)
    {
        if (trainer.Current?.Model is not { } model)
        {
            return new PracticeAdvice(false, null);
        }

        // The advice would give away the marks of a running test.
        var now = clock.GetUtcNow();
        var own = (await sheets.FindAsync(StudentSheet.ByOwner, studentId))
            .Where(sheet => sheet.ShowsMarks(now))
            .OrderByDescending(sheet => sheet.Progress.AnsweredAt)
            .Take(LatestSheets)
            .ToList();
        var outlook = Outlook.Of(model, SheetOutcomes.Of(own));
        var library = await content.ListedAsync(teacherId: null);
        if (outlook.Weakest is not { } weakest)
        {
            return new PracticeAdvice(outlook.Skills.Count > 0, null);
        }

        var task = own.Select(sheet =>
                (
                    sheet.TaskId,
                    Misses: SheetOutcomes.Of(sheet).Count(outcome => outcome.Skill == weakest.Skill && !outcome.Correct)
                )
            )
            .Where(one => one.Misses > 0)
            .OrderByDescending(one => one.Misses)
            .SelectMany(one => Catalogue.Of(library).Entries.Where(entry => entry.Task.Id == one.TaskId))
            .FirstOrDefault()
            ?.Task;
        return new PracticeAdvice(
            true,
            task is null ? null : new PracticeOffer(weakest, Shown.Theory(library.Files, weakest.Skill), task)
        );
    }
}
