using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Rendering.Defence;

/// <summary>
/// "The span doubles; what happens to your deflection?" The sheet is solved again, and a result is asked about only
/// where its change can be reasoned out: it follows a power of the given, or a straight line in it.
/// </summary>
internal static class WhatIfQuestions
{
    private const double Exactly = 1e-6;

    /// <summary>A sum of terms can be followed in the head through this many results, and no further.</summary>
    private const int ReachOfTrends = 3;

    /// <summary>Factors on the way to doubling, which tell a law from a coincidence.</summary>
    private static readonly double[] Probes = [1.01, 1.5];

    private static readonly Text Unchanged = new("Не изменится", "It stays the same");

    private static readonly (double Power, Text Say)[] Powers =
    [
        (-4, new("Уменьшится в 16 раз", "It is divided by 16")),
        (-3, new("Уменьшится в 8 раз", "It is divided by 8")),
        (-2, new("Уменьшится в 4 раза", "It is divided by 4")),
        (-1, new("Уменьшится в 2 раза", "It is divided by 2")),
        (-0.5, new(@"Уменьшится в $\sqrt{2}$ раза", @"It is divided by $\sqrt{2}$")),
        (-1.0 / 3, new(@"Уменьшится в $\sqrt[3]{2}$ раза", @"It is divided by $\sqrt[3]{2}$")),
        (0, Unchanged),
        (1.0 / 3, new(@"Вырастет в $\sqrt[3]{2}$ раза", @"It is multiplied by $\sqrt[3]{2}$")),
        (0.5, new(@"Вырастет в $\sqrt{2}$ раза", @"It is multiplied by $\sqrt{2}$")),
        (1, new("Вырастет в 2 раза", "It is multiplied by 2")),
        (2, new("Вырастет в 4 раза", "It is multiplied by 4")),
        (3, new("Вырастет в 8 раз", "It is multiplied by 8")),
        (4, new("Вырастет в 16 раз", "It is multiplied by 16")),
    ];

    /// <summary>The gaps between the ranges keep a right estimate from falling on the wrong side.</summary>
    private static readonly (double Least, double Most, Text Say)[] Trends =
    [
        (0.1, 0.85, new("Уменьшится", "It falls")),
        (1.15, 1.75, new("Вырастет меньше чем вдвое", "It grows, but less than doubles")),
        (2.3, double.PositiveInfinity, new("Вырастет больше чем вдвое", "It more than doubles")),
    ];

    public static IEnumerable<OwnQuestion> Of(OwnWork work) => Changes(work).SelectMany(change => Of(work, change));

    /// <summary>Each number alone, angles apart, and all the loads together.</summary>
    private static IEnumerable<Change> Changes(OwnWork work)
    {
        var numbers = work
            .Data.Where(item => item.Value is Value.Quantity { Number: not 0, Unit.IsAngle: false })
            .ToList();
        foreach (var (given, value) in numbers)
        {
            var quoted = OwnWork.Quote(given.Label, given.Variable, value);
            yield return new([given], new($"Удвоим величину «{quoted.Ru}».", $"Double the given “{quoted.En}”."));
        }

        var loads = numbers.Select(item => item.Given).Where(IsLoad).ToList();
        if (loads.Count > 1 && loads.TrueForAll(load => load.Variable.Symbol is not null))
        {
            var list = OwnWork.Compose(language =>
                string.Join(", ", loads.Select(load => $"${load.Variable.Symbol!.In(language)}$"))
            );
            yield return new(loads, new($"Удвоим одновременно {list.Ru}.", $"Double {list.En} together."));
        }
    }

    private static bool IsLoad(Given given) =>
        given.Variable.Sort.Dimension is { ForcePower: 1, LengthPower: >= -1 and <= 1, TimePower: 0 };

    private static IEnumerable<OwnQuestion> Of(OwnWork work, Change change)
    {
        var runs = Probes.Append(2).Select(factor => work.Rerun(change.Givens, factor)).OfType<Frame>().ToList();
        if (runs.Count <= Probes.Length)
        {
            yield break;
        }

        // A pure number may be a count or an index, so only a result that is a power of it is asked about.
        var isMeasured = change.Givens[0].Variable.Sort.Dimension != default;
        var changed = 0;
        foreach (var step in work.Quantities)
        {
            var ratios = runs.ConvertAll(run => run.Values[step.Variable.Slot] / work[step.Variable]);
            var isChanged = Math.Abs(ratios[^1] - 1) > Exactly;
            changed += isChanged ? 1 : 0;

            // That a result stays the same is worth asking only after the given has changed an earlier one.
            var isWorthAsking = isChanged || (isMeasured && changed > 0);
            var isNear = isMeasured && changed <= ReachOfTrends;
            if (isWorthAsking && (AsPower(ratios) ?? (isNear ? AsTrend(ratios) : null)) is { } answer)
            {
                yield return new(step, answer.Right.En, Word(work, change, step, answer, ratios[^1]));
            }
        }
    }

    private static Answer? AsPower(List<double> ratios)
    {
        var found = Array.FindIndex(Powers, law => Follows(ratios, factor => Math.Pow(factor, law.Power)));
        if (found < 0)
        {
            return null;
        }

        // A cube root among the wrong choices would be no temptation, unless the right one is a root too.
        var power = Powers[found].Power;
        var others = Powers.Where(law =>
            law.Power != power
            && Math.Abs(law.Power - power) <= 3
            && (double.IsInteger(2 * law.Power) || !double.IsInteger(power))
        );
        return new(Powers[found].Say, [.. others.Select(law => law.Say)]);
    }

    private static Answer? AsTrend(List<double> ratios)
    {
        var isStraight = Follows(ratios, factor => 1 + ((ratios[^1] - 1) * (factor - 1)));
        var found = Array.FindIndex(Trends, trend => ratios[^1] > trend.Least && ratios[^1] < trend.Most);
        return isStraight && found >= 0
            ? new(Trends[found].Say, [Unchanged, .. Trends.Where((_, at) => at != found).Select(trend => trend.Say)])
            : null;
    }

    private static bool Follows(List<double> ratios, Func<double, double> law) =>
        Probes.Append(2).Zip(ratios).All(probe => Math.Abs(probe.Second - law(probe.First)) < Exactly);

    private static Question Word(OwnWork work, Change change, Step step, Answer answer, double ratio)
    {
        var (result, value) = (work.Quote(step), work[step.Variable]);
        var hasPicks = work.Sheet.Steps.Any(one => one.Kind == StepKind.Pick && one.Index < step.Index);
        var kept = hasPicks
            ? new Text(
                "Остальные данные и всё, что вы приняли, прежние.",
                "The other data, and all that you adopted, stay."
            )
            : new Text("Остальные данные прежние.", "The other data stay.");
        var what =
            value < 0
                ? new Text("модулем вашего результата", "the magnitude of your result")
                : new Text("вашим результатом", "your result");
        var ask = new Text(
            $"{change.Words.Ru} {kept.Ru} Что станет с {what.Ru} «{result.Ru}»?",
            $"{change.Words.En} {kept.En} What happens to {what.En} “{result.En}”?"
        );

        var times = OwnWork.Compose(language => Numbers.Show(ratio, language, 3));
        var why =
            answer.Right == Unchanged
                ? new Text(
                    "Пройдите по своим формулам: при этих условиях удвоенное в результат не входит или сокращается.",
                    "Follow your own formulas: under these terms what was doubled does not enter the result, "
                        + "or cancels."
                )
                : new Text(
                    $"Пересчёт по формулам вашего листа даёт прежний результат, умноженный на {times.Ru}.",
                    $"Worked again by the formulas of your sheet, the result is the old one times {times.En}."
                );
        return new(ask, [new(answer.Right, null), .. answer.Wrong.Select(say => new Choice(say, why))]);
    }

    private sealed record Change(IReadOnlyList<Given> Givens, Text Words);

    private sealed record Answer(Text Right, IReadOnlyList<Text> Wrong);
}
