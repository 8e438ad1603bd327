using Tutor.Rendering.Typesetting;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Paper;

/// <summary>
/// A printout as HTML, with the classes of <c>wwwroot/css/paper.css</c>. Its leaves' titles are <c>h2</c>.
/// </summary>
public static class PrintoutHtml
{
    private const int PassagesOfEnding = 7;

    public static string Write(Printout printout) => string.Concat(Pieces(printout));

    /// <summary>The opening, each leaf and the closing, each written when it is reached.</summary>
    public static IEnumerable<string> Pieces(Printout printout)
    {
        yield return printout.TitlePage is { } page
            ? $"<div class=\"printout framed\"><div class=\"frame\"></div>{Write(page)}"
            : "<div class=\"printout\">";
        foreach (var leaf in printout.Leaves)
        {
            var caption = leaf.Caption.Length == 0 ? "" : $"<p class=\"leaf-caption\">{Xml.Escape(leaf.Caption)}</p>";
            var body = Write(leaf, endsReport: printout.TitlePage is not null && leaf == printout.Leaves[^1]);
            yield return $"<div class=\"leaf\">{caption}<h2>{leaf.Title.InlineHtml}</h2>{body}</div>";
        }

        yield return "</div>";
    }

    /// <summary>A report's ending is one box, since Chromium does not keep a chain of boxes together.</summary>
    private static string Write(Leaf leaf, bool endsReport)
    {
        if (!endsReport)
        {
            return SolutionHtml.Write(leaf.Passages);
        }

        var body = leaf.Passages.SkipLast(PassagesOfEnding).ToList();
        while (body is [.., Passage.Heading])
        {
            body.RemoveAt(body.Count - 1);
        }

        var ending = SolutionHtml.Write(leaf.Passages.Skip(body.Count));
        return $"{SolutionHtml.Write(body)}<div class=\"ending\">{ending}</div>";
    }

    private static string Write(TitlePage page) =>
        "<div class=\"leaf "
        + $"title-page\">{Lines("head", page.Head)}{Lines("subject", page.Subject)}{Lines("signatures", page.Signatures)}{Lines("foot", page.Foot)}</div>";

    private static string Lines(string place, params string[] lines) =>
        $"<div class=\"title-{place}\">{string.Concat(lines.Select(line => $"<p>{Xml.Escape(line)}</p>"))}</div>";
}
