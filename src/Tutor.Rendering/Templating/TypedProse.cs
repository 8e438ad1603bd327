using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>Words typed by someone who writes no Markdown: every sign is itself, but for <c>$…$</c> formulas.</summary>
public static partial class TypedProse
{
    /// <summary>Markdown on one line.</summary>
    public static string ToMarkdown(string typed) =>
        string.Concat(Formula().Split(typed).Select((part, at) => at % 2 == 0 ? SafeMarkdown.Escape(part) : part));

    /// <exception cref="BadInputException">A formula is faulty, or TeX stands outside its dollars.</exception>
    public static Prose Checked(string typed)
    {
        var prose = new Prose(ToMarkdown(typed));
        _ = prose.Html;
        RefuseRawTex(prose);
        return prose;
    }

    /// <summary>Refuses a text whose reader would see TeX's own commands.</summary>
    internal static void RefuseRawTex(Prose prose)
    {
        foreach (var block in SafeMarkdown.Parse(prose.Markdown).Descendants<LeafBlock>())
        {
            var inlines = block.Inline?.Descendants<LeafInline>() ?? [];
            var words = block is CodeBlock code and not Markdig.Extensions.Mathematics.MathBlock
                ? code.Lines.ToString()
                : string.Concat(
                    inlines.Select(inline => inline is LiteralInline or CodeInline ? PlainMarkdown.Write(inline) : " ")
                );
            if (RawTex().Match(words) is { Success: true, Value: var raw })
            {
                throw new BadInputException(
                    $"«{raw}» будет напечатано как есть, а не формулой. Формулу пишут между двумя знаками $.",
                    $"'{raw}' would be printed as it is, not as a formula. A formula stands between two $ signs."
                );
            }
        }
    }

    [GeneratedRegex(@"(\$\$[^$]+\$\$|\$[^$]+\$)")]
    private static partial Regex Formula();

    [GeneratedRegex(@"\\[A-Za-z]{2,20}|\w?[_^]\{[^}]{0,20}\}?")]
    private static partial Regex RawTex();
}
