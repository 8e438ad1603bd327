using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Content.Yaml;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>A coordinate, magnitude, angle or rigidity of a scheme: a number, or a formula of the givens.</summary>
/// <param name="Formula">In the sheet language.</param>
/// <param name="Unit">The unit of a bare number.</param>
/// <param name="Number">In SI; null for a formula.</param>
/// <param name="Place">Where it is written.</param>
internal sealed partial record Size(string Formula, Unit Unit, double? Number, Place Place)
{
    private const double Largest = 1e15;

    public static Size Of(double number, Unit unit, Place place) =>
        new($"{Numbers.Plain(number)} [{unit.Code}]", unit, unit.ToSi(number), place);

    public static Size Read(YamlValue field, string unitCode)
    {
        var unit = new YamlValue(field.Place, unitCode).AsUnit();
        var number = field.NumberOrNull ?? WithUnit(field, unit);
        return number switch
        {
            null => new Size(field.Scalar, unit, null, field.Place),
            > -Largest and < Largest => Of(number.Value, unit, field.Place),
            _ => throw field.Fault("Число слишком велико.", "The number is too large."),
        };
    }

    /// <summary>A number with its unit, as a person types it; null where the text is a formula.</summary>
    private static double? WithUnit(YamlValue field, Unit unit)
    {
        if (NumberAndUnit().Match(field.Scalar) is not { Success: true } match)
        {
            return null;
        }

        if (Unit.FromCode(match.Groups[2].Value) is not { } written)
        {
            return (AnswerReader.Read(field.Scalar, unit) as Formulas.Answers.Reading.Number)?.Value;
        }

        var number = double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return written.Dimension == unit.Dimension
            ? unit.FromSi(written.ToSi(number))
            : throw field.Fault(
                $"«{field.Scalar}»: здесь нужна величина в {unit.Show(Language.Ru)}.",
                $"'{field.Scalar}': a value in {unit.Code} is needed here."
            );
    }

    [GeneratedRegex(
        @"^\s*(-?[0-9]{1,20}(?:[.,][0-9]{1,20})?(?:[eE][+-]?[0-9]{1,2})?)\s*((?:[\p{L}°][\p{L}0-9*/^·²]*)?)\s*\z"
    )]
    private static partial Regex NumberAndUnit();
}
