using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.Formulas.Answers;

/// <summary>Brings the many ways of typing a sign down to one each: ASCII operators, π, √, °, ' and ".</summary>
internal static partial class TypedSigns
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    public static string Unify(string text, bool isAngleField, bool keepsX = false)
    {
        text = CellBreak().Replace(text, ";");
        text = string.Concat(text.Select(Plain));
        text = Spaces().Replace(text, " ").Replace("**", "^").Replace("''", "\"").Replace("℃", "°C");
        text = RaisedZero()
            .Replace(text, zero =>
                zero.Groups["ten"].Success && !isAngleField ? zero.Value : zero.Groups["ten"].Value + "°"
            );
        text = Raised().Replace(text, run => $"^({string.Concat(run.Groups[1].Value.Select(Lower))})");
        text = VulgarFraction()
            .Replace(text, match =>
                $"(0{match.Groups[1].Value}+{match.Groups[2].Value.Normalize(NormalizationForm.FormKC).Replace('⁄', '/')})"
            );
        text = Root().Replace(Pi().Replace(text, "π"), "√");
        text = isAngleField ? TypedZero().Replace(text, "°") : text;
        return Exponent().Replace(keepsX ? text : WithCrossAsTimes(text), "e$1$2");
    }

    public static string WithCrossAsTimes(string text) => LetterTimes().Replace(text, "*");

    private static char Lower(char raised) => "0123456789-+"[Superscripts.IndexOf(raised, StringComparison.Ordinal)];

    private static char Plain(char sign) =>
        sign switch
        {
            >= '！' and <= '～' => Plain((char)(sign - '！' + '!')),
            '·' or '∙' or '⋅' or '•' or '×' or '∗' or '✕' or '✖' or '⨯' or '・' or '\u0387' => '*',
            '⁄' or '∕' => '/',
            '[' or '{' => '(',
            ']' or '}' => ')',
            'º' or '˚' or 'ᵒ' => '°',
            '′' or '’' or '‘' or '`' or '´' or 'ʹ' or 'ʼ' => '\'',
            '″' or '”' or '“' or 'ʺ' => '"',
            '≃' or '≅' or '~' or '∼' => '≈',
            'ˆ' => '^',
            '‚' => ',',
            _ when TypedText.IsDash(sign) => '-',
            _ when char.IsWhiteSpace(sign) => ' ',
            _ => sign,
        };

    // Two cells pasted from a spreadsheet are two values, not groups of thousands.
    [GeneratedRegex(@"(?<=[0-9] *)[\t\r\n]+(?= *[-−0-9])")]
    private static partial Regex CellBreak();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();

    // A raised zero often stands in for the degree sign; in 2·10⁰ it is a power.
    [GeneratedRegex(@"(?:(?<![0-9.,*xх] ?)(?<ten>10)|(?<=[0-9])(?<![*xх] ?10))⁰(?![⁰¹²³⁴-⁹])")]
    private static partial Regex RaisedZero();

    // So does ^0, in a field that takes an angle.
    [GeneratedRegex(@"(?<=[0-9])(?<![*xх] ?10)\^0(?![0-9.,])")]
    private static partial Regex TypedZero();

    [GeneratedRegex(@"\^?([⁰¹²³⁴-⁹⁻⁺]+)")]
    private static partial Regex Raised();

    [GeneratedRegex("(?<![0-9.,])(?:([0-9]+) ?)?([¼-¾⅐-⅞])")]
    private static partial Regex VulgarFraction();

    [GeneratedRegex(
        @"(?<![\p{L}-[xх]])(?:pi|пи|π)(?![\p{L}-[xх]])(?:\(\))?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pi();

    [GeneratedRegex("sqrt|корень", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Root();

    [GeneratedRegex("(?<=[0-9)π] ?)[xXхХ](?= ?-?[0-9(π√.,])")]
    private static partial Regex LetterTimes();

    [GeneratedRegex(@"(?<=[0-9])\.? ?[eEеЕ] ?([-+]?) ?([0-9])")]
    private static partial Regex Exponent();
}
