using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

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

        var whole = ReadValue(typed, fieldUnit);
        return whole is Reading.Unreadable && TypedLine.Split(typed, fieldUnit.IsAngle) is { } line
            ? ReadValue(DiameterSign().Replace(line.Result, ""), fieldUnit)
            : whole;
    }

    /// <summary>
    /// Reads one value as the first release did, for the answers that it stored: with nothing round it, no function but
    /// the square root, ^0 as a power, and no bare 1/m for an angle per length.
    /// </summary>
    public static Reading ReadValueOnly(string typed, Unit fieldUnit)
    {
        var text = typed.Length > MaxLength ? "" : TypedSigns.Unify(TypedText.Clean(typed), isAngleField: false);
        var value = LeadingName().Replace(text, "");
        var isTwist = fieldUnit.Parts is [{ Atom: { IsAngle: true, Code: not "rad" } }, { Power: -1 }];
        return text switch
        {
            "" => Read(typed, fieldUnit),
            _ when FindFault(value) == Retype.Equation => Retype.OneOfTwo,
            _ when FunctionSign().IsMatch(value) => Retype.BadArithmetic,
            _ when isTwist && ReadValue(typed, Unit.Of("1/m")) is Reading.Number && UnitWithNoAngle().IsMatch(value) =>
                Retype.WrongDimension(fieldUnit),
            _ => ReadPlain(typed, fieldUnit) ?? ReadValue(ZeroPower().Replace(typed, "^(0)"), fieldUnit),
        };
    }

    /// <summary>
    /// The other reading of a result such as <c>34,860</c>, whose comma may part thousands: the same text with a space
    /// for that comma. Null where the text leaves no doubt.
    /// </summary>
    public static string? WithThousands(string typed) =>
        typed.Length <= MaxLength && !DecimalComma().IsMatch(typed) && GroupingComma().IsMatch(typed)
            ? GroupingComma().Replace(typed, " ")
            : null;

    /// <summary>Whether a text shows that its writer's comma is a decimal mark.</summary>
    public static bool HasDecimalComma(string typed) => typed.Length <= MaxLength && DecimalComma().IsMatch(typed);

    /// <summary>Whether a text is a number such as <c>-12.5</c> or <c>0,25</c>, and nothing more.</summary>
    public static bool IsPlainDecimal(ReadOnlySpan<char> text)
    {
        var number = text is ['-', .. var unsigned] ? unsigned : text;
        var mark = number.IndexOfAny('.', ',');
        return mark < 0 ? AreDigits(number, 15) : AreDigits(number[..mark], 15) && AreDigits(number[(mark + 1)..], 20);

        static bool AreDigits(ReadOnlySpan<char> part, int most) =>
            part.Length > 0 && part.Length <= most && !part.ContainsAnyExceptInRange('0', '9');
    }

    private static Reading ReadValue(string typed, Unit fieldUnit)
    {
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
        var hasUnit = space > 0 && field.Parts.Count > 0 && typed.AsSpan(space + 1).SequenceEqual(field.Code);
        var number = (hasUnit ? typed[..space] : typed).Replace(',', '.');
        if (!IsPlainDecimal(number))
        {
            return null;
        }

        var value = double.Parse(number, CultureInfo.InvariantCulture);
        return value == 0 && hasUnit ? null : new Reading.Number(value + 0.0, TypedArithmetic.DigitsIn(number));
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
        if (FunctionSign().IsMatch(text))
        {
            return ReadWithFunctions(text, field);
        }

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

    /// <summary>An inverse function gives radians, unless a unit follows it.</summary>
    private static Reading ReadWithFunctions(string text, Unit field)
    {
        var reader = new WrittenReader(text);
        if (reader.Read() is not { } formula)
        {
            return reader.Problem ?? TypedArithmetic.CheckBrackets(text) ?? Retype.BadArithmetic;
        }

        var number = new Reading.Number(formula.Evaluate(), TypedArithmetic.ArithmeticDigits);
        var isRadians = field.IsAngle && formula.Parts().Exists(IsInverse);
        return reader.Rest.TrimStart(' ', '*') switch
        {
            _ when reader.HasGuessedAngle => Retype.BareAngle,
            _ when !double.IsFinite(number.Value) => Retype.NoValue,
            "" when isRadians => TypedUnit.Convert(number, "rad", field),
            "" => number,
            var unit => TypedUnit.Convert(number, unit, field),
        };

        static bool IsInverse(Written part) => part is Written.Applied { Function.Name: "asin" or "acos" or "atan" };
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

    // «M =», «σ max ≈», «[σ] =», «M(x=2) =», «σ = N/A =», or the sign alone.
    [GeneratedRegex(@"^(?:(?:[(|]?[\p{L}∆∑∅⌀\uD835](?>[^=≈;<>≤≥!(),]|,(?! )|\([^()]*\)|\))*)?[=≈] ?)+")]
    private static partial Regex LeadingName();

    [GeneratedRegex(@"\^0(?![0-9.,])")]
    private static partial Regex ZeroPower();

    [GeneratedRegex(@"^(?!.*(?:rad|рад)).*[mм]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitWithNoAngle();

    [GeneratedRegex(@"^[Øø⌀∅ФфΦ] ?(?=[0-9])")]
    private static partial Regex DiameterSign();

    [GeneratedRegex(
        @"∛|(?<!\p{L})(?:(?:arc|a)?(?:sin|cos|tan|tg)|ctg|cot|cbrt|ln|lg|exp)(?= ?[(0-9^π])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FunctionSign();

    [GeneratedRegex(
        @"(?<=(?<![0-9.,] ?)[1-9][0-9]{0,2}),(?=[0-9]{3}(?![0-9]|[.,][0-9]| [0-9]|[eE][-+0-9]| ?[*·×x] ?10))"
    )]
    private static partial Regex GroupingComma();

    // A comma that cannot part thousands, or Russian text.
    [GeneratedRegex(@"[0-9],(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])|(?<![0-9,])(?:0|[0-9]{4,}),[0-9]|\p{IsCyrillic}")]
    private static partial Regex DecimalComma();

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
