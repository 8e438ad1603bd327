using Tutor.Formulas.Expressions;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>The names of functions on paper and in spreadsheets, with those of the sheet language.</summary>
internal static class PaperFunctions
{
    private static readonly Dictionary<string, string> Renamed = (
        "tg tan arctg atan arctan atan arcsin asin arccos acos sh sinh ch cosh th tanh корень sqrt мин min макс max "
        + "если if вверх round_up вниз round_down"
    )
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The longest first.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        .. Function
            .Standard.Keys.Where(name => char.IsAsciiLetter(name[0]) && name is not ("and" or "or" or "not" or "neg"))
            .Union([.. Renamed.Keys, "ctg", "cot", "if", "min", "max", "nth", "between", "clamp"])
            .OrderByDescending(name => name.Length),
    ];

    /// <summary>Whether it can be written without brackets, as in <c>sin α</c>.</summary>
    public static bool MayBeBare(string name) =>
        name is "sin" or "cos" or "tg" or "tan" or "ctg" or "cot" or "ln" or "lg";

    public static Written Apply(string name, IReadOnlyList<Written> arguments)
    {
        var code = Renamed.GetValueOrDefault(name, name);
        var (codes, tex) = (
            string.Join(", ", arguments.Select(one => one.BareCode)),
            string.Join(@";\ ", arguments.Select(one => one.BareTex))
        );
        return new Written(
            code is "ctg" or "cot" ? $"(1 / tan({codes}))" : $"{code}({codes})",
            code switch
            {
                "sqrt" => $@"\sqrt{{{tex}}}",
                "cbrt" => $@"\sqrt[3]{{{tex}}}",
                "abs" => $@"\left|{tex}\right|",
                _ => $@"\text{{{name}}}\left({tex}\right)",
            }
        );
    }
}
