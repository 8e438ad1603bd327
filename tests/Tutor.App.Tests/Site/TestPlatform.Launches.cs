using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace Tutor.App.Tests;

/// <summary>A person's click in a course of a <see cref="TestPlatform"/>.</summary>
/// <param name="Activity">Null for adding one, which is a request for deep linking.</param>
internal sealed record Click(PlatformPerson Person, string? Activity = "activity-1", string Course = "course-1")
{
    /// <summary>The activity's custom parameter, as deep linking would have set it.</summary>
    public string? AssignmentId { get; init; }

    /// <summary>Changes the claims before they are signed.</summary>
    public Action<JsonObject>? Alter { get; init; }

    /// <summary>Makes the token in place of the platform.</summary>
    public Func<JsonObject, string>? Sign { get; init; }
}

/// <summary>The pages that a browser passes through: login, authentication, and the return from deep linking.</summary>
internal sealed partial class TestPlatform
{
    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string LinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    private const string LinkingData = "opaque data";

    private readonly ConcurrentDictionary<string, Click> clicks = [];

    /// <summary>The content item that deep linking returned last.</summary>
    public JsonNode? Chosen { get; private set; }

    /// <summary>
    /// The address of a page that begins the launch. Like Moodle's, it is good for one authentication.
    /// </summary>
    public string AddressOf(Click click)
    {
        var hint = Guid.NewGuid().ToString("N");
        clicks[hint] = click;
        return $"{Address}/launch?hint={hint}";
    }

    /// <summary>The address of a page that shows another in a frame.</summary>
    public string Framed(string address) => $"{Address}/frame?src={Uri.EscapeDataString(address)}";

    public string LineItemOf(string course, string activity) =>
        $"{Address}/courses/{course}/lineitems/{activity}/lineitem?type_id=1";

    private static IResult Page(string body) =>
        Results.Content($"<!DOCTYPE html><meta charset=utf-8><title>Platform</title>{body}", "text/html");

    private IResult Posting(string action, params (string Name, string? Value)[] fields) =>
        Page(
            $"<form id=\"onward\" method=\"post\" action=\"{WebUtility.HtmlEncode(Reach(action))}\">"
                + string.Concat(
                    fields.Select(field =>
                        $"<input type=\"hidden\" name=\"{field.Name}\" value=\"{WebUtility.HtmlEncode(field.Value)}\">"
                    )
                )
                + "<button>Go</button></form><script>document.forms[0].submit()</script>"
        );

    private void MapLaunches()
    {
        Map("/frame", request =>
            Task.FromResult(
                Page(
                    $"<iframe src=\"{WebUtility.HtmlEncode(request.Query["src"])}\" "
                        + "style=\"width: 100%; height: 95vh; border: 0\"></iframe>"
                        + "<script>onmessage = (event) => (document.title = event.data.subject)</script>"
                )
            )
        );
        Map("/launch", request => Task.FromResult(Initiate(request.Query["hint"].ToString())));
        Map("/auth", request => Task.FromResult(Authenticate(request.Query)));
        Map("/chosen", TakeChoiceAsync);
    }

    private IResult Initiate(string hint) =>
        Posting(
            (string)Tool["initiate_login_uri"]!,
            ("iss", Address),
            ("client_id", ClientId),
            ("login_hint", clicks[hint].Person.Id),
            ("lti_message_hint", hint),
            ("target_link_uri", (string?)Tool[ToolConfiguration]!["target_link_uri"])
        );

    private IResult Authenticate(IQueryCollection query)
    {
        var target = query["redirect_uri"].ToString();
        var manner = $"{query["scope"]} {query["response_type"]} {query["response_mode"]} {query["prompt"]}";
        if (
            manner != "openid id_token form_post none"
            || query["tenant"] != "1"
            || query["client_id"] != ClientId
            || !Tool["redirect_uris"]!.AsArray().GetValues<string>().Contains(target)
            || !clicks.TryRemove(query["lti_message_hint"].ToString(), out var click)
            || query["login_hint"] != click.Person.Id
        )
        {
            return Results.BadRequest();
        }

        var claims = ClaimsOf(click, query["nonce"].ToString());
        click.Alter?.Invoke(claims);
        return Posting(target, ("id_token", click.Sign?.Invoke(claims) ?? Key.Sign(claims)), ("state", query["state"]));
    }

    private JsonObject ClaimsOf(Click click, string nonce)
    {
        var (person, now) = (click.Person, site.Clock.GetUtcNow().ToUnixTimeSeconds());
        var custom = new JsonObject { ["assignment"] = click.AssignmentId };
        foreach (var (name, value) in Tool[ToolConfiguration]!["custom_parameters"]!.AsObject())
        {
            custom[name] = ((string)value!).Replace("$Moodle.Person.userGroupIds", person.Groups);
        }

        var claims = new JsonObject
        {
            ["iss"] = Address,
            ["aud"] = ClientId,
            ["sub"] = person.Id,
            ["nonce"] = nonce,
            ["iat"] = now,
            ["exp"] = now + 60,
            [Claim + "version"] = "1.3.0",
            [Claim + "deployment_id"] = Deployment,
            [Claim + "roles"] = new JsonArray(person.Role),
            [Claim + "lis"] = new JsonObject { ["person_sourcedid"] = person.Number },
            [Claim + "custom"] = custom,
            [Claim + "context"] = new JsonObject
            {
                ["id"] = click.Course,
                ["label"] = click.Course,
                ["title"] = $"Title of {click.Course}",
            },
            ["https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"] = new JsonObject
            {
                ["context_memberships_url"] = $"{Address}/courses/{click.Course}/members",
            },
            ["https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"] = new JsonObject
            {
                ["lineitems"] = $"{Address}/courses/{click.Course}/lineitems?type_id=1",
                ["lineitem"] = click.Activity is null ? null : LineItemOf(click.Course, click.Activity),
            },
        };
        Describe(claims, person);
        if (click.Activity is null)
        {
            claims[Claim + "message_type"] = "LtiDeepLinkingRequest";
            claims[LinkingClaim + "deep_linking_settings"] = new JsonObject
            {
                ["deep_link_return_url"] = $"{Address}/chosen",
                ["accept_types"] = new JsonArray("ltiResourceLink"),
                ["data"] = LinkingData,
            };
        }
        else
        {
            claims[Claim + "message_type"] = "LtiResourceLinkRequest";
            claims[Claim + "resource_link"] = new JsonObject { ["id"] = click.Activity, ["title"] = click.Activity };
        }

        return claims;
    }

    private async Task<IResult> TakeChoiceAsync(HttpRequest request)
    {
        if (
            await FromToolAsync((await request.ReadFormAsync())["JWT"], Address) is not { } claims
            || (string?)claims[Claim + "message_type"] != "LtiDeepLinkingResponse"
            || (string?)claims[Claim + "version"] != "1.3.0"
            || (string?)claims[Claim + "deployment_id"] != Deployment
            || (string?)claims[LinkingClaim + "data"] != LinkingData
            || claims["nonce"] is null
        )
        {
            return Results.BadRequest();
        }

        Chosen = claims[LinkingClaim + "content_items"]!.AsArray().Single();
        return Page($"<main>Added: {WebUtility.HtmlEncode((string?)Chosen!["title"])}</main>");
    }
}
