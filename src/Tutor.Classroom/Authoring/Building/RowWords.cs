using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;
using Tutor.Formulas.Units;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>Retells a fault of the files to an author who has seen only the form.</summary>
internal static partial class RowWords
{
    private static readonly string[] UsualUnits = ["mm", "cm^2", "cm^3", "cm^4", "kN", "kN*m", "kN/m", "MPa", "kW"];

    /// <param name="ids">Those of the row, whose field already shows which step is meant.</param>
    public static Text Of(Text message, IReadOnlyList<string> ids, SymbolBook book)
    {
        var symbols = book
            .Spellings.DistinctBy(known => known.Value.Code)
            .ToDictionary(known => known.Value.Code, known => known.Key);
        var told = message.Map(words =>
        {
            words =
                ids is [var id] && words.StartsWith($"{id}: ", StringComparison.Ordinal)
                    ? words[(id.Length + 2)..]
                    : words;
            words = Id()
                .Replace(AdviceOnKeys().Replace(words, ""), name => symbols.GetValueOrDefault(name.Value, name.Value));
            return words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];
        });
        return OfDimension(message.En) ?? told;
    }

    private static Text? OfDimension(string english)
    {
        if (WrongDimension().Match(english) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var found = Unit.FromCode(parts["found"].Value);
        var usual = UsualUnits.Select(Unit.Of).FirstOrDefault(unit => unit.Dimension == found?.Dimension) ?? found;
        var (ru, en) = (
            usual?.Show(Language.Ru) ?? parts["found"].Value,
            usual?.Show(Language.En) ?? parts["found"].Value
        );
        return parts["pure"].Success
            ? new Text(
                $"Получается величина в {ru}. Укажите единицу, а если она не нужна, проверьте формулу.",
                $"This comes out in {en}. Give the unit, or if there should be none, check the formula."
            )
            : new Text(
                $"Получается величина в {ru}, а нужна другая. Проверьте единицу и степени.",
                $"This comes out in {en}, which does not fit. Check the unit and the powers."
            );
    }

    [GeneratedRegex(
        @"\AExpected (?:(?<pure>a pure number)|a quantity in \S+), but this is a quantity in (?<found>\S+)\.\z"
    )]
    private static partial Regex WrongDimension();

    // A single letter is its own symbol, or a unit.
    [GeneratedRegex(@"\b[A-Za-z]\w+\b")]
    private static partial Regex Id();

    // The form has no field for these keys.
    [GeneratedRegex(@" или добавьте такой способ в also|, or add that way to 'also'| \((?:см\. signed|see 'signed')\)")]
    private static partial Regex AdviceOnKeys();
}
