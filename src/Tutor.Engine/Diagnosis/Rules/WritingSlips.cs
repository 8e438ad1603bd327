using System.Globalization;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Slips in writing a right result down: digits that change places, and rounding that is too coarse.</summary>
internal static class WritingSlips
{
    private const double Slack = 0.002;

    // Nobody writes 200 for 176.
    private const double FarthestRounding = 0.1;

    public static void Suggest(Working working, int typedDigits)
    {
        var (unit, right) = (working.Unit, working.Unit.FromSi(working.Root.Value));
        if (right == 0 || !double.IsFinite(right))
        {
            return;
        }

        // A typed 320 may stand for a right 302.
        for (var digits = Math.Clamp(typedDigits, 2, 7); digits <= Math.Max(typedDigits, 3) && digits <= 7; digits++)
        {
            OfSwaps(working, Numbers.Round(right, digits), digits, digits == 2 ? 0.7 : 2.5);

            // The student's own result may differ in its last digit.
            var near = ((double[])[1 - Slack, 1 + Slack]).Select(factor => Numbers.Round(right * factor, digits));
            foreach (var other in near.Where(other => digits is 3 or 4 && other != Numbers.Round(right, digits)))
            {
                OfSwaps(working, other, digits, 1);
            }
        }

        // A number that is read from a table is copied, not rounded.
        if (working.Root.Cell is not null)
        {
            return;
        }

        if (typedDigits <= 2)
        {
            var second = Math.Pow(10, Numbers.Order(right) - 1);
            var isNear = Math.Abs((Numbers.Round(right, 1) / right) - 1) < FarthestRounding;
            working.Gives(unit.ToSi(Numbers.Round(right, 1)), isNear ? 6 : 1, SlipKind.CoarseRounding);
            working.Gives(unit.ToSi(Math.Truncate(right / second) * second), 3, SlipKind.CoarseRounding);
            working.Gives(
                unit.ToSi((Math.Truncate(right / second) + Math.Sign(right)) * second),
                2,
                SlipKind.CoarseRounding
            );
        }

        foreach (
            var symbol in working.Symbols.Where(symbol =>
                symbol.Unit is not null && working.Sheet.LineOf(symbol.Variable!) is not null
            )
        )
        {
            var rounded = Number(
                symbol.Unit!.ToSi(Numbers.Round(symbol.Unit.FromSi(symbol.Value), 2)),
                symbol.Dimension
            );
            working.Changes(
                part => part is Term.Known known && known.Variable == symbol.Variable ? rounded : null,
                0.5,
                SlipKind.CoarseRounding,
                symbol.Symbol
            );
        }
    }

    private static void OfSwaps(Working working, double meant, int digits, double weight)
    {
        var written = Math.Abs(meant)
            .ToString($"E{digits - 1}", CultureInfo.InvariantCulture)
            .Replace(".", "", StringComparison.Ordinal);
        var scale = Math.Sign(meant) * Math.Pow(10, Numbers.Order(meant) - digits + 1);
        for (var at = 0; at + 1 < digits; at++)
        {
            var swapped = written[..digits].ToCharArray();
            (swapped[at], swapped[at + 1]) = (swapped[at + 1], swapped[at]);
            var value = working.Unit.ToSi(double.Parse(swapped, CultureInfo.InvariantCulture) * scale);
            working.Gives(value, weight, SlipKind.Transposed);
        }
    }
}
