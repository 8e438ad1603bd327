using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Working;

/// <summary>How a written result stands to what its arithmetic gives.</summary>
internal enum Agreement
{
    /// <summary>It is the result, rounded to three digits or more.</summary>
    Equal,

    /// <summary>It differs by no more than rounding of the numbers put in would explain.</summary>
    Near,
    None,
}

internal static class Agreements
{
    private const double UnseenShare = 1e-4;
    private const double NearShare = 0.005;
    private static readonly int[] Roundings = [3, 4];

    /// <summary>Both values are in SI. Arithmetic that gives no number contradicts nothing.</summary>
    public static Agreement Between(double computed, double written, Unit unit)
    {
        var gap = Math.Abs(written - computed);
        var isRounded = Roundings.Any(digits =>
            Function.AreEqual(Numbers.Round(unit.FromSi(computed), digits), unit.FromSi(written))
        );
        if (!double.IsFinite(gap) || isRounded || gap <= UnseenShare * Math.Abs(computed))
        {
            return Agreement.Equal;
        }

        return gap <= NearShare * Math.Abs(computed) ? Agreement.Near : Agreement.None;
    }
}
