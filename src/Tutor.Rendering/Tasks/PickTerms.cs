using System.Text.RegularExpressions;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Rendering.Tasks;

/// <summary>
/// The rules of a pick that a student is told beforehand. One that names a number, such as "8 to 40 mm", is a term of
/// the problem and cannot be reasoned out; the others are the method, and stay hints.
/// </summary>
public static partial class PickTerms
{
    public static Prose Of(Step step, Language language)
    {
        if (step.Rules.Count == 0)
        {
            return Prose.Empty;
        }

        var noted = NumbersIn(step.Note?.En ?? "");
        var terms = step
            .Rules.Where(rule => !rule.IsLoose && !NumbersIn(rule.Message.En).IsSubsetOf(noted))
            .Select(rule => rule.Message.In(language))
            .Distinct();
        return new Prose(string.Join(' ', terms));
    }

    private static HashSet<string> NumbersIn(string text) => [.. Number().Matches(text).Select(number => number.Value)];

    // Not a subscript, nor a part of a name.
    [GeneratedRegex(@"(?<![\w{^.])[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();
}
