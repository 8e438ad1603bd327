using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;

namespace Tutor.Insights.Mistakes;

/// <summary>A pattern that several students' unexplained answers to one step share.</summary>
/// <param name="Step">The step.</param>
/// <param name="Pattern">How the answers stand to the right ones.</param>
/// <param name="Explained">Every past answer that a rule with this pattern would name.</param>
public sealed record NewMistake(Step Step, Pattern Pattern, IReadOnlyList<PastAnswer> Explained)
{
    public int Students => Explained.DistinctBy(past => past.Student).Count();

    /// <summary>The patterns in a group's answers to one task, the commonest first.</summary>
    public static IReadOnlyList<NewMistake> Among(Sheet task, IReadOnlyList<PastAnswer> answers) =>
        [
            .. answers
                .Where(past => past.IsUnexplained)
                .GroupBy(past => past.Mark.Step.Id)
                .SelectMany(same =>
                    task.FindStep(same.Key) is { } step
                        ? PatternSearch
                            .Find(task, step, same)
                            .Select(pattern => new NewMistake(
                                step,
                                pattern,
                                [.. answers.Where(past => past.WouldBeNamedBy(step.Id, pattern))]
                            ))
                        : []
                )
                .OrderByDescending(mistake => mistake.Students)
                .ThenBy(mistake => mistake.Step.Index),
        ];
}
