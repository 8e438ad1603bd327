using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Tutor.Formulas;
using Tutor.Lti.Launches;
using Tutor.Lti.Platforms;
using static Tutor.App.Tests.TestPlatform;

namespace Tutor.App.Tests.Launching;

[Collection<OnSharedSite>]
public sealed class VerificationTests(SharedSite shared)
{
    [Fact]
    public async Task A_token_that_is_wrong_in_any_one_way_signs_nobody_in()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (good, now) = (campus.ClickOf(Campus.Anna), campus.Site.Clock.GetUtcNow().ToUnixTimeSeconds());
        Click With(string claim, JsonNode? value) => good with { Alter = claims => claims[claim] = value };
        (Click Click, string Cause)[] cases =
        [
            (good with { Sign = claims => PlatformJwt.Second.Sign(claims, asKey: "first") }, "signature"),
            (good with { Sign = claims => PlatformJwt.Unsigned("none", "first", claims) + "." }, "signature"),
            (good with { Sign = SignedWithThePublicKeyAsASecret }, "signature"),
            (good with { Sign = _ => "not.a.token" }, "signature"),
            (With("iss", "https://other.example"), "issuer"),
            (With("aud", "client-9"), "another tool"),
            (With("aud", new JsonArray("client-1", "client-9")), "another tool"),
            (With("azp", "client-9"), "another tool"),
            (With("exp", now - 301), "expired"),
            (good with { Alter = claims => claims.Remove("exp") }, "expired"),
            (With("iat", now + 301), "not valid yet"),
            (With("nonce", "0123"), "another launch"),
            (With(Claim + "deployment_id", "deployment-9"), "deployment-9 is not registered"),
            (With(Claim + "version", "1.1"), "version"),
            (With(Claim + "message_type", "LtiOtherRequest"), "message_type"),
            (With(Claim + "context", null), "context"),
            (With(Claim + "resource_link", 5), "resource_link"),
            (good with { Alter = claims => claims.Remove("sub") }, "sub"),
            (
                With(
                    Claim + "roles",
                    new JsonArray("http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator")
                ),
                "Your role"
            ),
            (
                With(
                    Claim + "roles",
                    new JsonArray("http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor")
                ),
                "Your role"
            ),
            (good with { Activity = null }, "Your role"),
        ];
        var visitor = campus.NewVisitor();

        foreach (var (click, cause) in cases)
        {
            var page = await visitor.LaunchAsync(campus.Platform, click);
            Assert.Contains(cause, page.Problem);
            Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        }

        Assert.StartsWith("/sign-in", (await visitor.GetAsync("/student")).Path);
        var forTwo = good with
        {
            Alter = claims => (claims["aud"], claims["azp"]) = (new JsonArray("client-9", "client-1"), "client-1"),
        };
        Assert.Equal(await campus.SheetAddressAsync(0), (await visitor.LaunchAsync(campus.Platform, forTwo)).Path);
    }

    [Fact]
    public async Task A_launch_works_once_in_time_and_in_the_browser_that_began_it()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (anna, stranger) = (campus.NewVisitor(), (await campus.OpenAsync(Campus.Boris)).Visitor);
        Task<WebPage> BeginAsync() => anna.AuthenticateAsync(campus.Platform, campus.ClickOf(Campus.Anna));
        static string StateOf(WebPage form) => form.Document.QuerySelector("[name=state]")!.GetAttribute("value")!;

        var late = await BeginAsync();
        campus.Site.Clock.Advance(TimeSpan.FromMinutes(10));
        Assert.Contains("out of date", (await anna.OnwardAsync(late)).Problem);
        Assert.Contains("another browser", (await stranger.OnwardAsync(await BeginAsync())).Problem);
        Assert.Contains("Белов", (await stranger.GetAsync("/student")).Text);

        var (first, second) = (await BeginAsync(), await BeginAsync());
        Assert.Contains("another launch", (await anna.OnwardAsync(first, ("state", StateOf(second)))).Problem);
        Assert.Equal(await campus.SheetAddressAsync(0), (await anna.OnwardAsync(second)).Path);
        Assert.Equal(await campus.SheetAddressAsync(0), (await anna.OnwardAsync(first)).Path);
        Assert.Contains("used", (await anna.OnwardAsync(first)).Problem);
    }

    [Fact]
    public async Task Of_two_instances_only_one_takes_a_nonce_and_the_history_signs_nobody_in_again()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (site, anna) = (campus.Site, campus.NewVisitor());
        var form = (await anna.AuthenticateAsync(campus.Platform, campus.ClickOf(Campus.Anna)))
            .Form("Go")
            .Values.ToDictionary();
        var key = new ToolKey(site.Store, site.Clock);
        using var client = new PlatformClient(key, site.Clock);
        var other = new Handshake(new(site.Store, site.Clock), client, key, new(site.Store, site.Clock), site.Clock);

        Task<Visit>[] tries =
        [
            .. new[] { site.Get<Handshake>(), other }.Select(one => one.FinishAsync(form["id_token"], form["state"])),
        ];

        await Assert.ThrowsAsync<BadInputException>(() => Task.WhenAll(tries));
        var entry = $"/lti/launch?visit={(await Assert.Single(tries, one => one.IsCompletedSuccessfully)).Id}";
        Assert.Equal(await campus.SheetAddressAsync(0), (await anna.GetAsync(entry)).Path);
        Assert.Equal(await campus.SheetAddressAsync(0), (await anna.GetAsync(entry)).Path);
        await anna.PressAsync("/student", "Sign out");
        Assert.Contains("used", (await anna.GetAsync(entry)).Problem);
    }

    [Fact]
    public async Task A_new_key_is_fetched_but_not_for_every_bad_token_and_a_withdrawn_one_is_forgotten()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (platform, anna, sheet) = (campus.Platform, campus.NewVisitor(), await campus.SheetAddressAsync(0));
        Task<WebPage> SignedByAsync(PlatformJwt key) =>
            anna.LaunchAsync(platform, campus.ClickOf(Campus.Anna) with { Sign = claims => key.Sign(claims) });
        campus.Site.Clock.Advance(TimeSpan.FromMinutes(1));

        platform.Key = PlatformJwt.Second;
        Assert.Equal(sheet, (await SignedByAsync(PlatformJwt.Second)).Path);
        Assert.Contains("signature", (await SignedByAsync(PlatformJwt.First)).Problem);
        Assert.Contains("signature", (await SignedByAsync(PlatformJwt.First)).Problem);
        Assert.Equal(2, platform.Asked.Count(path => path == "/keys"));

        platform.Key = PlatformJwt.First;
        campus.Site.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Contains("signature", (await SignedByAsync(PlatformJwt.Second)).Problem);
    }

    [Fact]
    public async Task Only_a_connected_platform_may_frame_and_only_for_a_browser_that_came_from_one()
    {
        await using var campus = await shared.StartLinkedAsync();
        using var byCode = await campus.School.StudentAsync();

        var framed = (await campus.OpenAsync(Campus.Anna)).Page;
        var plain = await byCode.GetAsync(framed.Path);

        Assert.EndsWith(
            $"form-action 'self'; base-uri 'none'; frame-ancestors {campus.Platform.Origin}",
            framed.Headers["Content-Security-Policy"]
        );
        Assert.DoesNotContain("X-Frame-Options", framed.Headers);
        Assert.EndsWith("frame-ancestors 'none'", plain.Headers["Content-Security-Policy"]);
        Assert.Equal("DENY", plain.Headers["X-Frame-Options"]);
    }

    private static string SignedWithThePublicKeyAsASecret(JsonObject claims)
    {
        var text = PlatformJwt.Unsigned("HS256", "first", claims);
        var secret = Base64Url.DecodeFromChars((string)PlatformJwt.First.Published["n"]!);
        return $"{text}.{Base64Url.EncodeToString(HMACSHA256.HashData(secret, Encoding.ASCII.GetBytes(text)))}";
    }
}
