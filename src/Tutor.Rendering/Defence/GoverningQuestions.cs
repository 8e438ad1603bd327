using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Rendering.Defence;

/// <summary>"Which of your sections governs?", and "Which of your checks has the least reserve?"</summary>
internal static class GoverningQuestions
{
    private const int FewestChoices = 3;

    /// <summary>Rivals are further apart than this, so that no rounding can swap them.</summary>
    private const double Clear = 0.04;

    public static IEnumerable<OwnQuestion> Of(OwnWork work) =>
        work.Quantities.Select(step => DecidingInput(work, step)).Append(TightestCheck(work)).OfType<OwnQuestion>();

    /// <summary>
    /// Of the like values that a step reads, one alone moves it: the step takes the largest or the least.
    /// </summary>
    private static OwnQuestion? DecidingInput(OwnWork work, Step step)
    {
        var (inputs, helpers) = ReadBy(work, step);
        foreach (var rivals in work.Quantities.Where(inputs.Contains).GroupBy(input => input.Unit.Dimension))
        {
            var deciding = rivals.Where(rival => Moves(work, step, rival, helpers)).ToList();
            if (deciding is not [var winner, ..])
            {
                continue;
            }

            // The two ends of a diagram's segments meet in one ordinate, and either may be named.
            bool IsLevel(Step rival) => Math.Abs(Math.Abs(work[rival.Variable] / work[winner.Variable]) - 1) < Clear;
            var losers = rivals.Where(rival => !IsLevel(rival)).Select(work.NameOf).Distinct().ToList();
            if (
                deciding.TrueForAll(IsLevel)
                && losers.Count + 1 >= FewestChoices
                && !losers.Contains(work.NameOf(winner))
            )
            {
                var (result, cause) = (work.NameOf(step), work.Quote(winner));
                return Word(
                    step,
                    new(
                        $"Какая из этих величин в вашем варианте определяет результат «{result.Ru}»?",
                        $"In your variant, which of these values decides the result “{result.En}”?"
                    ),
                    work.NameOf(winner),
                    losers,
                    new(
                        $"В вашем варианте результат определяет «{cause.Ru}»; "
                            + "от малого изменения остальных он не меняется.",
                        $"In your variant it is decided by “{cause.En}”; "
                            + "a small change in the others leaves it as it is."
                    )
                );
            }
        }

        return null;
    }

    /// <summary>The steps that a formula reads, and in order the unasked values through which it does.</summary>
    private static (HashSet<Step> Inputs, List<Helper> Helpers) ReadBy(OwnWork work, Step step)
    {
        var (frame, found, waiting) = (work.NewFrame(), new HashSet<Line>(), new Queue<Line>([step]));
        while (waiting.TryDequeue(out var line))
        {
            frame.Reads = [];
            line.Formula.Evaluate(frame);
            foreach (var read in frame.Reads.Select(work.Sheet.LineAt).OfType<Line>().Where(found.Add).OfType<Helper>())
            {
                waiting.Enqueue(read);
            }
        }

        return ([.. found.OfType<Step>()], [.. found.OfType<Helper>().OrderBy(helper => helper.Index)]);
    }

    private static bool Moves(OwnWork work, Step step, Step input, List<Helper> helpers) =>
        ((double[])[1 - (Clear / 2), 1 + (Clear / 2)]).Any(factor =>
        {
            var frame = work.NewFrame();
            frame.Set(input.Variable, factor * work[input.Variable]);
            helpers.ForEach(helper => Calculator.Run(work.Sheet, helper, frame));
            return !Function.AreEqual(step.Formula.Evaluate(frame), work[step.Variable]);
        });

    /// <summary>Among the passed final checks that are each one inequality.</summary>
    private static OwnQuestion? TightestCheck(OwnWork work)
    {
        var frame = work.NewFrame();
        var checks = work
            .Sheet.Steps.Where(step => step.IsRequired && work.IsRight(step) && work[step.Variable] == 1)
            .Select(step => (Step: step, Usage: UsageOf(step.Formula, frame)))
            .Where(check => check.Usage > 0)
            .OrderByDescending(check => check.Usage)
            .ToList();
        if (checks is not [var (tightest, usage), ..])
        {
            return null;
        }

        var name = work.LabelOf(tightest);
        var close = checks.Where(check => check.Usage > usage - Clear).Select(check => work.LabelOf(check.Step));
        var losers = checks.Select(check => work.LabelOf(check.Step)).Except(close).ToList();
        var percent = Math.Round(100 * usage);
        return losers.Count + 1 < FewestChoices
            ? null
            : Word(
                tightest,
                new(
                    "В какой из этих ваших проверок наименьший запас, в процентах?",
                    "Which of these checks of yours has the least reserve, in per cent?"
                ),
                name,
                losers,
                new(
                    $"Ближе всех к пределу проверка «{name.Ru}»: в ней использовано {percent} %.",
                    $"The check “{name.En}” is nearest to its limit, with {percent} % used."
                )
            );
    }

    /// <summary>The lesser side of an inequality over the greater; zero where the formula is something else.</summary>
    private static double UsageOf(Expr formula, Frame frame)
    {
        if (formula is not Operation { Function.IsOrdering: true, Operands: [var left, var right] })
        {
            return 0;
        }

        var (a, b) = (left.Evaluate(frame), right.Evaluate(frame));
        return a > 0 && b > 0 ? Math.Min(a, b) / Math.Max(a, b) : 0;
    }

    private static OwnQuestion Word(Step step, Text ask, Text right, List<Text> wrong, Text why) =>
        new(step, "governing", new(ask, [new(right, null), .. wrong.Select(say => new Choice(say, why))]));
}
