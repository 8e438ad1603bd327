using System.Globalization;
using System.Text;

namespace Tutor.Formulas.Answers;

public static class TypedText
{
    /// <summary>Drops invisible characters and trims. Tabs and line ends inside the text stay.</summary>
    public static string Clean(string typed)
    {
        if (!typed.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return typed.Trim();
        }

        var kept = new StringBuilder(typed.Length);
        foreach (var rune in typed.EnumerateRunes().Where(rune => !IsInvisible(rune)))
        {
            kept.Append(rune.ToString());
        }

        return kept.ToString().Trim();
    }

    /// <summary>
    /// Lower case, with each Cyrillic letter that has a Latin twin in either case replaced by the twin.
    /// </summary>
    internal static string FoldLookAlikes(string text) =>
        string.Concat(
            text.ToLowerInvariant()
                .Select(letter =>
                    "авекмнорстух".IndexOf(letter, StringComparison.Ordinal) is var place and >= 0
                        ? "abekmhopctyx"[place]
                        : letter
                )
        );

    internal static bool IsDash(char sign) =>
        sign is '−' or '˗' || char.GetUnicodeCategory(sign) == UnicodeCategory.DashPunctuation;

    private static bool IsInvisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) switch
        {
            UnicodeCategory.Format => true,
            UnicodeCategory.Control => !Rune.IsWhiteSpace(rune),

            // Variation selectors, the grapheme joiner, Hangul fillers and the mark of a pasted object.
            _ => rune.Value is (>= 0xFE00 and <= 0xFE0F) or 0x034F or 0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0xFFFC,
        };
}
