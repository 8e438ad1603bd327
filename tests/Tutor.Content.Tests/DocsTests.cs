using System.Text.RegularExpressions;

namespace Tutor.Content.Tests;

public partial class DocsTests
{
    private const string Russian = ".ru.md";

    private static readonly string[] Pages =
    [
        Repository.PathOf("README.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md"),
    ];

    [Fact]
    public void Every_link_and_anchor_resolves()
    {
        var links = Pages.SelectMany(LinksOf).ToList();

        NoneOf(links.Where(link => !Path.Exists(link.Target) || !HasAnchor(link)));
        Assert.True(links.Count > Pages.Length);
    }

    /// <summary>A page does link to its own twin, where the measured figures stand.</summary>
    [Fact]
    public void A_Russian_page_links_to_the_Russian_twins_of_other_pages() =>
        NoneOf(
            Pages
                .Where(IsRussian)
                .SelectMany(LinksOf)
                .Where(link => RussianTwinOf(link.Target) is { } twin && twin != link.Page)
        );

    [Fact]
    public void Twins_link_to_each_other()
    {
        var twins = Pages.Where(page => RussianTwinOf(page) is not null).ToList();

        Assert.Equal(Pages.Count(IsRussian), twins.Count);
        Assert.All(twins, english =>
        {
            var russian = RussianTwinOf(english)!;
            Assert.Contains(russian, LinksOf(english).Select(link => link.Target));
            Assert.Contains(english, LinksOf(russian).Select(link => link.Target));
        });
    }

    private static bool IsRussian(string page) => page.EndsWith(Russian, StringComparison.Ordinal);

    private static string? RussianTwinOf(string page) =>
        EnglishEnding().Replace(page, Russian) is var twin && twin != page && File.Exists(twin) ? twin : null;

    private static string ProseOf(string page) => FencedCode().Replace(File.ReadAllText(page), "");

    private static IEnumerable<Link> LinksOf(string page) =>
        LocalLink()
            .Matches(InlineCode().Replace(ProseOf(page), ""))
            .Select(match => new Link(
                Path.GetFullPath(page),
                Path.GetFullPath(
                    match.Groups["file"].Value is { Length: > 0 } file ? file : page,
                    Path.GetDirectoryName(page)!
                ),
                match.Groups["anchor"].Value
            ));

    private static bool HasAnchor(Link link) =>
        link.Anchor.Length == 0
        || Heading()
            .Matches(ProseOf(link.Target))
            .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-'))
            .Any(anchor => anchor.Equals(link.Anchor, StringComparison.OrdinalIgnoreCase));

    private static void NoneOf(IEnumerable<Link> links) =>
        Examples.ExampleTests.NoneOf(
            links.Select(link => $"{Path.GetFileName(link.Page)} → {Path.GetFileName(link.Target)}#{link.Anchor}")
        );

    [GeneratedRegex(@"(\.en)?\.md$")]
    private static partial Regex EnglishEnding();

    [GeneratedRegex("^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencedCode();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex InlineCode();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex("^#+ (.*)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    private sealed record Link(string Page, string Target, string Anchor);
}
