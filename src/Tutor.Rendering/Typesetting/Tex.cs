using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Rendering.Typesetting;

/// <summary>The subset of TeX that docs/templates.md lists.</summary>
public static partial class Tex
{
    /// <exception cref="BadInputException">The formula is outside the subset, too long or too deep.</exception>
    public static MathNode Parse(string tex) => new TexParser(tex, isLabel: false).Parse();

    /// <summary>TeX that prints the words as they are, whatever they hold.</summary>
    public static string Words(string words) => @"\text{" + Special().Replace(words.ReplaceLineEndings(" "), @"\$0") + "}";

    [GeneratedRegex(@"[\\{}$|]")]
    private static partial Regex Special();
}
