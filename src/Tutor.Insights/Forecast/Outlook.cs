using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.Insights.Forecast;

/// <summary>What the model makes of one student's sheets.</summary>
/// <param name="Answers">The steps that they have answered.</param>
/// <param name="Correct">Those that took no miss and no hint.</param>
/// <param name="Skills">The skills with enough answers, weakest first.</param>
/// <param name="NextRisk">
/// The mean chance of a miss on their next steps; null where none is open, or for too little data.
/// </param>
public sealed record Outlook(int Answers, int Correct, IReadOnlyList<SkillCommand> Skills, double? NextRisk)
{
    /// <summary>
    /// A skill is weak below this chance, once the student has missed <see cref="LeastMisses"/> of its steps.
    /// </summary>
    public const double WeakBelow = 0.75;
    public const int LeastMisses = 2;
    public const int NextSteps = 5;

    public IEnumerable<SkillCommand> Weak =>
        Skills.Where(skill => skill.Chance < WeakBelow && skill.Answers - skill.Correct >= LeastMisses);

    /// <summary>The weakest skill in which they have missed anything.</summary>
    public SkillCommand? Weakest => Skills.FirstOrDefault(skill => skill.Correct < skill.Answers);

    /// <summary>The skills alone, with no look ahead.</summary>
    public static Outlook Of(ForecastModel model, IReadOnlyList<Outcome> history) =>
        new(
            history.Count,
            history.Count(outcome => outcome.Correct),
            [.. model.Command(history).Where(skill => skill.Chance is not null)],
            null
        );

    public static async Task<Outlook> OfAsync(
        ForecastModel model,
        IReadOnlyList<StudentSheet> own,
        TaskVersions versions,
        DateTimeOffset now
    )
    {
        var history = SheetOutcomes.Of(own);
        var outlook = Of(model, history);
        var next = new List<double>();
        var open = own.Where(sheet => outlook.Skills.Count > 0 && sheet.TakesAnswers(now) && !sheet.Progress.IsSolved)
            .OrderByDescending(sheet => sheet.Progress.AnsweredAt);
        foreach (var sheet in open.TakeWhile(_ => next.Count < NextSteps))
        {
            var ahead = Ahead(sheet, (await versions.GetAsync(sheet.Version)).Task)
                .Take(NextSteps - next.Count)
                .ToList();
            next.AddRange(
                ahead.Select(step => 1 - model.Chance(history, SheetOutcomes.ItemOf(sheet.TaskId, step.Id), step.Skill))
            );
        }

        return outlook with
        {
            NextRisk = next.Count > 0 ? next.Average() : null,
        };
    }

    private static IEnumerable<Step> Ahead(StudentSheet sheet, Sheet task)
    {
        var last = sheet.Progress.Steps.Where(step => step.Tries > 0).Max(step => task.FindStep(step.Id)?.Index) ?? -1;
        return task.Steps.Where(step => step.Index > last && step.IsAskedWhen(sheet.Rules.AsksAllSteps));
    }
}
