using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Sheets;

/// <summary>A digit from the end of a record-book number, or a letter from the start of a name, from 1.</summary>
public sealed record CipherPlace(bool IsLetter, int Position)
{
    public const int Furthest = 20;
}

/// <summary>The column of a manual's table that a given reads.</summary>
/// <param name="Values">The given's value in each row.</param>
internal sealed record TableSource(Table Table, Column Column, IReadOnlyList<Expr> Values)
{
    /// <summary>Null where the row is the variant's number.</summary>
    public CipherPlace? Place { get; init; }

    public IReadOnlyDictionary<char, int> RowsByKey { get; init; } = new Dictionary<char, int>();
}

/// <summary>Reads the first column of a table that is entered by a digit or a letter.</summary>
public static class CipherKeys
{
    private const string LatinTwins = "ABCEHKMOPTX";
    private const string CyrillicTwins = "АВСЕНКМОРТХ";

    /// <summary>The capitals or digits of a cell such as <c>А, Б</c>, <c>В–Д</c> or <c>1, 6</c>.</summary>
    public static IEnumerable<char> Of(string cell)
    {
        var signs = cell.ToUpperInvariant().Where(sign => char.IsLetterOrDigit(sign) || IsDash(sign)).ToArray();
        for (var at = 0; at < signs.Length; at++)
        {
            if (!IsDash(signs[at]))
            {
                yield return signs[at];
            }
            else if (at > 0 && at + 1 < signs.Length && signs[at + 1] - signs[at - 1] < 33)
            {
                // Ё stands outside the alphabet in Unicode.
                var (first, last) = (signs[at - 1] == 'Ё' ? 'Е' : signs[at - 1], signs[at + 1]);
                for (var sign = (char)(first + 1); sign <= (last == 'Ё' ? 'Е' : last - 1); sign++)
                {
                    yield return sign;
                }
            }
        }
    }

    /// <summary>The row of each digit or letter. Digits must all be there, and nothing may be there twice.</summary>
    public static Dictionary<char, int> RowsOf(IReadOnlyList<string> cells, bool areLetters)
    {
        var rows = new Dictionary<char, int>();
        foreach (var (row, cell) in cells.Index())
        {
            var keys = Of(cell).ToList();
            if (keys.Count == 0 || !keys.TrueForAll(areLetters ? char.IsLetter : char.IsAsciiDigit))
            {
                throw new BadInputException(
                    $"В первом столбце нужны {(areLetters ? "буквы" : "цифры от 0 до 9")}, а там «{cell}».",
                    $"The first column must hold {(areLetters ? "letters" : "the digits 0 to 9")}, not '{cell}'."
                );
            }

            foreach (var key in keys.Where(key => !rows.TryAdd(key, row)))
            {
                throw new BadInputException(
                    $"«{key}» стоит в первом столбце дважды.",
                    $"'{key}' stands twice in the first column."
                );
            }
        }

        var missing = areLetters ? "" : string.Join(", ", "0123456789".Except(rows.Keys));
        return missing.Length == 0
            ? rows
            : throw new BadInputException(
                $"В первом столбце не хватает цифр: {missing}.",
                $"The first column lacks the digits {missing}."
            );
    }

    /// <summary>Ё is read as Е, and a letter as its twin of the other alphabet, unless it has a row.</summary>
    internal static int? Find(IReadOnlyDictionary<char, int> rows, char key)
    {
        var (alphabets, twins) = (LatinTwins + CyrillicTwins + "Ё", CyrillicTwins + LatinTwins + "Е");
        var at = alphabets.IndexOf(key, StringComparison.Ordinal);
        return rows.TryGetValue(key, out var row) || (at >= 0 && rows.TryGetValue(twins[at], out row)) ? row : null;
    }

    private static bool IsDash(char sign) => sign is '-' or '–' or '—' or '−' or '…';
}
