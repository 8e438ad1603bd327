using System.Text.RegularExpressions;
using Tutor.Formulas.Units;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>Reads a unit as a manual prints it, in either language.</summary>
internal static partial class PaperUnit
{
    private static readonly Dictionary<string, string> OtherSpellings = new()
    {
        ["град"] = "deg",
        ["шт"] = "1",
        ["pcs"] = "1",
        ["Нм"] = "N*m",
        ["кНм"] = "kN*m",
        ["кНсм"] = "kN*cm",
        ["Nm"] = "N*m",
        ["kNm"] = "kN*m",
        ["кH"] = "kN",
        ["кн"] = "kN",
        ["Мпа"] = "MPa",
    };

    /// <summary>«кН·м» is <c>kN*m</c>, «см²» and «см2» are <c>cm^2</c>. Null for an unknown unit.</summary>
    public static Unit? Read(string typed)
    {
        typed = typed.Trim().TrimEnd('.');
        if (typed is "" or "-" or "–" or "—")
        {
            return Unit.One;
        }

        var powers = Power().Replace(typed, power => $"^{char.GetNumericValue(power.Value[^1]):0}");
        return Unit.FromCode(
            Word()
                .Replace(Times().Replace(powers, "*"), word =>
                    UnitAtom.All.FirstOrDefault(atom => atom.Symbol.Ru == word.Value)?.Code
                    ?? OtherSpellings.GetValueOrDefault(word.Value, word.Value)
                )
        );
    }

    [GeneratedRegex(@"(?<=\p{L})[2-6²³⁴⁵⁶]")]
    private static partial Regex Power();

    [GeneratedRegex(@" ?[·⋅∙×*] ?|(?<=\p{L})[ .](?=\p{L})")]
    private static partial Regex Times();

    [GeneratedRegex(@"об/мин|°C?|\p{L}+")]
    private static partial Regex Word();
}
