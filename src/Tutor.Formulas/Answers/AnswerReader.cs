using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Answers;

/// <summary>
/// Reads what a student typed into a numeric field. It never guesses and never throws; see docs/answers.md.
/// </summary>
public static partial class AnswerReader
{
    public const int MaxLength = 500;

    /// <summary>How deep brackets may nest.</summary>
    public const int MaxDepth = 20;

    public static Reading Read(string typed, Unit fieldUnit)
    {
        if (typed.Length > MaxLength)
        {
            return Retype.TooLong;
        }

        if (ReadPlain(typed, fieldUnit) is { } plain)
        {
            return plain;
        }

        var text = TypedSigns.Unify(TypedText.Clean(typed), fieldUnit.IsAngle);
        text = FinalStop().Replace(LeadingName().Replace(text, ""), "").Trim();
        var reading = FindFault(text)
            ?? (text.AsSpan().ContainsAny('\'', '"') ? ReadMinutes(text, fieldUnit) : ReadQuantity(text, fieldUnit));
        return reading switch
        {
            Reading.Number { Value: 0 } zero => zero with { Value = 0 },
            Reading.Number number when Math.Abs(number.Value) is not (> 1e-200 and < 1e200) => Retype.NoValue,
            _ => reading,
        };
    }

    /// <summary>
    /// A short cut for nearly every answer and stored given, since a sheet's are all read again at each check.
    /// </summary>
    private static Reading.Number? ReadPlain(string typed, Unit field)
    {
        var space = typed.IndexOf(' ', StringComparison.Ordinal);
        var number = (
            space > 0 && field.Parts.Count > 0 && typed.AsSpan(space + 1).SequenceEqual(field.Code)
                ? typed[..space]
                : typed
        ).Replace(',', '.');
        return
            PlainDecimal().IsMatch(number) && double.Parse(number, CultureInfo.InvariantCulture) is not 0 and var value
            ? new Reading.Number(value, TypedArithmetic.DigitsIn(number))
            : null;
    }

    private static Reading.Unreadable? FindFault(string text) =>
        text switch
        {
            "" => Retype.Empty,
            _ when text.Contains('∞', StringComparison.Ordinal) => Retype.NoValue,
            _ when text.Any("±∓<>≤≥≠÷…".Contains) => Retype.NotOneValue,
            _ when text.Contains(';', StringComparison.Ordinal) => Retype.SeveralValues,
            _ when text.AsSpan().ContainsAny('=', '≈') => Retype.Equation,
            _ when LetterAmongDigits().IsMatch(text) => Retype.LetterAmongDigits,
            _ => null,
        };

    private static Reading ReadQuantity(string text, Unit field)
    {
        text = field.Parts.Count == 0 ? UnitOne().Replace(text, "") : text;
        var end = Arithmetic().Match(text).Length;
        if (end < text.Length)
        {
            end = UnitOpening().Match(text[..end]).Index;
        }

        var (value, unit) = (text[..end].Trim(), text[end..].TrimStart(' ', '*'));
        if (!value.Any(sign => char.IsAsciiDigit(sign) || sign == 'π'))
        {
            return Retype.NoNumber;
        }

        // 12:30 in an angle field may be degrees and minutes; elsewhere a colon divides.
        var reading = TypedArithmetic.Read(field.IsAngle ? value : value.Replace(':', '/'));
        return reading switch
        {
            Reading.Number when BareExponent().IsMatch(unit) => Retype.MissingExponent,
            Reading.Number number when unit.Length > 0 => TypedUnit.Convert(number, unit, field),
            _ => reading,
        };
    }

    private static Reading ReadMinutes(string text, Unit field)
    {
        var match = DegreesMinutesSeconds().Match(text);
        Group[] parts = [match.Groups["degrees"], match.Groups["minutes"], match.Groups["seconds"]];
        var values = parts
            .Select(part => part.Success ? double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0)
            .ToArray();
        var written = Enumerable.Range(0, parts.Length).Where(place => parts[place].Success).ToArray();
        if (
            written.Length == 0
            || written.Skip(1).Any(place => values[place] >= 60)
            || written.SkipLast(1).Any(place => values[place] % 1 != 0)
        )
        {
            return field.IsAngle ? Retype.BadAngle : Retype.UnknownUnit(field);
        }

        var degrees = (values[0] + (values[1] / 60) + (values[2] / 3600)) * (text[0] == '-' ? -1 : 1);
        return field.IsAngle
            ? TypedUnit.Convert(new Reading.Number(degrees, 12), "°", field)
            : Retype.WrongDimension(field);
    }

    [GeneratedRegex(@"\A-?[0-9]{1,15}(?:\.[0-9]{1,20})?\z")]
    private static partial Regex PlainDecimal();

    // «M =», «σ max ≈», «[σ] =», «M(x=2) =», «σ = N/A =», or the sign alone.
    [GeneratedRegex(@"^(?:(?:[(|]?[\p{L}∆∑∅⌀\uD835](?>[^=≈;<>≤≥!(),]|,(?! )|\([^()]*\)|\))*)?[=≈] ?)+")]
    private static partial Regex LeadingName();

    [GeneratedRegex(@"(?<!\.)\.$")]
    private static partial Regex FinalStop();

    [GeneratedRegex("[0-9][.,]?[OoОоЗзlI]+(?:[.,]?[0-9]| |$)|^-?[OoОоЗз][.,]?[0-9]")]
    private static partial Regex LetterAmongDigits();

    [GeneratedRegex(@"^(?:[-+*/^:().,0-9 π√]|(?<=[0-9])e(?=[-+]?[0-9]))*")]
    private static partial Regex Arithmetic();

    // What stands before the first letter but belongs to the unit: «5 1/с», «5/с», «5 (кН)», «5·кН».
    [GeneratedRegex(@"(?:\* ?)?\(?(?:(?:(?<=[ (*)])1 ?)?/ ?\(?)?$")]
    private static partial Regex UnitOpening();

    // The code of a pure number, typed back. After a whole number it might be a digit, so there it stays unreadable.
    [GeneratedRegex("(?<=[.,][0-9].*[0-9)]|[.,][0-9]) 1$")]
    private static partial Regex UnitOne();

    [GeneratedRegex(@"^[eEеЕ](?!\p{L})")]
    private static partial Regex BareExponent();

    [GeneratedRegex(
        """
            ^[-+]?\ ?
            (?:(?<degrees>[0-9]+(?:[.,][0-9]+)?)\ ?(?:°|град\.?|deg)\ ?)?
            (?:(?<minutes>[0-9]+(?:[.,][0-9]+)?)\ ?'\ ?)?
            (?:(?<seconds>[0-9]+(?:[.,][0-9]+)?)\ ?")?$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DegreesMinutesSeconds();
}
