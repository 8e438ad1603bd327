using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Tutor.Formulas;

namespace Tutor.Classroom.Files;

/// <summary>Turns a user's text file into text, whichever way Windows, Excel or an editor encoded it.</summary>
public static partial class TextFile
{
    // Windows-1251 comes first and wins a tie. The rest are Excel's "CSV (MS-DOS)", "CSV (Macintosh)" and KOI8-R.
    private static readonly int[] CodePages = [1251, 866, 10007, 20866];

    public static string Decode(byte[] bytes)
    {
        var text = (FindUnicode(bytes) ?? GuessCodePage(bytes)).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
        if (Binary().IsMatch(text) || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw new BadInputException(
                "Это не текст и не книга Excel. Сохраните данные как XLSX или CSV в UTF-8.",
                "This is neither text nor an Excel workbook. Save the data as XLSX, or as CSV in UTF-8."
            );
        }

        if (text.IndexOf('\uFFFD', StringComparison.Ordinal) is var damaged and >= 0)
        {
            var line = text.AsSpan(0, damaged).Count('\n') + 1;
            throw new BadInputException(
                $"Строка {line}: знак испорчен или записан в другой кодировке. Исправьте его и сохраните файл в UTF-8.",
                $"Line {line}: a character is damaged or in another encoding. Correct it and save the file as UTF-8."
            );
        }

        return text;
    }

    private static Encoding? FindUnicode(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ when HasHighBytesAt(bytes, 1) => Encoding.Unicode,
            _ when HasHighBytesAt(bytes, 0) => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) ? Encoding.UTF8 : null,
        };

    // In UTF-16 with no mark, every other byte of Latin text is 0, and of Cyrillic text 4.
    private static bool HasHighBytesAt(byte[] bytes, int offset)
    {
        var pairs = Math.Min(bytes.Length / 2, 1000);
        return Enumerable.Range(0, pairs).Count(pair => bytes[(2 * pair) + offset] is 0 or 4) * 2 > pairs;
    }

    private static bool IsMostlyUtf8(byte[] bytes) =>
        Encoding
            .UTF8.GetString(bytes)
            .Sum(sign =>
                sign switch
                {
                    '\uFFFD' => -1,
                    >= 'А' and <= 'я' or >= '°' and <= 'ÿ' => 1,
                    _ => 0,
                }
            ) > 0;

    private static Encoding GuessCodePage(byte[] bytes) =>
        CodePages
            .Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page))
            .OfType<Encoding>()
            .OrderBy(encoding => UnlikeRussian().Count(encoding.GetString(bytes, 0, Math.Min(bytes.Length, 1 << 16))))
            .First();

    [GeneratedRegex(@"[\0-\x08\x0E-\x19]")]
    private static partial Regex Binary();

    // Signs that Russian text does not use, and a capital after a small letter other than a unit's prefix.
    [GeneratedRegex(@"[^\0-\x7FА-яЁёІіЎўЇїЄє№«»–—’·°±\u00A0]|[а-йлн-я][А-Я]|\u00A0[а-я]")]
    private static partial Regex UnlikeRussian();
}
