using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Working;

/// <summary>A number as it is printed: <paramref name="Figures"/> times ten to the <paramref name="Power"/>.</summary>
internal readonly record struct Numeral(double Figures, int Power)
{
    public double Value => Figures * Math.Pow(10, Power);

    /// <summary>
    /// Whole figures are all kept, as on paper. Very large and very small numbers get a power of ten.
    /// </summary>
    public static Numeral Of(double value, int digits)
    {
        var order = Numbers.Order(value);
        var power =
            order is >= 6 or < -4 || (order == 5 && Numbers.Round(value, 3) == Numbers.Clean(value)) ? order : 0;
        return new Numeral(Numbers.Round(value / Math.Pow(10, power), Math.Max(digits, order - power + 1)), power);
    }

    public static string WithUnit(double value, Unit unit, Language language, int digits) =>
        !double.IsFinite(value) ? "?" : Of(value, digits).ToTex(language) + Tex.UnitAfterNumber(unit, language);

    public string ToTex(Language language) =>
        Numbers.Show(Figures, language, 12).Replace('−', '-')
        + (Power == 0 ? "" : $@"\cdot 10^{{{Numbers.Plain(Power)}}}");
}
