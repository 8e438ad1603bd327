using System.Text.RegularExpressions;

namespace Tutor.Formulas.Tables;

/// <summary>One row of a table, such as a rolled profile.</summary>
public readonly partial record struct Row(Table Table, int Index)
{
    private const string Cyrillic = "АБВГДЕЗИКЛМНОПРСТУФЭабвгдезиклмнопрстуфэ";
    private const string Latin = "ABVGDEZIKLMNOPRCTUFEabvgdeziklmnoprstufe";

    /// <summary>The key in ASCII, for JSON: <c>16a</c>, <c>50Sh1</c>.</summary>
    public string Code =>
        string.Concat(
            Key.Select(letter =>
                letter switch
                {
                    'Ш' => "Sh",
                    'Х' => "Kh",
                    _ => Cyrillic.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at
                        ? Latin[at].ToString()
                        : letter.ToString(),
                }
            )
        );

    /// <summary>As people write it: from the columns <c>name</c> and <c>name_en</c>, or else from the key.</summary>
    public Text Name =>
        new(
            Table.FindColumn("name")?.Cells[Index]
                ?? LetterAfterSize().Replace(WithTimesSign(Key), "а").Replace('.', ','),
            Table.FindColumn("name_en")?.Cells[Index] ?? WithTimesSign(Code)
        );

    private string Key => Table.Key.Cells[Index];

    private static string WithTimesSign(string key) => TimesSign().Replace(key, "×");

    [GeneratedRegex(@"(?<=\d)x(?=\d)")]
    private static partial Regex TimesSign();

    [GeneratedRegex(@"(?<=\d)a$")]
    private static partial Regex LetterAfterSize();
}
