using System.Globalization;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Slips in writing a right result down: digits that change places, and rounding that is too coarse.</summary>
internal static class WritingSlips
{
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
            var written = Math.Abs(Numbers.Round(right, digits))
                .ToString($"E{digits - 1}", CultureInfo.InvariantCulture)
                .Replace(".", "", StringComparison.Ordinal);
            var scale = Math.Sign(right) * Math.Pow(10, Numbers.Order(Numbers.Round(right, digits)) - digits + 1);
            for (var at = 0; at + 1 < digits; at++)
            {
                var swapped = written[..digits].ToCharArray();
                (swapped[at], swapped[at + 1]) = (swapped[at + 1], swapped[at]);
                working.Gives(
                    unit.ToSi(double.Parse(swapped, CultureInfo.InvariantCulture) * scale),
                    digits == 2 ? 0.7 : 2,
                    SlipKind.Transposed
                );
            }
        }

        if (typedDigits <= 2)
        {
            var second = Math.Pow(10, Numbers.Order(right) - 1);
            working.Gives(unit.ToSi(Numbers.Round(right, 1)), 6, SlipKind.CoarseRounding);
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
                1,
                SlipKind.CoarseRounding,
                symbol.Symbol
            );
        }
    }
}
