using System.Numerics;

namespace Tutor.Engine.Schemes.Algebra;

/// <summary>A name, a number, a call or a sum in brackets, to a whole power.</summary>
internal readonly record struct Factor(string Text, int Power = 1)
{
    /// <summary>Set on a sum.</summary>
    public List<Sym>? Terms { get; init; }

    public bool IsCall { get; init; }

    public bool HasUnit { get; init; }

    /// <summary>Without the sign of its power. In 2 m^2 the power would belong to the unit.</summary>
    public override string ToString() =>
        Math.Abs(Power) switch
        {
            1 => Text,
            var power => HasUnit ? $"({Text})^{power}" : $"{Text}^{power}",
        };
}

/// <summary>
/// A fraction times factors, kept as it is written on paper: q·a·a/2 is qa²/2, and functions go last.
/// </summary>
internal sealed class Product(long above, long below, Factor[] factors)
{
    private bool IsOne => above == 1 && below == 1 && factors.Length == 0;

    private long Above => above;

    private long Below => below;

    private Factor[] Factors => factors;

    /// <summary>The one factor that it is, if it is no more.</summary>
    public Factor? Alone => above == 1 && below == 1 && factors is [{ Power: 1 } alone] ? alone : null;

    public string Text => field ??= Alone?.Text ?? Write();

    public static Product Of(Factor factor) => new(1, 1, [factor]);

    /// <param name="other">The other factors.</param>
    /// <param name="power">1 to multiply, −1 to divide.</param>
    public Product Times(Product other, int power)
    {
        // Most products are by a sign alone.
        if (other.IsOne || (IsOne && power > 0))
        {
            return other.IsOne ? this : other;
        }

        var all = new List<Factor>(factors.Length + other.Factors.Length);
        all.AddRange(factors);
        foreach (var factor in other.Factors)
        {
            var at = all.FindIndex(known => known.Text == factor.Text);
            var raised = factor with { Power = (power * factor.Power) + (at < 0 ? 0 : all[at].Power) };
            if (at < 0)
            {
                all.Add(raised);
            }
            else
            {
                all[at] = raised;
            }
        }

        all.RemoveAll(factor => factor.Power == 0);
        var (top, bottom) =
            power > 0 ? (above * other.Above, below * other.Below) : (above * other.Below, below * other.Above);
        var common = (long)BigInteger.GreatestCommonDivisor(top, bottom);
        return new Product(top / common, bottom / common, [.. all]);
    }

    private string Write()
    {
        var (top, bottom) = (Side(above, 1), Side(below, -1));
        var numerator = top.Count == 0 ? "1" : string.Join(" * ", top);
        return bottom switch
        {
            [] => numerator,
            [var one] => $"{numerator} / {one}",
            _ => $"{numerator} / ({string.Join(" * ", bottom)})",
        };
    }

    private List<string> Side(long number, int sign) =>
        [
            .. number == 1 ? [] : (string[])[$"{number}"],
            .. factors.Where(one => Math.Sign(one.Power) == sign).OrderBy(one => one.IsCall).Select(one => $"{one}"),
        ];
}
