using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Tutor.Classroom.Store;

namespace Tutor.Lti.Platforms;

/// <summary>Tutor's own key pair. It is made at first use and stored, so instances and backups share it.</summary>
public sealed class ToolKey(IStore store, TimeProvider clock)
{
    private const string OnlyId = "tool";
    private static readonly DocumentSet<Pair> Set = new("lti-keys", _ => OnlyId);
    private static readonly TimeSpan Life = TimeSpan.FromMinutes(10);

    // A platform refuses a token from its future, so one whose clock is behind ours would refuse them all.
    private static readonly TimeSpan Backdating = TimeSpan.FromMinutes(1);

    private RsaSecurityKey? key;

    /// <summary>The public key as a JSON Web Key Set.</summary>
    public async Task<string> PublishAsync()
    {
        var own = await ReadAsync();
        var published = new JsonObject
        {
            ["kty"] = "RSA",
            ["use"] = "sig",
            ["alg"] = SecurityAlgorithms.RsaSha256,
            ["kid"] = own.KeyId,
            ["n"] = Base64Url.EncodeToString(own.Parameters.Modulus),
            ["e"] = Base64Url.EncodeToString(own.Parameters.Exponent),
        };
        return new JsonObject { ["keys"] = new JsonArray(published) }.ToJsonString();
    }

    /// <summary>Adds the times of issue and expiry to the claims.</summary>
    internal async Task<string> SignAsync(JsonObject claims)
    {
        claims["iat"] = (clock.GetUtcNow() - Backdating).ToUnixTimeSeconds();
        claims["exp"] = (clock.GetUtcNow() + Life).ToUnixTimeSeconds();
        return new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(
            claims.ToJsonString(),
            new SigningCredentials(await ReadAsync(), SecurityAlgorithms.RsaSha256)
        );
    }

    /// <summary>A value that only this installation can work out from the text.</summary>
    internal async Task<string> SealAsync(string text) =>
        Convert.ToHexStringLower(HMACSHA256.HashData((await ReadAsync()).Parameters.P!, Encoding.UTF8.GetBytes(text)));

    private async Task<RsaSecurityKey> ReadAsync() =>
        key ??= await store.TransactAsync(async changes =>
        {
            using var rsa = RSA.Create(2048);
            var pair = (await store.GetAsync(Set, OnlyId))?.Value;
            if (pair is null)
            {
                changes.Insert(Set, pair = new Pair(Keys.NewId(), rsa.ExportPkcs8PrivateKeyPem()));
            }

            rsa.ImportFromPem(pair.Pem);
            return new RsaSecurityKey(rsa.ExportParameters(includePrivateParameters: true)) { KeyId = pair.KeyId };
        });

    private sealed record Pair(string KeyId, string Pem);
}
