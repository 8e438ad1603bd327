using System.Runtime.CompilerServices;
using BitFaster.Caching.Lru;
using Tutor.Engine.Audit;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>Finds the steps of a variant for which three digits will not do, so that its sheet can say so.</summary>
public static class Precision
{
    public const int UsualDigits = 3;
    private const int MostDigits = 8;
    private const int MostTrials = 12;
    private const int MostVariantsKept = 2000;

    // Roundings seldom all lie at their worst and pull one way, so they are added as squares, with this margin.
    private const double Margin = 1.5;

    // Every check of a step shows the advice again.
    private static readonly ConditionalWeakTable<Sheet, ConcurrentLru<string, Dictionary<Step, int>>> Known = [];

    /// <summary>The significant digits to keep, for each step that needs more than <see cref="UsualDigits"/>.</summary>
    public static IReadOnlyDictionary<Step, int> DigitsFor(Variant variant) =>
        Known.GetValue(variant.Sheet, _ => new(MostVariantsKept)).GetOrAdd(variant.Key, _ => Find(variant));

    private static Dictionary<Step, int> Find(Variant variant)
    {
        var (sheet, exact) = (variant.Sheet, Calculator.Solve(variant));
        var lines = sheet.Lines.Where(line => exact.Reached[line.Variable.Slot] && !line.IsDecision).ToList();
        var (digits, limit) = (new Dictionary<Step, int>(), new DriftLimit(sheet, exact));
        var errors = ErrorsOfRounding(lines, exact);
        foreach (var (result, sources) in errors)
        {
            Refine(digits, sources, limit.Of(result, result.Tolerance ?? sheet.Tolerance ?? 0) / Margin);
        }

        // The estimate is linear and statistical. Working the variant with these digits settles it.
        var trials = 0;
        while (trials++ < MostTrials && CoarseSteps(variant, exact, digits) is [_, ..] coarse)
        {
            coarse.ForEach(step => digits[step] = Math.Min(MostDigits, DigitsOf(step, digits) + 1));
        }

        return digits;
    }

    /// <summary>For each result, how far half a unit in the third digit of each earlier step would move it.</summary>
    private static Dictionary<Step, List<Source>> ErrorsOfRounding(List<Line> lines, Frame exact)
    {
        var errors = new Dictionary<Step, List<Source>>();
        var reads = lines.ConvertAll(line => SlotsReadBy(line, exact));
        foreach (var (at, line) in lines.Index())
        {
            if (
                line is not Step source
                || HalfUnitOf(source, exact, isDisturbed: errors.ContainsKey(source)) is not { } half
            )
            {
                continue;
            }

            var frame = exact.Copy();
            var isMoved = new bool[frame.Values.Length];
            frame.Values[source.Variable.Slot] += half;
            isMoved[source.Variable.Slot] = true;
            for (var next = at + 1; next < lines.Count; next++)
            {
                if (!Array.Exists(reads[next], read => isMoved[read]))
                {
                    continue;
                }

                var slot = lines[next].Variable.Slot;
                (frame.Values[slot], isMoved[slot]) = (lines[next].Formula.Evaluate(frame), true);
                if (
                    lines[next] is Step result
                    && Math.Abs(frame.Values[slot] - exact.Values[slot]) is > 0 and var error
                )
                {
                    errors.TryAdd(result, []);
                    errors[result].Add(new Source(source, error));
                }
            }
        }

        return errors;
    }

    /// <summary>Null for a value that has no more than three digits, and that no earlier rounding disturbs.</summary>
    private static double? HalfUnitOf(Step step, Frame exact, bool isDisturbed)
    {
        var value = step.Unit.FromSi(exact.Values[step.Variable.Slot]);
        var isRound = !isDisturbed && Function.AreEqual(value, Numbers.Round(value, UsualDigits));
        return isRound || value == 0 || !double.IsFinite(value)
            ? null
            : step.Unit.ToSi(Math.Pow(10, Numbers.Order(value) + 1 - UsualDigits) / 2);
    }

    private static int[] SlotsReadBy(Line line, Frame frame)
    {
        var reads = frame.Reads = [];
        line.Formula.Evaluate(frame);
        frame.Reads = null;
        return [.. reads.Distinct()];
    }

    /// <summary>Adds a digit to the worst source until a result's error is within its limit.</summary>
    private static void Refine(Dictionary<Step, int> digits, List<Source> sources, double limit)
    {
        while (
            Math.Sqrt(sources.Sum(source => Math.Pow(ErrorOf(source), 2))) > limit
            && sources.MaxBy(ErrorOf) is { Step: var worst }
            && DigitsOf(worst, digits) < MostDigits
        )
        {
            digits[worst] = DigitsOf(worst, digits) + 1;
        }

        double ErrorOf(Source source) => source.Error * Math.Pow(10, UsualDigits - DigitsOf(source.Step, digits));
    }

    /// <summary>
    /// A true zero has no digits to keep: what rounding leaves of it never vanishes, however many there are.
    /// </summary>
    private static List<Step> CoarseSteps(Variant variant, Frame exact, Dictionary<Step, int> digits) =>
        [
            .. Grader
                .Grade(
                    variant,
                    new SimulatedStudent { MoreDigits = digits }.Solve(variant),
                    new() { NamesSlips = false }
                )
                .Marks.Where(mark => mark.NeedsMoreDigits && exact.Values[mark.Step.Variable.Slot] != 0)
                .Select(mark => mark.Step),
        ];

    private static int DigitsOf(Step step, Dictionary<Step, int> digits) => digits.GetValueOrDefault(step, UsualDigits);

    private sealed record Source(Step Step, double Error);
}
