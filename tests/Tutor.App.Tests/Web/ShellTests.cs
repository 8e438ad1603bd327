using System.Net;
using System.Text.RegularExpressions;

namespace Tutor.App.Tests.Web;

public sealed partial class ShellTests
{
    [Theory]
    [InlineData("ru-RU,en;q=0.8", "ru", "Страница не найдена")]
    [InlineData("de,ru;q=0.5,en;q=0.7", "en", "Page not found")]
    [InlineData("fr", "en", "Page not found")]
    public async Task A_missing_page_is_explained_in_the_browsers_language(
        string accepted,
        string language,
        string heading
    )
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site, accepted);

        var page = await visitor.GetAsync("/no/such/page");

        Assert.Equal((HttpStatusCode.NotFound, heading), (page.Status, page.TextOf("h1")));
        Assert.Equal(language, page.Document.DocumentElement.GetAttribute("lang"));
        Assert.Contains(heading, page.Html, StringComparison.Ordinal);
        Assert.DoesNotContain("unsafe", page.Headers["Content-Security-Policy"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_switch_outranks_the_browser_and_returns_only_to_this_site()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);

        var page = await visitor.GetAsync((await visitor.GetAsync("/missing?a=1")).Link("Русский"));

        Assert.Equal(("/missing?a=1", "Страница не найдена"), (page.Path, page.TextOf("h1")));
        Assert.Equal("/", (await visitor.GetAsync($"/language/en?back={site.Address}/healthz")).Path);
    }

    [Fact]
    public async Task Every_stylesheet_and_font_is_served_whole()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var sheets = (await visitor.GetAsync("/"))
            .Document.QuerySelectorAll("link[rel=stylesheet]")
            .Select(link => link.GetAttribute("href")!)
            .ToList();
        var fonts = FontAddress()
            .Matches((await visitor.GetAsync("/css/base/fonts.css")).Html)
            .Select(match => match.Value)
            .ToList();

        Assert.Contains(sheets, sheet => sheet.StartsWith("/css/base/page.css?v=", StringComparison.Ordinal));
        Assert.Contains("/fonts/stix-two-math.woff2", fonts);
        foreach (var asset in sheets.Concat(fonts))
        {
            Assert.Equal(
                File.ReadAllBytes(Repository.PathOf("src/Tutor.App/wwwroot" + asset.Split('?')[0])),
                (await visitor.GetAsync(asset)).Bytes
            );
        }
    }

    [Fact]
    public async Task Past_the_rate_limit_a_page_says_so_and_the_health_check_still_answers()
    {
        await using var site = await TestSite.StartAsync("""{ "Limits": { "RequestsPerMinutePerAddress": 1 } }""");
        using var visitor = new Visitor(site);

        Assert.Equal(HttpStatusCode.OK, (await visitor.GetAsync("/")).Status);
        var refused = await visitor.GetAsync("/");

        Assert.Equal((HttpStatusCode.TooManyRequests, "Too many requests"), (refused.Status, refused.TextOf("h1")));
        Assert.Equal("ok", (await visitor.GetAsync("/healthz")).Html);
    }

    [Fact]
    public async Task An_oversized_or_tokenless_post_is_refused_in_words()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        visitor.Http.DefaultRequestHeaders.ExpectContinue = true;

        var large = await visitor.SendAsync(HttpMethod.Post, "/", new ByteArrayContent(new byte[13 << 20]));
        var tokenless = await visitor.SendAsync(HttpMethod.Post, "/", new FormUrlEncodedContent([]));

        Assert.Equal(
            (HttpStatusCode.RequestEntityTooLarge, "The file is too large"),
            (large.Status, large.TextOf("h1"))
        );
        Assert.Equal(
            (HttpStatusCode.BadRequest, "The request was not accepted"),
            (tokenless.Status, tokenless.TextOf("h1"))
        );
    }

    [Fact]
    public async Task A_locked_folder_or_an_unusable_address_is_exit_2_with_the_cause()
    {
        await using var site = await TestSite.StartAsync();
        using var other = new TempFolder();

        var locked = await CommandRun.Of("--lang", "en", "--data", site.Data.Path);
        var busy = await CommandRun.Of("serve", "--lang", "en", "--data", other.Path, "--urls", site.Address);
        var odd = await CommandRun.Of("serve", "--lang", "en", "--data", other.Path, "--urls", "nonsense");

        Assert.Equal([2, 2, 2], [locked.ExitCode, busy.ExitCode, odd.ExitCode]);
        Assert.Contains("in use by another Tutor process", locked.Error, StringComparison.Ordinal);
        Assert.Contains("already in use", busy.Error, StringComparison.Ordinal);
        Assert.Contains("Cannot listen on nonsense", odd.Error, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"/fonts/[\w-]+\.woff2")]
    private static partial Regex FontAddress();
}
