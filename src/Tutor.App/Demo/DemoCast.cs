using Tutor.Engine.Audit;
using Tutor.Engine.Sheets;

namespace Tutor.App.Demo;

/// <summary>
/// The simulated students who give the forecast, the search for new mistakes and that for copies something to find.
/// </summary>
internal static class DemoCast
{
    /// <summary>The place of the student who enters a neighbour's answers.</summary>
    public const int Copier = 7;

    // No rule of the diagnosis gives it, and it is far enough from 1 to stand out on any variants that are drawn.
    private const double UnknownFactor = 0.65;
    private static readonly double[] Blunders = [10, 0.1, 1];

    /// <summary>Null for a student with no part to play in this task.</summary>
    public static SimulatedStudent? Of(int place, SimulatedStudent careful, Sheet task, bool showsNewMistake)
    {
        var asked = task.Steps.Where(step => step is { IsKey: true, Kind: StepKind.Quantity }).ToList();
        if (showsNewMistake && place % 4 == 2)
        {
            return careful with
            {
                Slip = (step, value) => step == asked.FirstOrDefault() ? value * UnknownFactor : value,
            };
        }

        var mainSkill = asked.GroupBy(step => step.Skill).MaxBy(skill => skill.Count())?.Key;
        return place % 8 == 4
            ? careful with
            {
                Slip = (step, value) =>
                    step.IsKey && step.Skill == mainSkill
                        ? value * Blunders[(step.Index + place) % Blunders.Length]
                        : value,
            }
            : null;
    }
}
