using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering;

/// <summary>
/// Markdown with <c>$…$</c> formulas, ready to be written for a page or a terminal. Its HTML is safe to put in a page
/// as it is.
/// </summary>
public sealed record Prose(string Markdown)
{
    public static Prose Empty { get; } = new("");

    public bool IsEmpty => string.IsNullOrWhiteSpace(Markdown);

    public string Html => SafeMarkdown.ToHtml(Markdown);

    /// <summary>For a label or a cell: a lone paragraph comes without its <c>p</c> element.</summary>
    public string InlineHtml => SafeMarkdown.ToInlineHtml(Markdown);

    public string Plain => SafeMarkdown.ToPlainText(Markdown);

    /// <summary>A label, note or message of the content.</summary>
    public static Prose Of(Text? text, Language language) => text is null ? Empty : new(text.In(language));

    /// <summary>Text, such as a name, that is printed as it is.</summary>
    public static Prose OfWords(string words) => new(SafeMarkdown.Escape(words.Trim()));

    /// <summary>A value with its unit, an option's label, or an expression typeset.</summary>
    public static Prose OfValue(Value value, Language language, int digits) =>
        new(ValueCommands.MarkdownOf(value, language, digits));

    /// <summary>A formula, such as a step's <c>Variable.Symbol</c>; empty where there is none.</summary>
    public static Prose OfTex(Text? tex, Language language) =>
        tex?.In(language) is { Length: > 0 } source ? new($"${source}$") : Empty;
}
