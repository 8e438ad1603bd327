using System.Globalization;
using Tutor.Engine.Audit;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Load;

internal static class Typing
{
    private const int SlipEvery = 5;

    /// <summary>
    /// A simulated student's checks, without end: the key steps in order, every fifth number wrong at first, and then
    /// the
    /// numbers over again. Each is written otherwise than the step's last answer, so each is graded and stored.
    /// </summary>
    public static IEnumerable<(Step Step, string Typed)> Checks(Variant variant, int student)
    {
        var answers = new SimulatedStudent { Digits = 5, TypesKeyStepsOnly = true }
            .Solve(variant)
            .Select(answer => (Step: variant.Sheet.FindStep(answer.Key)!, Typed: answer.Value))
            .ToList();
        var numbers = answers.Where(answer => answer.Step.Kind == StepKind.Quantity).ToList();
        var rewritten = numbers.Select(answer =>
            (
                answer.Step,
                Typed: answer.Typed.Contains('.', StringComparison.Ordinal)
                    ? answer.Typed.Replace('.', ',')
                    : answer.Typed + ",0"
            )
        );
        return answers
            .Concat(Enumerable.InfiniteSequence(0, 1).SelectMany(round => round % 2 == 0 ? rewritten : numbers))
            .SelectMany(
                (answer, at) =>
                    answer.Step.Kind == StepKind.Quantity && (at + student) % SlipEvery == 0
                        ? [(answer.Step, Slip(answer.Typed)), answer]
                        : new[] { answer }
            );
    }

    private static string Slip(string typed) =>
        Numbers.Plain(
            Numbers.Round((double.Parse(typed.Replace(',', '.'), CultureInfo.InvariantCulture) * 1.37) + 0.001, 4)
        );
}
