using System.Buffers.Text;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Tutor.Formulas;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Launches;

/// <summary>Checks a token's signature, issuer, audience and times.</summary>
internal sealed class IdTokens(PlatformKeys keys, TimeProvider clock)
{
    private static readonly TimeSpan Skew = TimeSpan.FromMinutes(5);
    private static readonly JsonWebTokenHandler Handler = new();

    /// <summary>Returns its claims.</summary>
    public async Task<JsonElement> VerifyAsync(string idToken, Platform platform)
    {
        var token = await SignedAsync(idToken, await keys.OfAsync(platform, afresh: false))
            ?? await SignedAsync(idToken, await keys.OfAsync(platform, afresh: true))
            ?? throw new BadInputException(
                "Подпись платформы не прошла проверку. Откройте задание в Moodle ещё раз.",
                "The platform's signature is not valid. Open the activity in Moodle again."
            );
        var claims = JsonElement.Parse(Base64Url.DecodeFromChars(token.EncodedPayload));
        if (token.Issuer != platform.Issuer)
        {
            throw new BadInputException(
                "Сообщение выдано не той платформой, с которой начат вход.",
                "The message's issuer is not the platform that began the launch."
            );
        }

        var party = claims.Text("azp") ?? (token.Audiences.Count() == 1 ? token.Audiences.First() : null);
        if (party != platform.ClientId || !token.Audiences.Contains(platform.ClientId))
        {
            throw new BadInputException(
                "Сообщение платформы адресовано другому инструменту.",
                "The platform's message is addressed to another tool."
            );
        }

        var now = clock.GetUtcNow().UtcDateTime;
        var isCurrent = token.ValidTo > now - Skew && token.IssuedAt < now + Skew && token.ValidFrom < now + Skew;
        return isCurrent
            ? claims
            : throw new BadInputException(
                "Срок сообщения платформы истёк или не наступил. Откройте задание ещё раз; "
                    + "если это повторится, надо сверить часы двух серверов.",
                "The platform's message has expired, or is not valid yet. Open the activity again; "
                    + "if this repeats, the two servers' clocks need comparing."
            );
    }

#pragma warning disable CA5404 // The caller checks these, by the injected clock and with a message for each.
    private static async Task<JsonWebToken?> SignedAsync(string idToken, IList<SecurityKey> known) =>
        await Handler.ValidateTokenAsync(
            idToken,
            new TokenValidationParameters
            {
                IssuerSigningKeys = known,
                ValidAlgorithms = [SecurityAlgorithms.RsaSha256],
                ValidateIssuer = false,
                ValidateAudience = false,
                ValidateLifetime = false,
            }
        )
            is { IsValid: true, SecurityToken: JsonWebToken token }
            ? token
            : null;
#pragma warning restore CA5404
}
