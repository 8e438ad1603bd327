using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas.Units;
using Parts = System.Collections.Generic.IReadOnlyList<(Tutor.Formulas.Units.UnitAtom Atom, int Power)>;

namespace Tutor.Formulas.Answers;

/// <summary>
/// Converts a value from a typed unit. All readings of the unit are tried, and exactly one must suit the field.
/// </summary>
internal static partial class TypedUnit
{
    private const int MaxWords = 6;

    public static Reading Convert(Reading.Number number, string typed, Unit field)
    {
        if (Milli().IsMatch(typed))
        {
            return Retype.Milli;
        }

        var match = Product().Match(Simplify(typed));
        var readings = match.Success && match.Groups["word"].Captures.Count <= MaxWords ? ListReadings(match) : [];
        if (readings.Count == 0)
        {
            return ValueAfterUnit().IsMatch(typed) ? Retype.UnitInside : Retype.UnknownUnit(field);
        }

        var factors = readings
            .Select(parts => CountingTurns(parts, field))
            .Where(parts => Suits(parts, field))
            .Select(parts =>
                parts.Aggregate(1.0, (factor, part) => factor * Math.Pow(part.Atom.Factor, part.Power)) / field.Factor
            )
            .DistinctBy(Numbers.Clean)
            .ToList();
        return factors switch
        {
            [] => Retype.WrongDimension(field),
            [var factor] => Numbers.Clean(factor) == 1
                ? number
                : number with
                {
                    Value = Numbers.Clean(number.Value * factor),
                },
            _ => Retype.AmbiguousUnit,
        };
    }

    private static string Simplify(string typed)
    {
        var text = Running().Replace(typed, "").Replace("° ", "°");
        text = PowerWordBefore().Replace(text, match => match.Groups["unit"].Value + PowerOf(match));
        text = PowerWordAfter().Replace(text, PowerOf);
        text = BracketedPower().Replace(text, "^$1");
        return Times().Replace(Brackets().Replace(Brackets().Replace(text, "$1"), "$1"), "*").Trim();

        static string PowerOf(Match match) => match.Groups["square"].Success ? "^2" : "^3";
    }

    // As in a unit's code, everything after a slash is below the line.
    private static List<Parts> ListReadings(Match match)
    {
        List<Parts> readings =
        [
            [],
        ];
        var slash = match.Value.IndexOf('/', StringComparison.Ordinal);
        foreach (var (word, written) in match.Groups["word"].Captures.Zip(match.Groups["power"].Captures))
        {
            var side = slash >= 0 && word.Index > slash ? -1 : 1;
            var power = written.Length == 0 ? 1 : int.Parse(written.Value.Trim('^', ' '), CultureInfo.InvariantCulture);
            readings =
            [
                .. from before in readings
                from atoms in UnitSpellings.Meanings(word.Value)
                select (Parts)
                    before
                        .Concat(atoms.Select((atom, place) => (atom, place == atoms.Length - 1 ? side * power : side)))
                        .ToList(),
            ];
        }

        return readings;
    }

    /// <summary>
    /// A speed of rotation in min⁻¹, or in hertz where rpm is asked for, counts turns and not radians.
    /// </summary>
    private static Parts CountingTurns(Parts parts, Unit field) =>
        (parts is [({ Code: "min" }, -1)] && field.Parts is not [({ Code: "min" }, -1)])
        || (parts is [({ Code: "Hz" }, 1)] && field.Code == "rpm")
            ? [.. parts, (UnitSpellings.Turn, 1)]
            : parts;

    private static bool Suits(Parts parts, Unit field)
    {
        var dimension = parts.Aggregate(Dimension.None, (all, part) =>
            all * part.Atom.Dimension.Power(part.Power).GetValueOrDefault()
        );
        if (
            dimension != field.Dimension
            || (dimension != Dimension.None && parts.Any(part => part.Atom.Code is "%" or "‰"))
        )
        {
            return false;
        }

        // Angles have no dimension, so they are counted apart. Inside a compound unit the radian may be left out or put
        // in.
        return AnglePower(parts) == AnglePower(field.Parts)
            || (dimension == Dimension.None / Dimension.Time && AnglePower(parts) is 0 or 1)
            || (dimension == Dimension.None / Dimension.Length && AnglePower(parts) == 0)
            || (
                dimension != Dimension.None
                && parts.Concat(field.Parts).All(part => !part.Atom.IsAngle || part.Atom.Code == "rad")
            );

        static int AnglePower(Parts parts) => parts.Where(part => part.Atom.IsAngle).Sum(part => part.Power);
    }

    [GeneratedRegex(
        @"^(?:1? ?/ ?)?(?:(?<word>(?>°?\p{L}+|[°%‰]))(?<power>(?: ?\^ ?)?-?[1-9](?![0-9])|)(?:\.?$|\.? ?[-*./] ?(?!$)| |(?<=[0-9])))+$"
    )]
    private static partial Regex Product();

    [GeneratedRegex(@"(?<!\p{L})[мm](?:[ПP][аa]|[НHN]|Вт|W)")]
    private static partial Regex Milli();

    [GeneratedRegex(@"[-+ *][0-9]|[0-9]{2}")]
    private static partial Regex ValueAfterUnit();

    // «кН/пог. м», «кН/п.м» and «кН/м.п.» are all per metre.
    [GeneratedRegex(@"(?<=/ ?)(?:пог\.?|п\.) ?(?=м)|(?<=/ ?м)[. ]+(?:пог|п)\.?$")]
    private static partial Regex Running();

    [GeneratedRegex(
        @"(?<!\p{L})(?:(?<square>кв|sq)|куб|cu)[. ]+(?<unit>\p{L}+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PowerWordBefore();

    [GeneratedRegex(
        @"(?<=\p{L})[. ]+(?:(?<square>кв)|куб)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PowerWordAfter();

    [GeneratedRegex(@"\^ ?\((-?[0-9])\)")]
    private static partial Regex BracketedPower();

    [GeneratedRegex(@"\(([^()]*)\)(?! ?[-^0-9])")]
    private static partial Regex Brackets();

    [GeneratedRegex("[xXхХ](?!$)")]
    private static partial Regex Times();
}
