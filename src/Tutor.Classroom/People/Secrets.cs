using System.Security.Cryptography;
using System.Text;
using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

/// <summary>The installation's secret, from which personal codes and drawn variants are made.</summary>
internal sealed record ServerSecret(string Id, string Key)
{
    private const string OnlyId = "server";
    private static readonly DocumentSet<ServerSecret> Set = new("secrets", secret => secret.Id);

    public static Task<ServerSecret> OfAsync(IStore store) =>
        store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(Set, OnlyId) is { } stored)
            {
                return stored.Value;
            }

            var secret = new ServerSecret(OnlyId, Secrets.NewToken());
            changes.Insert(Set, secret);
            return secret;
        });

    public byte[] Derive(string purpose) =>
        HMACSHA256.HashData(Encoding.UTF8.GetBytes(Key), Encoding.UTF8.GetBytes(purpose));
}

internal static class Secrets
{
    public static string NewToken() => RandomNumberGenerator.GetHexString(40, lowercase: true);

    /// <summary>For long random values, which need no salt.</summary>
    public static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
