using System.Security.Cryptography;
using System.Text.Json;

namespace Tutor.Lti;

internal static class Digest
{
    /// <summary>An id of fixed length for what a platform names in words of its own, or for a secret.</summary>
    public static string Of(params string[] parts) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts)), 0, 16);

    public static string NewSecret() => RandomNumberGenerator.GetHexString(40, lowercase: true);
}
