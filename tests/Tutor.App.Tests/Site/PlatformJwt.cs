using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Tutor.App.Tests;

/// <summary>RS256 tokens straight from RFC 7515, so that the tests share no library with the code.</summary>
internal sealed class PlatformJwt(string keyId)
{
    private readonly RSA rsa = RSA.Create(2048);

    public static PlatformJwt First => field ??= new("first");

    public static PlatformJwt Second => field ??= new("second");

    public string KeyId => keyId;

    public JsonObject Published =>
        new()
        {
            ["kty"] = "RSA",
            ["alg"] = "RS256",
            ["use"] = "sig",
            ["kid"] = keyId,
            ["n"] = Base64Url.EncodeToString(rsa.ExportParameters(false).Modulus),
            ["e"] = Base64Url.EncodeToString(rsa.ExportParameters(false).Exponent),
        };

    public static string Unsigned(string algorithm, string keyId, JsonObject claims) =>
        $"{Encode(new() { ["alg"] = algorithm, ["typ"] = "JWT", ["kid"] = keyId })}.{Encode(claims)}";

    /// <summary>Null unless a key of the set, named by the token, has signed it.</summary>
    public static JsonObject? Verified(string token, JsonNode keySet)
    {
        var parts = token.Split('.');
        var header = JsonNode.Parse(Base64Url.DecodeFromChars(parts[0]))!;
        var key = keySet["keys"]!.AsArray().Single(one => (string?)one!["kid"] == (string?)header["kid"])!;
        using var rsa = RSA.Create(
            new RSAParameters
            {
                Modulus = Base64Url.DecodeFromChars((string)key["n"]!),
                Exponent = Base64Url.DecodeFromChars((string)key["e"]!),
            }
        );
        var (signed, signature) = (
            Encoding.ASCII.GetBytes($"{parts[0]}.{parts[1]}"),
            Base64Url.DecodeFromChars(parts[2])
        );
        return rsa.VerifyData(signed, signature, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            ? JsonNode.Parse(Base64Url.DecodeFromChars(parts[1]))!.AsObject()
            : null;
    }

    public string Sign(JsonObject claims, string? asKey = null)
    {
        var text = Unsigned("RS256", asKey ?? keyId, claims);
        lock (rsa)
        {
            var signature = rsa.SignData(
                Encoding.ASCII.GetBytes(text),
                HashAlgorithmName.SHA256,
                RSASignaturePadding.Pkcs1
            );
            return $"{text}.{Base64Url.EncodeToString(signature)}";
        }
    }

    private static string Encode(JsonObject json) =>
        Base64Url.EncodeToString(Encoding.UTF8.GetBytes(json.ToJsonString()));
}
