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

        return new Prose(
            string.Concat(
                shown
                    .OrderBy(step => step.Index)
                    .Select(step =>
                        $"- {step.Label.In(language)}{(step.Label.In(language).EndsWith('?') ? "" : ":")} "
                        + $"{ValueCommands.Equation(step.Variable.Symbol, solution.ValueOf(step), language)}\n"
                    )
            )
        );
    }
}
