using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

namespace Tutor.Formulas.Answers;

/// <summary>A typed expression, or why there is none.</summary>
/// <param name="Formula">Null where it cannot be read.</param>
/// <param name="Scale">The unit that was typed after it, in units of the field; null where there was none.</param>
/// <param name="Problem">Set where it cannot be read.</param>
public sealed record ExpressionReading(Written? Formula, double? Scale, Reading.Unreadable? Problem);

/// <summary>Reads what a student typed into a field that takes an expression. It never throws.</summary>
public static class ExpressionReader
{
    public static ExpressionReading Read(string typed, Spellings letters, Unit fieldUnit)
    {
        if (TypedLine.Split(typed) is not { Result: var link })
        {
            return Refused(typed.Length > AnswerReader.MaxLength ? Retype.TooLong : Retype.NotOneValue);
        }

        link = letters.HasX ? link : TypedSigns.WithCrossAsTimes(link);

        // A unit is looked for first, since its letters may be the task's symbols too.
        foreach (var gap in Enumerable.Range(1, link.Length - 1).Where(at => link[at] == ' ').TakeLast(3))
        {
            if (
                TypedUnit.Convert(new Reading.Number(1, 1), link[gap..].Trim(), fieldUnit) is Reading.Number scale
                && new WrittenReader(link[..gap].TrimEnd(',', ' '), letters).ReadWhole() is { } measured
            )
            {
                return new ExpressionReading(measured, scale.Value, null);
            }
        }

        var reader = new WrittenReader(link, letters);
        var formula = reader.Read();
        var ending = formula is null ? null : TypedUnit.Convert(new Reading.Number(1, 1), reader.Rest, fieldUnit);
        return (formula, ending) switch
        {
            ({ }, _) when reader.Rest.Length == 0 => new ExpressionReading(formula, null, null),
            ({ }, Reading.Number scale) => new ExpressionReading(formula, scale.Value, null),
            ({ }, Reading.Unreadable { IsWrongDimension: true } unit) when reader.Rest.Length > 1 => Refused(unit),
            _ => Refused(reader.Problem ?? TypedArithmetic.CheckBrackets(link) ?? Retype.BadExpression),
        };
    }

    private static ExpressionReading Refused(Reading.Unreadable problem) => new(null, null, problem);
}
