using System.Globalization;
using System.Text.RegularExpressions;

namespace Tutor.Formulas.Answers;

/// <summary>Names of rolled profiles, steel grades and welding consumables, in either alphabet.</summary>
public static partial class ProfileName
{
    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщыэюя";

    // Letters that sound or look alike share one spelling: С, C and S; В, V and B; Х, X and Kh.
    private static readonly string[] Latin =
        "a b b g d e e zh z i i k l m n o p r c t u f x tc ch w wch u e yu ya".Split(' ');

    /// <summary>A key for comparing, not for showing: apply it to both the typed name and the table's.</summary>
    public static string Normalize(string typed)
    {
        var text = TypedText.Clean(typed).ToLowerInvariant();
        if (text.Length > AnswerReader.MaxLength)
        {
            return text;
        }

        text = string.Concat(
            text.Select(sign =>
                TypedText.IsDash(sign) ? '-'
                : char.IsWhiteSpace(sign) ? ' '
                : sign
            )
        );
        text = KindWord().Replace(Standard().Replace(text, ""), " ").Trim(' ', '.');
        text = KindSign().Replace(text, "").Replace(',', '.');
        text = Noise().Replace(Times().Replace(text, "x"), "");
        text = text.Replace("kh", "x")
            .Replace("sh", "w")
            .Replace("yu", "ю")
            .Replace('s', 'c')
            .Replace('v', 'b')
            .Replace('y', 'u');
        text = string.Concat(
            text.Select(letter =>
                Cyrillic.IndexOf(letter, StringComparison.Ordinal) is var place and >= 0
                    ? Latin[place]
                    : letter.ToString()
            )
        );
        text = SlopedSeries().Replace(TrailingZeros().Replace(text, ""), "");

        // An equal angle is listed by one leg; 50x50x5 is the same as 50x5.
        return EqualLegs().Replace(text, "$1x");
    }

    /// <summary>
    /// The name without a remark or closing punctuation, and with sizes in centimetres as millimetres.
    /// </summary>
    internal static string Respell(string typed)
    {
        var name = TypedLine.Split(typed)?.Result ?? typed;
        return InCentimetres().Match(name) is { Success: true } sizes
            ? Size().Replace(name[..sizes.Index], size => Numbers.Plain(10 * ValueOf(size.Value)))
            : name;

        static double ValueOf(string size) => double.Parse(size.Replace(',', '.'), CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"(?<=[0-9] ?[*xх] ?[0-9.,]+) ?(?:см|cm)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex InCentimetres();

    [GeneratedRegex("[0-9]+(?:[.,][0-9]+)?")]
    private static partial Regex Size();

    [GeneratedRegex(@"[ ,(]*(?:по )?(?:гост|gost)[ р]*[0-9][-0-9.]*\)?")]
    private static partial Regex Standard();

    [GeneratedRegex(
        @"(?<![\p{L}-])(?:(?:швеллер|двутавр|тавр|угол|балк|труб|профил|номер|марк|электрод|проволок|(?:не)?равно|зетов|гнут|класс)\p{L}*"
            + @"|сталь|бетон|шв|дв|уг|тр|мм|mm|(?:i[- ]?)?beam|channel|(?:un)?equal|angle|tube|pipe|tee|profile|section|number|grade|no|nr)(?![\p{L}-])\.?"
            + @"|^steel(?= )"
    )]
    private static partial Regex KindWord();

    [GeneratedRegex(@"^(?:[\[\]∟∠⌐└⊏⌶ꞮⅠⅰ|ø⌀∅№# ]|[ilzdnuіф]°?(?=[- №.]*[0-9])[-.]?)+")]
    private static partial Regex KindSign();

    [GeneratedRegex("(?<=[0-9]) *[×*·∙⋅✕] *(?=[0-9])")]
    private static partial Regex Times();

    // A gap or a dash between two digits stays: «1 6» is not 16.
    [GeneratedRegex(@"(?<![0-9][- ]*)[- ]|[- ](?![- ]*[0-9])|[№«»""\]]|(?<![0-9])\.")]
    private static partial Regex Noise();

    [GeneratedRegex(@"\.0+(?![0-9])|(?<=\.[0-9]*[1-9])0+(?![0-9])")]
    private static partial Regex TrailingZeros();

    // The channels of the tables are the series У, with sloped flanges.
    [GeneratedRegex("(?<=^[0-9.]+a?)u$")]
    private static partial Regex SlopedSeries();

    [GeneratedRegex(@"^([0-9.]+)x\1x")]
    private static partial Regex EqualLegs();
}
