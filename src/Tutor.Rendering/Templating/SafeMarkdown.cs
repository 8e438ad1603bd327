using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Tutor.Formulas;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Templating;

/// <summary>
/// Markdown with pipe tables and formulas, and with no way to put markup, scripts or remote images in a page.
/// </summary>
public static partial class SafeMarkdown
{
    private const int MaxLength = 500_000;

    private static readonly MarkdownPipeline Pipeline = BuildPipeline();
    private static readonly RecentTexts Blocks = new(markdown => Html(Parse(markdown)));
    private static readonly RecentTexts Lines = new(InlineHtml);
    private static readonly RecentTexts PlainTexts = new(markdown => PlainMarkdown.Write(Parse(markdown)));

    /// <exception cref="BadInputException">A formula is faulty, or the text is too long or too deeply
    /// nested.</exception>
    public static string ToHtml(string markdown) => Blocks.Of(markdown);

    /// <summary>HTML for a label or a table cell: a lone paragraph comes without its <c>p</c> element.</summary>
    public static string ToInlineHtml(string markdown) => Lines.Of(markdown);

    public static string ToPlainText(string markdown) => PlainTexts.Of(markdown);

    /// <summary>Markdown that prints the text as it is, on one line.</summary>
    public static string Escape(string text) =>
        Special().Replace(text.ReplaceLineEndings(" ").Replace('\t', ' '), @"\$0");

    /// <summary>
    /// The syntax tree, for other writers. Unsafe links are already plain text; formulas are <see cref="MathInline"/>
    /// and <see cref="MathBlock"/>.
    /// </summary>
    internal static MarkdownDocument Parse(string markdown)
    {
        if (markdown.Length > MaxLength)
        {
            throw new BadInputException(
                $"Текст длиннее {MaxLength} знаков.",
                $"The text is over {MaxLength} characters."
            );
        }

        var document = WithinDepth(() => Markdown.Parse(markdown, Pipeline));
        foreach (
            var link in document
                .Descendants<LinkInline>()
                .Where(link => link.IsImage || !SafeAddress().IsMatch(link.Url ?? ""))
                .ToList()
        )
        {
            link.ReplaceBy(new ContainerInline());
        }

        foreach (
            var link in document
                .Descendants<AutolinkInline>()
                .Where(link => !link.IsEmail && !SafeAddress().IsMatch(link.Url))
                .ToList()
        )
        {
            link.ReplaceBy(new LiteralInline(link.Url));
        }

        // Alignment would be written as a style attribute, which the pages' security policy forbids.
        foreach (
            var column in document
                .Descendants<Markdig.Extensions.Tables.Table>()
                .SelectMany(table => table.ColumnDefinitions)
        )
        {
            (column.Alignment, column.Width) = (null, 0);
        }

        return document;
    }

    /// <summary>Of an image only the caption is ever printed.</summary>
    internal static bool HasImage(string markdown) =>
        WithinDepth(() => Markdown.Parse(markdown, Pipeline)).Descendants<LinkInline>().Any(link => link.IsImage);

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables();
        builder.BlockParsers.Insert(0, new MathBlockParser());
        builder.InlineParsers.Insert(0, new DollarParser());
        return builder.Build();
    }

    private static string InlineHtml(string markdown)
    {
        var document = Parse(markdown);
        var html = Html(document).TrimEnd();
        return document is [ParagraphBlock] ? html["<p>".Length..^"</p>".Length] : html;
    }

    private static string Html(MarkdownDocument document)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        var renderer = new HtmlRenderer(output);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(
            0,
            new FormulaRenderer<MathInline>(math => (math.Content.ToString(), math.DelimiterCount > 1))
        );
        renderer.ObjectRenderers.Insert(0, new FormulaRenderer<MathBlock>(math => (math.Lines.ToString(), true)));
        WithinDepth(() => renderer.Render(document));
        return output.ToString();
    }

    private static T WithinDepth<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ArgumentException)
        {
            throw new BadInputException("Слишком глубокая вложенность разметки.", "The Markdown is nested too deeply.");
        }
    }

    [GeneratedRegex(@"[\\`*_\[\]<>$|#~&{}^]|(?<=^ *)[-+=]|(?<=^ *[0-9]+)[.)](?= |$)")]
    private static partial Regex Special();

    [GeneratedRegex(@"^(?:https?://|mailto:|#|/(?![/\\\s]))", RegexOptions.IgnoreCase)]
    private static partial Regex SafeAddress();

    private sealed class FormulaRenderer<T>(Func<T, (string Tex, bool Display)> read)
        : MarkdownObjectRenderer<HtmlRenderer, T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj)
        {
            var (tex, display) = read(obj);
            var formula = MathMl.Write(Tex.Parse(tex), display);

            // A browser would break the line between a formula and the comma or bracket after it.
            if (
                !display
                && obj is Inline { NextSibling: LiteralInline next }
                && next.Content.AsSpan() is var words
                && words.Length - words.TrimStart(".,;:!?)").Length is > 0 and var count
            )
            {
                formula = $"<span class=\"unbroken\">{formula}{words[..count]}</span>";
                next.Content.Start += count;
            }

            renderer.Write(formula);
        }
    }
}
