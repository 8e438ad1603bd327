using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Operations;
using Tutor.Classroom.People;
using Tutor.Lti.Platforms;

namespace Tutor.App.Tests;

/// <summary>Somebody in a course of a <see cref="TestPlatform"/>.</summary>
internal sealed record PlatformPerson(string Id, string Family, string Given, string Role = PlatformPerson.Learner)
{
    public const string Learner = "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner";
    public const string Instructor = "http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor";

    public string? Email { get; init; }

    public string? Number { get; init; }

    /// <summary>Ids, between commas.</summary>
    public string Groups { get; init; } = "";
}

/// <summary>
/// A learning platform on loopback, written from the LTI 1.3 specifications. This part registers the tool and serves
/// it keys, tokens and lists. Its host is localhost and the site's 127.0.0.1, so a browser holds them to be two sites.
/// </summary>
internal sealed partial class TestPlatform : IAsyncDisposable
{
    public const string Deployment = "deployment-1";
    public const string ToolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private const string RegistrationToken = "a-registration-token";

    private readonly string folder = $"/{Guid.NewGuid():N}";
    private readonly TestSite site;
    private readonly WebApplication app;
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ConcurrentDictionary<string, string> tokens = [];

    private TestPlatform(TestSite site)
    {
        this.site = site;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        app = builder.Build();
        app.UsePathBase(folder).UseRouting().Use(ServeAsync);
        Map("/configuration", _ => Task.FromResult(Results.Json(Configuration())));
        Map("/register", RegisterAsync);
        Map("/keys", _ => Task.FromResult(Results.Json(new JsonObject { ["keys"] = new JsonArray(Key.Published) })));
        Map("/token", GrantAsync);
        Map("/courses/{course}/members", request => Task.FromResult(Members(request)));
        MapLaunches();
    }

    public string Origin => app.Urls.First().Replace("127.0.0.1", "localhost");

    /// <summary>Also its issuer. Its path tells it from an earlier platform that had the same port.</summary>
    public string Address => Origin + folder;

    public string ClientId { get; set; } = "client-1";

    public PlatformJwt Key { get; set; } = PlatformJwt.First;

    /// <summary>What the tool said of itself when it registered.</summary>
    public JsonNode Tool { get; private set; } = null!;

    /// <summary>The people of each course, by its id.</summary>
    public Dictionary<string, List<PlatformPerson>> Courses { get; } = [];

    /// <summary>The path of every request so far.</summary>
    public ConcurrentQueue<string> Asked { get; } = [];

    /// <summary>Answers a request in place of the platform, unless it returns null.</summary>
    public Func<HttpRequest, IResult?> Interfere { get; set; } = _ => null;

    /// <param name="extend">Adds services with <see cref="Map"/>.</param>
    public static async Task<TestPlatform> StartAsync(TestSite site, Action<TestPlatform>? extend = null)
    {
        var platform = new TestPlatform(site);
        extend?.Invoke(platform);
        await platform.app.StartAsync();
        return platform;
    }

    public void Map(string pattern, Func<HttpRequest, Task<IResult>> answer) =>
        app.Map(pattern, async context => await (await answer(context.Request)).ExecuteAsync(context));

    /// <summary>Whether the request bears a token that was granted for this scope.</summary>
    public bool Allows(HttpRequest request, string scope) =>
        tokens.GetValueOrDefault(request.Headers.Authorization.ToString())?.Split(' ').Contains(scope) == true;

    public void ForgetTokens() => tokens.Clear();

    /// <summary>The address that the platform opens once the tool's link is pasted into it.</summary>
    public string Pasted(string link) =>
        $"{Reach(link)}&openid_configuration={Uri.EscapeDataString($"{Address}/configuration")}"
        + $"&registration_token={RegistrationToken}";

    public async Task ConnectAsync(Teacher administrator)
    {
        var key = await site.Get<Registration>().InviteAsync(new(administrator.Id, administrator.Name));
        using var response = await http.GetAsync(Pasted($"{site.Address}/lti/register?key={key}"));
        response.EnsureSuccessStatusCode();
    }

    public JsonObject Configuration() =>
        new()
        {
            ["issuer"] = Address,
            ["authorization_endpoint"] = $"{Address}/auth?tenant=1",
            ["token_endpoint"] = $"{Address}/token",
            ["jwks_uri"] = $"{Address}/keys",
            ["registration_endpoint"] = $"{Address}/register",
        };

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await app.DisposeAsync();
    }

    private static void Describe(JsonObject json, PlatformPerson person)
    {
        (json["family_name"], json["given_name"]) = (person.Family, person.Given);
        (json["name"], json["email"]) = ($"{person.Given} {person.Family}", person.Email);
    }

    /// <summary>Stands in for the proxy that serves the site at its public address.</summary>
    private string Reach(string address) =>
        site.Get<PublicAddress>().Whole is { } whole ? address.Replace(whole, site.Address) : address;

    private Task ServeAsync(HttpContext context, RequestDelegate next)
    {
        Asked.Enqueue(context.Request.Path);
        return Interfere(context.Request) is { } answer ? answer.ExecuteAsync(context) : next(context);
    }

    private async Task<IResult> RegisterAsync(HttpRequest request)
    {
        if (request.Headers.Authorization != $"Bearer {RegistrationToken}")
        {
            return Results.Unauthorized();
        }

        Tool = (await JsonNode.ParseAsync(request.Body))!;
        var granted = Tool.DeepClone();
        (granted["client_id"], granted[ToolConfiguration]!["deployment_id"]) = (ClientId, Deployment);
        return Results.Json(granted, statusCode: StatusCodes.Status201Created);
    }

    /// <summary>Null unless the tool's published key has signed it, for this audience and this time.</summary>
    private async Task<JsonObject?> FromToolAsync(string? token, string audience)
    {
        var keys = JsonNode.Parse(await http.GetStringAsync($"{site.Address}/lti/jwks"))!;
        var now = site.Clock.GetUtcNow().ToUnixTimeSeconds();
        return
            PlatformJwt.Verified(token ?? "", keys) is { } claims
            && ((string?)claims["iss"], (string?)claims["aud"]) == (ClientId, audience)
            && (long?)claims["iat"] <= now
            && (long?)claims["exp"] > now
            ? claims
            : null;
    }

    private async Task<IResult> GrantAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (
            form["grant_type"] != "client_credentials"
            || form["client_assertion_type"] != "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
            || await FromToolAsync(form["client_assertion"], $"{Address}/token") is not { } claims
            || (string?)claims["sub"] != ClientId
            || claims["jti"] is null
            || form["scope"].ToString().Split(' ').Except(((string)Tool["scope"]!).Split(' ')).Any()
        )
        {
            return Results.Json(new { error = "invalid_client" }, statusCode: StatusCodes.Status400BadRequest);
        }

        var token = Guid.NewGuid().ToString("N");
        tokens[$"Bearer {token}"] = form["scope"].ToString();
        return Results.Json(
            new
            {
                access_token = token,
                token_type = "Bearer",
                expires_in = 3600,
            }
        );
    }

    /// <summary>Two people to a page.</summary>
    private IResult Members(HttpRequest request)
    {
        const string MediaType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
        if (
            !Allows(request, "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly")
            || request.Headers.Accept != MediaType
        )
        {
            return Results.Unauthorized();
        }

        var people = Courses.GetValueOrDefault((string)request.RouteValues["course"]!) ?? [];
        var from = int.TryParse(request.Query["from"], out var number) ? number : 0;
        if (from + 2 < people.Count)
        {
            request.HttpContext.Response.Headers.Link =
                $"<{Address}{request.Path}?since=1>; rel=\"differences\", "
                + $"<{Address}{request.Path}?from={from + 2}>; rel=\"next\"";
        }

        var members = new JsonArray();
        foreach (var person in people.Skip(from).Take(2))
        {
            var member = new JsonObject
            {
                ["user_id"] = person.Id,
                ["roles"] = new JsonArray(person.Role),
                ["lis_person_sourcedid"] = person.Number,
            };
            Describe(member, person);
            members.Add(member);
        }

        return Results.Json(new JsonObject { ["members"] = members }, contentType: MediaType);
    }
}
