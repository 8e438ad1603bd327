using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>Retells a fault of the files to an author who has seen only the form.</summary>
internal static partial class RowWords
{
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
        return
            message.En.StartsWith("Expected a", StringComparison.Ordinal)
            && message.En.Contains("quantity", StringComparison.Ordinal)
            ? new Text($"{told.Ru} Проверьте единицу и степени.", $"{told.En} Check the unit and the powers.")
            : told;
    }

    // A single letter is its own symbol, or a unit.
    [GeneratedRegex(@"\b[A-Za-z]\w+\b")]
    private static partial Regex Id();

    // The form has no field for these keys.
    [GeneratedRegex(@" или добавьте такой способ в also|, or add that way to 'also'| \((?:см\. signed|see 'signed')\)")]
    private static partial Regex AdviceOnKeys();
}
