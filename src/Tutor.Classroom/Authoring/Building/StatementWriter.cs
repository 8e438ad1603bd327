using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>
/// Writes a typed statement as a template: a paragraph for each line, and <c>{F}</c> as F with its value.
/// </summary>
internal static partial class StatementWriter
{
    public static bool IsRussian(string typed) => typed.Any(sign => sign is >= 'а' and <= 'я');

    /// <param name="givens">The ids that a statement may show.</param>
    public static string Write(string typed, SymbolBook book, IReadOnlyCollection<string> givens)
    {
        var lines = typed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join("\n\n", lines.Select(line => string.Concat(Slot().Split(line).Select(Part)))) + "\n";

        string Part(string part, int at)
        {
            if (at % 2 == 0 || part[0] == '$')
            {
                // Two braces, or a brace and a per cent sign, would start a template's code.
                return CodeOpening().Replace(TypedProse.Checked(part).Markdown, "{ ");
            }

            return book.Find(part[1..^1])?.Code is { } id && givens.Contains(id)
                ? $"{{{{ show('{id}') }}}}"
                : throw new BadInputException($"В исходных данных нет величины {part}.", $"The givens have no {part}.");
        }
    }

    [GeneratedRegex(@"(\$\$[^$]+\$\$|\$[^$]+\$|(?<![_^])\{[^{}$]{1,40}\})")]
    private static partial Regex Slot();

    [GeneratedRegex(@"\{(?=[{%])")]
    private static partial Regex CodeOpening();
}
