using Microsoft.IdentityModel.Tokens;

namespace Tutor.Lti.Platforms;

/// <summary>The platforms' public keys, remembered for an hour, or until a token comes that they do not fit.</summary>
internal sealed class PlatformKeys(PlatformClient client, TimeProvider clock)
{
    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    /// <summary>Anybody can send a bad token, and must not make Tutor flood the platform by it.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, (Task<IList<SecurityKey>> Keys, DateTimeOffset At)> fetched = [];

    public Task<IList<SecurityKey>> OfAsync(Platform platform, bool afresh)
    {
        lock (fetched)
        {
            var now = clock.GetUtcNow();
            if (
                !fetched.TryGetValue(platform.KeysUrl, out var last)
                || (last.Keys.IsCompleted && now - last.At >= (afresh || last.Keys.IsFaulted ? Pause : Life))
            )
            {
                fetched[platform.KeysUrl] = last = (FetchAsync(platform), now);
            }

            return last.Keys;
        }
    }

    private async Task<IList<SecurityKey>> FetchAsync(Platform platform)
    {
        var reply = await client.SendAsync(PlatformClient.Get(platform.KeysUrl, PlatformClient.Json));
        try
        {
            return new JsonWebKeySet(reply.Json().GetRawText()).GetSigningKeys();
        }
        catch (ArgumentException)
        {
            throw new PlatformException(
                "Открытые ключи платформы не читаются.",
                "The platform's public keys cannot be read."
            );
        }
    }
}
