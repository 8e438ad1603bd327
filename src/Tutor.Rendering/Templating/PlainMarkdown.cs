using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Templating;

/// <summary>Writes Markdown as text for a terminal.</summary>
internal static class PlainMarkdown
{
    public static string Write(Block block) =>
        block switch
        {
            MathBlock math => Formula(math.Lines.ToString()),
            Table table => Columns([.. table.Cast<TableRow>().Select(row => row.Select(Write).ToArray())]),
            ListBlock list => string.Join(
                '\n',
                list.Select(
                    (item, index) =>
                        (list.IsOrdered ? $"{index + 1}. " : "- ")
                        + Write(item).Replace("\n", "\n  ", StringComparison.Ordinal)
                )
            ),
            ContainerBlock blocks => string.Join("\n\n", blocks.Select(Write).Where(text => text.Length > 0)),
            LeafBlock { Inline: { } inline } => Write(inline),
            CodeBlock code => code.Lines.ToString(),
            _ => "",
        };

    public static string Write(Inline inline) =>
        inline switch
        {
            MathInline math => Formula(math.Content.ToString()),
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            AutolinkInline link => link.Url,
            LineBreakInline lineBreak => lineBreak.IsHard ? "\n" : " ",
            ContainerInline inlines => (inlines as DelimiterInline)?.ToLiteral() + string.Concat(inlines.Select(Write)),
            _ => "",
        };

    private static string Formula(string tex) => PlainMath.Write(Tex.Parse(tex));

    private static string Columns(string[][] rows)
    {
        var widths = Enumerable
            .Range(0, rows.Max(row => row.Length))
            .Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))
            .ToArray();
        return string.Join(
            '\n',
            rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd())
        );
    }
}
