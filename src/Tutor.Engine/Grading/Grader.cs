using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Answers;

namespace Tutor.Engine.Grading;

/// <summary>
/// Grades answers as typed. It is a pure function of content, variant and answers, so it can be replayed.
/// </summary>
public static class Grader
{
    public static GradedSheet Grade(
        Variant variant,
        IReadOnlyDictionary<string, string> answers,
        GradingOptions? options = null
    )
    {
        options ??= GradingOptions.Standard;
        var typed = new string?[variant.Sheet.Lines.Count];
        var beyondLoops = new List<string>();
        foreach (var (id, text) in answers)
        {
            if (variant.Sheet.FindStep(id) is { } step)
            {
                typed[step.Index] = TypedText.Clean(text).Length == 0 ? null : text;
            }
            else
            {
                beyondLoops.Add(
                    IsOfLoop(variant.Sheet, id)
                        ? id
                        : throw new BadInputException($"В задаче нет шага «{id}».", $"The task has no step '{id}'.")
                );
            }
        }

        // Each round stops carrying one more value, so there are no more rounds than answers.
        var notCarried = new HashSet<Step>();
        OwnRun run;
        do
        {
            run = new OwnRun(variant, typed, options, notCarried);
        } while (run.Execute() is { } culprit && notCarried.Add(culprit));

        var marks = new DriftJudge(run)
            .Review()
            .ConvertAll(mark => mark.Verdict == Verdict.Wrong && options.NamesSlips ? Explain(run, mark) : mark);
        return new GradedSheet(run, marks, options) { BeyondLoops = beyondLoops };
    }

    private static bool IsOfLoop(Sheet sheet, string id) =>
        id.Split('[') is [var word, [_, .., ']'] indices]
        && indices[..^1].All(symbol => char.IsAsciiDigit(symbol) || symbol == ',')
        && sheet.Steps.Any(step => step.Id.StartsWith(word + "[", StringComparison.Ordinal));

    private static Mark Explain(OwnRun run, Mark mark) =>
        Diagnoser.Explain(run, mark) with
        {
            AssumedPicks =
            [
                .. run.UnansweredUnder(mark.Step, stopsAt: _ => false).Where(step => step.Kind == StepKind.Pick),
            ],
        };
}
