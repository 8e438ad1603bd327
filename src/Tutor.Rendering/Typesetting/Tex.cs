using System.Text.RegularExpressions;
using Tutor.Formulas;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Typesetting;

/// <summary>The subset of TeX that docs/templates.md lists.</summary>
public static partial class Tex
{
    /// <exception cref="BadInputException">The formula is outside the subset, too long or too deep.</exception>
    public static MathNode Parse(string tex) => new TexParser(tex, isLabel: false).Parse();

    /// <summary>TeX that prints the words as they are, whatever they hold.</summary>
    public static string Words(string words) =>
        @"\text{" + Special().Replace(words.ReplaceLineEndings(" "), @"\$0") + "}";

    /// <summary>Powers are real superscripts, since text faces have only some of the raised digits.</summary>
    internal static string UnitAfterNumber(Unit unit, Language language) =>
        unit.Show(language) switch
        {
            "" => "",
            "°" => Words("°"),
            var name => RaisedDigit()
                .Replace(Words($" {name}"), digit => $@"}}^{{{char.GetNumericValue(digit.Value[0])}}}\text{{")
                .Replace(@"\text{}", "", StringComparison.Ordinal),
        };

    [GeneratedRegex("[²³⁴⁵⁶⁷⁸⁹]")]
    private static partial Regex RaisedDigit();

    [GeneratedRegex(@"[\\{}$|]")]
    private static partial Regex Special();
}
