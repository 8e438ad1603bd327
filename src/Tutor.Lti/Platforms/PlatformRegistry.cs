using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Lti.Platforms;

/// <summary>The registered platforms, which only an administrator changes.</summary>
public sealed class PlatformRegistry(IStore store, TimeProvider clock)
{
    /// <summary>How long another instance's change may go unnoticed in <see cref="OriginsAsync"/>.</summary>
    private static readonly TimeSpan Remembered = TimeSpan.FromSeconds(30);

    private readonly AccessPolicy access = new(store);
    private KnownOrigins? known;

    /// <summary>What <see cref="OriginsAsync"/> last found.</summary>
    public IReadOnlyList<string> LastOrigins => known?.Origins ?? [];

    public async Task<IReadOnlyList<Platform>> ListAsync(Actor actor)
    {
        await access.RequireAdministratorAsync(actor);
        return [.. (await AllAsync()).OrderBy(platform => platform.Name, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>Adds a platform, or replaces the one with its issuer and client id.</summary>
    public async Task<Platform> SaveAsync(Actor actor, Platform typed)
    {
        await access.RequireAdministratorAsync(actor);
        return await PutAsync(typed);
    }

    public async Task<Platform> SetConnectedAsync(Actor actor, string? id, bool isConnected)
    {
        await access.RequireAdministratorAsync(actor);
        var platform = await store.UpdateAsync(Platform.Set, id ?? "", old => old with { IsConnected = isConnected });
        known = null;
        return platform ?? throw new NotFoundException();
    }

    /// <summary>Those of the connected platforms.</summary>
    public async Task<IReadOnlyList<string>> OriginsAsync(bool afresh)
    {
        if (afresh || known is not { } kept || kept.Until <= clock.GetUtcNow())
        {
            var connected = (await AllAsync()).Where(platform => platform.IsConnected);
            known = kept = new(
                [.. connected.SelectMany(platform => platform.Origins()).Distinct()],
                clock.GetUtcNow() + Remembered
            );
        }

        return kept.Origins;
    }

    internal static BadInputException NotConnected() =>
        new(
            "Эта платформа не подключена к Tutor или отключена. Обратитесь к администратору Tutor.",
            "This platform is not connected to Tutor, or has been disconnected. Ask Tutor's administrator."
        );

    internal async Task<Platform> RequireAsync(string? id) =>
        await store.GetAsync(Platform.Set, id) is { Value: { IsConnected: true } platform }
            ? platform
            : throw NotConnected();

    /// <param name="clientId">A platform need not say it, where it has registered Tutor only once.</param>
    internal async Task<Platform> RequireAsync(string issuer, string? clientId) =>
        (await AllAsync()).FindAll(platform =>
            platform.IsConnected && platform.Issuer == issuer && (clientId ?? platform.ClientId) == platform.ClientId
        )
            is [var only]
            ? only
            : throw NotConnected();

    internal async Task<Platform> PutAsync(Platform typed)
    {
        var platform = Checked(typed);
        await store.TransactAsync(async changes =>
            changes.Put(Platform.Set, await store.GetAsync(Platform.Set, platform.Id), platform)
        );
        known = null;
        return platform;
    }

    private static Platform Checked(Platform typed) =>
        new(
            TypedLine.Required(typed.Name, "Название", "Name"),
            Address(typed.Issuer, "ID платформы", "Platform ID"),
            TypedLine.Required(typed.ClientId, "ID клиента", "Client ID"),
            [.. typed.DeploymentIds.Select(id => TypedLine.Required(id, "ID размещения", "Deployment ID"))],
            Address(typed.LoginUrl, "URL запроса аутентификации", "Authentication request URL"),
            Address(typed.TokenUrl, "URL токена доступа", "Access token URL"),
            Address(typed.KeysUrl, "URL открытого набора ключей", "Public keyset URL")
        )
        {
            TokenAudience = TypedLine.Optional(typed.TokenAudience, "Получатель токена", "Token audience"),
        };

    private static string Address(string typed, string ru, string en) =>
        Platform.OriginOf(typed.Trim()) is null
            ? throw new BadInputException(
                $"В поле «{ru}» нужен адрес вида https://moodle.example.edu/…",
                $"The field “{en}” needs an address like https://moodle.example.edu/…"
            )
            : typed.Trim();

    private async Task<List<Platform>> AllAsync() =>
        [.. (await store.ListAsync(Platform.Set)).Select(platform => platform.Value)];

    private sealed record KnownOrigins(IReadOnlyList<string> Origins, DateTimeOffset Until);
}
