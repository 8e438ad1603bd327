using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Tutor.Classroom.Store;
using Tutor.Lti.Platforms;

namespace Tutor.App.Tests.Launching;

[Collection<OnSharedSite>]
public sealed class RegistrationTests(SharedSite shared)
{
    private const string Page = "/teacher/administration/lti";

    [Fact]
    public async Task A_fresh_link_connects_one_platform_which_gets_the_public_address_and_the_stored_key()
    {
        await using var site = await TestSite.StartAsync("""{"PublicAddress": "https://tutor.example/a/tutor"}""");
        await using var platform = await TestPlatform.StartAsync(site);
        var school = await School.CreateAsync(site);
        using var visitor = new Visitor(site);
        async Task<string> NewLinkAsync()
        {
            var key = await site.Get<Registration>().InviteAsync(new(school.Teacher.Id, ""));
            return platform.Pasted($"{site.Address}/lti/register?key={key}");
        }

        var old = await NewLinkAsync();
        site.Clock.Advance(TimeSpan.FromDays(Registration.Days));
        Assert.Contains("out of date", (await visitor.OpenAsync(old)).Problem);
        var (replaced, link) = (await NewLinkAsync(), await NewLinkAsync());
        Assert.Contains("out of date", (await visitor.OpenAsync(replaced)).Problem);
        Assert.Contains("out of date", (await visitor.OpenAsync(link.Replace("key=", "key=0"))).Problem);
        Assert.Empty(platform.Asked);

        Assert.Contains("Tutor is connected", (await visitor.OpenAsync(link)).Text);
        Assert.Contains("used", (await visitor.OpenAsync(link)).Problem);

        var stored = Assert.Single(await site.Store.ListAsync(Platform.Set)).Value;
        Assert.Equal((platform.Address, "client-1"), (stored.Issuer, stored.ClientId));
        Assert.Equal([TestPlatform.Deployment], stored.DeploymentIds);
        Assert.Equal("https://tutor.example/a/tutor/lti/login", (string?)platform.Tool["initiate_login_uri"]);
        Assert.Equal("https://tutor.example/a/tutor/lti/jwks", (string?)platform.Tool["jwks_uri"]);
        Assert.Equal("https://tutor.example/a/tutor/lti/launch", (string?)platform.Tool["redirect_uris"]![0]);
        Assert.Equal("tutor.example", (string?)platform.Tool[TestPlatform.ToolConfiguration]!["domain"]);

        var keys = (await visitor.GetAsync("/lti/jwks")).Html;
        Assert.Equal(keys, await new ToolKey(site.Store, site.Clock).PublishAsync());
        Assert.Equal(
            ["alg", "e", "kid", "kty", "n", "use"],
            JsonNode.Parse(keys)!["keys"]![0]!.AsObject().Select(part => part.Key).Order()
        );
    }

    [Fact]
    public async Task A_configuration_that_points_elsewhere_is_refused_and_the_link_stays_good()
    {
        await using var campus = await shared.StartAsync();
        await using var platform = await TestPlatform.StartAsync(campus.Site);
        await using var other = await TestPlatform.StartAsync(campus.Site);
        using var administrator = await campus.School.TeacherAsync();
        var made = await administrator.PressAsync(Page, "Make a link");
        var link = platform.Pasted(made.Document.QuerySelector("#registration")!.GetAttribute("value")!);
        IResult With(string name, string address)
        {
            var configuration = platform.Configuration();
            configuration[name] = address;
            return Results.Json(configuration);
        }

        (IResult Answer, string Cause)[] cases =
        [
            (With("issuer", other.Address), "no issuer"),
            (With("issuer", $"{platform.Address}/another-moodle"), "under its own address"),
            (With("registration_endpoint", $"{other.Address}/register"), "no registration_endpoint"),
            (With("jwks_uri", $"{other.Address}/keys"), "no jwks_uri"),
            (With("token_endpoint", $"{other.Address}/token"), "no token_endpoint"),
            (Results.Redirect($"{other.Address}/configuration"), "302"),
            (Results.Text("<html>Maintenance</html>"), "not JSON"),
            (Results.Bytes(new byte[(PlatformClient.MostMegabytes << 20) + 1]), "over 8 MB"),
        ];
        foreach (var (answer, cause) in cases)
        {
            platform.Interfere = _ => answer;
            Assert.Contains(cause, (await administrator.OpenAsync(link)).Problem);
        }

        Assert.Empty(other.Asked);
        Assert.DoesNotContain(platform.Address, (await administrator.GetAsync(Page)).Text);
        platform.Interfere = _ => null;
        Assert.Equal(HttpStatusCode.OK, (await administrator.OpenAsync(link)).Status);
    }

    [Fact]
    public async Task Disconnecting_shuts_the_door_and_a_new_registration_by_hand_finds_everybody_again()
    {
        await using var campus = await shared.StartLinkedAsync();
        var (anna, sheet) = await campus.OpenAsync(Campus.Anna);
        using var administrator = await campus.School.TeacherAsync();

        await administrator.PressAsync(Page, "disconnect");

        var shut = await anna.GetAsync(sheet.Path);
        Assert.StartsWith("/sign-in", shut.Path);
        Assert.EndsWith("frame-ancestors 'none'", shut.Headers["Content-Security-Policy"]);
        Assert.Contains("disconnected", (await campus.OpenAsync(Campus.Anna)).Page.Problem);

        var address = campus.Platform.Address;
        (string, string)[] Typed(string issuer) =>
            [
                ("Typed.Name", "Faculty"),
                ("Typed.Issuer", issuer),
                ("Typed.ClientId", campus.Platform.ClientId = "client-2"),
                ("Typed.Deployments", $"other, {TestPlatform.Deployment}"),
                ("Typed.LoginUrl", $"{address}/auth?tenant=1"),
                ("Typed.TokenUrl", $"{address}/token"),
                ("Typed.KeysUrl", $"{address}/keys"),
            ];
        Assert.Contains(
            "“Platform ID” needs an address",
            (await administrator.PressAsync(Page, "Save", Typed("moodle"))).Problem
        );
        Assert.Contains(
            $"Faculty {address} · client-2",
            (await administrator.PressAsync(Page, "Save", Typed(address))).Text
        );
        Assert.Equal(sheet.Path, (await campus.OpenAsync(Campus.Anna)).Page.Path);
    }

    [Fact]
    public async Task Two_platforms_with_the_same_ids_share_nobody()
    {
        await using var campus = await shared.StartLinkedAsync();
        await using var other = await TestPlatform.StartAsync(campus.Site);
        await other.ConnectAsync(campus.School.Teacher);

        var student = await campus.NewVisitor().LaunchAsync(other, campus.ClickOf(Campus.Anna));
        var teacher = await campus.NewVisitor().LaunchAsync(other, campus.ClickOf(Campus.Lecturer));

        Assert.Contains("not linked", student.Problem);
        Assert.Equal("Are you new to Tutor?", teacher.TextOf("h1"));
        Assert.Equal(await campus.SheetAddressAsync(0), (await campus.OpenAsync(Campus.Anna)).Page.Path);
    }
}
