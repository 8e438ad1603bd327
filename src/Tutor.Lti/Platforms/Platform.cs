using Tutor.Classroom.Store;

namespace Tutor.Lti.Platforms;

/// <summary>One registration of Tutor in a learning platform, such as a Moodle.</summary>
/// <param name="LoginUrl">Where the browser is sent to be authenticated.</param>
public sealed record Platform(
    string Name,
    string Issuer,
    string ClientId,
    IReadOnlyList<string> DeploymentIds,
    string LoginUrl,
    string TokenUrl,
    string KeysUrl
)
{
    private const int LongestAddress = 2000;

    public static DocumentSet<Platform> Set { get; } = new("lti-platforms", platform => platform.Id);

    public string Id => IdOf(Issuer, ClientId);

    /// <summary>A disconnected platform launches nobody and is never called. Its links are kept.</summary>
    public bool IsConnected { get; init; } = true;

    /// <summary>Whom a request for a token is addressed to, where that is not <see cref="TokenUrl"/>.</summary>
    public string? TokenAudience { get; init; }

    /// <summary>The scheme, host and port of each registered address.</summary>
    public IEnumerable<string> Origins() =>
        new[] { Issuer, LoginUrl, TokenUrl, KeysUrl }.Select(OriginOf).OfType<string>().Distinct();

    public bool Owns(string? address) => OriginOf(address) is { } origin && Origins().Contains(origin);

    /// <summary>In ASCII, fit for a header. Null for anything but a plain HTTP or HTTPS address.</summary>
    public static string? OriginOf(string? address)
    {
        if (
            address is not { Length: <= LongestAddress }
            || !Uri.TryCreate(address, UriKind.Absolute, out var uri)
            || uri is not { Scheme: "http" or "https", UserInfo: "" }
            || uri.HostNameType is UriHostNameType.Basic or UriHostNameType.Unknown
        )
        {
            return null;
        }

        var host = uri.HostNameType == UriHostNameType.Dns ? uri.IdnHost : uri.Host;
        return uri.IsDefaultPort ? $"{uri.Scheme}://{host}" : $"{uri.Scheme}://{host}:{uri.Port}";
    }

    internal string AccountOf(string userId) => Digest.Of(Issuer, userId);

    internal static string IdOf(string issuer, string clientId) => Digest.Of(issuer, clientId);
}
