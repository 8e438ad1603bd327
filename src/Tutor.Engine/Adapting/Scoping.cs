using Tutor.Engine.Algebra;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Adapting;

/// <summary>Finds which steps of the sections that are left out the asked ones still stand on.</summary>
internal sealed class Scoping(IReadOnlyList<Line> lines)
{
    private readonly Dictionary<Variable, Line> byVariable = lines.ToDictionary(line => line.Variable);

    /// <summary>A loop's passes are added and removed whole, so each keeps all its steps or none.</summary>
    private readonly List<Pass> repeats =
    [
        .. lines
            .OfType<Gate>()
            .Select(gate => gate.Opens)
            .Concat(lines.OfType<Step>().Select(step => step.Pass?.Next is null ? null : step.Pass))
            .OfType<Pass>()
            .Distinct(),
    ];

    /// <summary>
    /// Sets each step's <see cref="Step.Scope"/>, and marks the givens that only the dropped steps use.
    /// </summary>
    public void LeaveOut(IReadOnlyCollection<string> sections, IReadOnlyList<Given> givens)
    {
        var steps = lines.OfType<Step>().ToList();
        var unasked = steps.FindAll(step =>
            step.Section is { } section && sections.Contains(Adaptation.KeyOf(section))
        );
        var (needed, usedByAny) = (Under(steps.Except(unasked)), Under(steps));
        foreach (var step in unasked)
        {
            step.Scope = needed.Contains(step.Variable) ? StepScope.Supporting : StepScope.LeftOut;
        }

        foreach (var given in givens)
        {
            given.IsLeftOut = usedByAny.Contains(given.Variable) && !needed.Contains(given.Variable);
        }
    }

    private HashSet<Variable> Under(IEnumerable<Step> steps)
    {
        var (found, waiting) = (new HashSet<Variable>(), new Stack<Variable>(steps.Select(step => step.Variable)));
        while (waiting.TryPop(out var variable))
        {
            if (found.Add(variable) && byVariable.TryGetValue(variable, out var line))
            {
                foreach (var input in InputsOf(line))
                {
                    waiting.Push(input);
                }
            }
        }

        return found;
    }

    private IEnumerable<Variable> InputsOf(Line line)
    {
        var step = line as Step;
        IEnumerable<Expr> formulas =
        [
            line.Formula,
            .. step?.Alternatives ?? [],
            .. step?.Rules.Select(rule => rule.Condition) ?? [],
        ];
        var read = formulas
            .SelectMany(formula => formula.SelfAndDescendants())
            .Select(node =>
                node switch
                {
                    Reference reference => reference.Variable,
                    ValueAt point => point.Step,
                    _ => null,
                }
            );
        var companions = repeats.Where(pass => pass.Steps.Contains(step)).SelectMany(pass => pass.Steps);
        return read.Append(line.Gate?.Variable).OfType<Variable>().Concat(companions.Select(other => other.Variable));
    }
}
