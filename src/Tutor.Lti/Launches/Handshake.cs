using System.Globalization;
using Tutor.Formulas;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Launches;

/// <summary>What a platform sends to begin a launch.</summary>
public sealed record LoginRequest(string? Issuer, string? ClientId, string? LoginHint, string? MessageHint);

/// <summary>
/// The OpenID Connect exchange. The state names the platform, the browser and a time limit, and the nonce is Tutor's
/// seal on it. So a stranger's login stores nothing, and any instance can finish what another began.
/// </summary>
public sealed class Handshake(
    PlatformRegistry registry,
    PlatformClient client,
    ToolKey key,
    Visits visits,
    TimeProvider clock
)
{
    private const int LongestHint = 4000;
    private static readonly TimeSpan Life = TimeSpan.FromMinutes(10);

    private readonly IdTokens tokens = new(new PlatformKeys(client, clock), clock);

    public Task<Platform> PlatformOfAsync(LoginRequest request) =>
        request
            is { Issuer: { } issuer, LoginHint.Length: <= LongestHint, MessageHint: null or { Length: <= LongestHint } }
            ? registry.RequireAsync(issuer, request.ClientId)
            : throw new BadInputException(
                "Сюда приходят из Moodle: откройте задание в своём курсе.",
                "This page is reached from Moodle: open the activity in your course."
            );

    /// <summary>Returns the platform's address that the browser must go to.</summary>
    /// <param name="browser">The secret in the visitor's cookie.</param>
    public async Task<string> BeginAsync(LoginRequest request, ToolAddresses tool, string browser, string? relay)
    {
        var platform = await PlatformOfAsync(request);
        var state = string.Join(
            '.',
            platform.Id,
            Digest.Of(browser),
            relay is { Length: <= 64 } && relay.All(char.IsAsciiHexDigit) ? relay : "",
            (clock.GetUtcNow() + Life).ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            Digest.NewSecret()
        );
        (string Name, string? Value)[] fields =
        [
            ("scope", "openid"),
            ("response_type", "id_token"),
            ("response_mode", "form_post"),
            ("prompt", "none"),
            ("client_id", platform.ClientId),
            ("redirect_uri", tool.Launch),
            ("login_hint", request.LoginHint),
            ("lti_message_hint", request.MessageHint),
            ("state", state),
            ("nonce", await key.SealAsync(state)),
        ];
        var query = fields
            .Where(field => field.Value is not null)
            .Select(field => $"{field.Name}={Uri.EscapeDataString(field.Value!)}");
        var login = new Uri(platform.LoginUrl);
        return $"{Platform.OriginOf(platform.LoginUrl)}{login.PathAndQuery}{(login.Query == "" ? '?' : '&')}"
            + string.Join('&', query);
    }

    /// <summary>
    /// Verifies the platform's answer. The browser is checked at the next request, as this one comes from another site
    /// and need not carry cookies.
    /// </summary>
    public async Task<Visit> FinishAsync(string? idToken, string? state)
    {
        if (
            idToken is null
            || state?.Split('.') is not [var platformId, var browser, var relay, var expiry, _]
            || !long.TryParse(expiry, CultureInfo.InvariantCulture, out var seconds)
            || seconds <= clock.GetUtcNow().ToUnixTimeSeconds()
        )
        {
            throw Visits.Stale();
        }

        var platform = await registry.RequireAsync(platformId);
        var claims = await tokens.VerifyAsync(idToken, platform);
        var nonce = await key.SealAsync(state);
        return claims.Text("nonce") == nonce
            ? await visits.BeginAsync(nonce, Launch.Read(claims, platform), browser, relay is "" ? null : relay)
            : throw new BadInputException(
                "Ответ платформы относится к другому входу. Откройте задание в Moodle ещё раз.",
                "The platform's answer belongs to another launch. Open the activity in Moodle again."
            );
    }
}
