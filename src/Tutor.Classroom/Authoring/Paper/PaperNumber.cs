using System.Text.RegularExpressions;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Classroom.Authoring.Paper;

internal static partial class PaperNumber
{
    /// <summary>One number such as <c>62,5</c>, <c>1 200</c> or <c>2·10⁵</c>. «20-30» is none, nor is «20а».</summary>
    public static double? Read(string typed) =>
        Shape().IsMatch(typed.Trim()) && AnswerReader.Read(typed, Unit.One) is Reading.Number number
            ? number.Value
            : null;

    [GeneratedRegex(
        @"\A[-−–+]? ?(?:[0-9]{1,3}(?:\s[0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?"
            + @"(?:[eE][-+]?[0-9]+|/[0-9]+| ?[·⋅∙×*] ?10(?:\^[-−]?[0-9]+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?\z"
    )]
    private static partial Regex Shape();
}
