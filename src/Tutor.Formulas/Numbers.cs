using System.Globalization;

namespace Tutor.Formulas;

/// <summary>Rounding and writing of numbers, never in the thread's culture.</summary>
public static class Numbers
{
    private const int CleanDigits = 12;

    private const int MaxTabledOrder = 40;

    private static readonly double[] Tens = TableOfTens();

    /// <summary>Exactly what <see cref="Math.Pow"/> gives, from a table: every rounding asks for one.</summary>
    public static double TenTo(int order) =>
        order is >= -MaxTabledOrder and <= MaxTabledOrder ? Tens[order + MaxTabledOrder] : Math.Pow(10, order);

    /// <summary>The power of ten of the leading digit.</summary>
    public static int Order(double value) => value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-13);

    /// <summary>Rounds to significant digits, halves away from zero as on paper.</summary>
    public static double Round(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value + 0.0;
        }

        var shift = digits - 1 - Order(value);
        var scale = TenTo(Math.Min(Math.Abs(shift), 300));
        var scaled = shift >= 0 ? value * scale : value / scale;
        var rounded = Math.Round(scaled * (1 + 1e-14), MidpointRounding.AwayFromZero);
        return shift >= 0 ? rounded / scale : rounded * scale;
    }

    /// <summary>Drops the tail that binary arithmetic leaves, so that 0.1 + 0.2 is 0.3.</summary>
    public static double Clean(double value) => Round(value, CleanDigits);

    /// <summary>The form for files and JSON: a decimal point, and an exponent only at extreme sizes.</summary>
    public static string Plain(double value)
    {
        var clean = Clean(value);
        if (Math.Abs(clean) is >= 1e-4 and < 1e15)
        {
            // Here the shortest form is the same, and is written several times faster than a custom format.
            return clean.ToString(CultureInfo.InvariantCulture);
        }

        var isModerate = clean == 0 || Math.Abs(clean) is >= 1e-9 and < 1e15;
        return clean.ToString(isModerate ? "0.#####################" : "0.###########e0", CultureInfo.InvariantCulture);
    }

    /// <summary>The form for people: a true minus, and a decimal comma in Russian. Whole digits are all kept.</summary>
    public static string Show(double value, Language language, int digits = 4)
    {
        var text = Plain(Round(value, Math.Clamp(Order(value) + 1, digits, Math.Max(digits, CleanDigits))))
            .Replace('-', '−');
        return language == Language.Ru ? text.Replace('.', ',') : text;
    }

    private static double[] TableOfTens()
    {
        var tens = new double[(2 * MaxTabledOrder) + 1];
        for (var at = 0; at < tens.Length; at++)
        {
            tens[at] = Math.Pow(10, at - MaxTabledOrder);
        }

        return tens;
    }
}
