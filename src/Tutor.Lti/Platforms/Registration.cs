using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Lti.Platforms;

/// <summary>Dynamic registration. Nothing is called for anybody who lacks an administrator's one-time key.</summary>
public sealed class Registration(
    IStore store,
    PlatformRegistry registry,
    PlatformClient client,
    Journal journal,
    TimeProvider clock
)
{
    public const int Days = 7;
    private const string ToolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private static readonly DocumentSet<Invite> Invites = new("lti-invitations", invite => invite.Id);

    /// <summary>Returns the key of a new link. Those made before it stop working.</summary>
    public async Task<string> InviteAsync(Actor actor)
    {
        await new AccessPolicy(store).RequireAdministratorAsync(actor);
        var key = Digest.NewSecret();
        await store.TransactAsync(async changes =>
        {
            changes.Insert(Invites, new Invite(Digest.Of(key), actor, clock.GetUtcNow().AddDays(Days)));
            foreach (var earlier in await store.ListAsync(Invites))
            {
                changes.Delete(Invites, earlier);
            }
        });
        return key;
    }

    /// <summary>Uses the key up, unless the registration fails.</summary>
    public async Task<Platform> RegisterAsync(string? key, string configurationUrl, string? token, ToolAddresses tool)
    {
        var invite = await store.GetAsync(Invites, Digest.Of(key ?? ""));
        if (
            invite is null
            || invite.Value.Expires <= clock.GetUtcNow()
            || !await store.TryCommitAsync(new Changes().Delete(Invites, invite))
        )
        {
            throw new BadInputException(
                "Эта ссылка для подключения уже использована или устарела. Администратор Tutor может создать новую.",
                "This registration link is used or out of date. Tutor's administrator can make a new one."
            );
        }

        Platform platform;
        try
        {
            platform = await registry.PutAsync(await ExchangeAsync(configurationUrl, token, tool));
        }
        catch (BadInputException)
        {
            await store.InsertAsync(Invites, invite.Value);
            throw;
        }

        await journal.NoteAsync(
            new Act(
                Journal.Server,
                invite.Value.By,
                new($"По ссылке подключена платформа {platform.Issuer}.", $"{platform.Issuer} is connected by a link.")
            )
        );
        return platform;
    }

    private static string Request(ToolAddresses tool) =>
        new JsonObject
        {
            ["application_type"] = "web",
            ["response_types"] = new JsonArray("id_token"),
            ["grant_types"] = new JsonArray("implicit", "client_credentials"),
            ["initiate_login_uri"] = tool.Login,
            ["redirect_uris"] = new JsonArray(tool.Launch),
            ["client_name"] = "Tutor",
            ["jwks_uri"] = tool.Keys,
            ["logo_uri"] = $"{tool.Site}/icon.svg",
            ["token_endpoint_auth_method"] = "private_key_jwt",
            ["scope"] = Scopes.All,
            [ToolConfiguration] = new JsonObject
            {
                ["domain"] = new Uri(tool.Site).Authority,
                ["target_link_uri"] = tool.Launch,
                ["claims"] = new JsonArray("iss", "sub", "name", "given_name", "family_name", "email"),
                ["custom_parameters"] = new JsonObject
                {
                    [ToolAddresses.GroupsParameter] = ToolAddresses.GroupsVariable,
                },
                ["messages"] = new JsonArray(
                    new JsonObject { ["type"] = "LtiResourceLinkRequest" },
                    new JsonObject { ["type"] = "LtiDeepLinkingRequest", ["target_link_uri"] = tool.Launch }
                ),
            },
        }.ToJsonString();

    private static string Endpoint(JsonElement configuration, string name, string origin) =>
        configuration.Text(name) is { } address && Platform.OriginOf(address) == origin
            ? address
            : throw new BadInputException(
                $"В описании платформы нет адреса {name} на {origin}. Подключите её вручную.",
                $"The platform's configuration has no {name} on {origin}. Connect it by hand."
            );

    private async Task<Platform> ExchangeAsync(string configurationUrl, string? token, ToolAddresses tool)
    {
        if (Platform.OriginOf(configurationUrl) is not { } origin || !PlatformClient.IsToken(token ?? ""))
        {
            throw new BadInputException(
                "Платформа передала негодный адрес своего описания или негодный токен.",
                "The platform sent an unusable address of its configuration, or an unusable token."
            );
        }

        var configuration = (await client.SendAsync(PlatformClient.Get(configurationUrl, PlatformClient.Json))).Json();

        // Otherwise one platform could pass for another, and take over its people.
        var issuer = Endpoint(configuration, "issuer", origin);
        var below = new Uri(issuer).AbsoluteUri.TrimEnd('/') + "/";
        if (!new Uri(configurationUrl).AbsoluteUri.StartsWith(below, StringComparison.Ordinal))
        {
            throw new BadInputException(
                "Описание платформы лежит не по её собственному адресу (issuer).",
                "The platform's configuration does not lie under its own address (issuer)."
            );
        }

        var offered = new Platform(
            new Uri(issuer).Authority,
            issuer,
            ClientId: "",
            DeploymentIds: [],
            Endpoint(configuration, "authorization_endpoint", origin),
            Endpoint(configuration, "token_endpoint", origin),
            Endpoint(configuration, "jwks_uri", origin)
        );
        var address = Endpoint(configuration, "registration_endpoint", origin);
        var reply = await client.SendAsync(PlatformClient.Post(address, PlatformClient.Json, Request(tool), token));
        var granted = reply.Json();
        return offered with
        {
            ClientId = granted.Text("client_id")
                ?? throw new BadInputException("Платформа не выдала ID клиента.", "The platform gave no client ID."),
            DeploymentIds = granted.At(ToolConfiguration).Text("deployment_id") is { } deployment ? [deployment] : [],
            TokenAudience = configuration.Text("authorization_server"),
        };
    }

    private sealed record Invite(string Id, Actor By, DateTimeOffset Expires);
}
