using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;

namespace Tutor.Rendering.Tasks;

/// <summary>The conclusion of a task that has none of its own.</summary>
internal static class Summary
{
    private const int LastResults = 3;

    public static Prose Of(Solution solution, Language language)
    {
        var steps = solution.Steps.Where(step => step.IsKey || step.IsRequired).ToList();

        // Of a repeat, only the last pass is a result.
        steps.RemoveAll(step => step.Pass?.Next is { Steps: var later } && later.Any(solution.Reaches));
        var shown = steps
            .Where(step => step.Kind == StepKind.Pick || step.IsRequired || step.IsCompared)
            .Union(steps.TakeLast(LastResults));
        if (solution.Sheet.Scheme is not null)
        {
            shown = steps.Where(step =>
                SchemeSteps.IsResult(step)
                || step.IsRequired
                || (step.Kind == StepKind.Pick && !SchemeSteps.IsArrow(step))
            );
        }

        var listed = shown.OrderBy(step => step.Index).ToList();
        var namesakes = listed.ToLookup(step => step.Label);
        return new Prose(string.Concat(listed.Select(Line)));

        string Line(Step step)
        {
            var label = step.Label.In(language);
            var place = PlaceAmong([.. namesakes[step.Label]], step) is { } title ? $"{title.In(language)}. " : "";
            return $"- {place}{label}{(label.EndsWith('?') ? "" : ":")} "
                + $"{ValueCommands.Equation(step.Variable.Symbol, solution.ValueOf(step), language)}\n";
        }
    }

    /// <summary>The title that tells a step from others with its label, such as the number of a panel.</summary>
    private static Text? PlaceAmong(List<Step> namesakes, Step step) =>
        namesakes.Exists(other => other.Pass?.Title != step.Pass?.Title) ? step.Pass?.Title ?? step.Section?.Title
        : namesakes.Exists(other => other.Section != step.Section) ? step.Section?.Title
        : null;
}
