using System.Collections.Concurrent;
using System.Globalization;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;

namespace Tutor.Lti.Platforms;

/// <summary>
/// Every call to a platform. It goes only to the platform's registered origins, follows no redirect, and is limited in
/// time and size. Each failure is a <see cref="PlatformException"/>.
/// </summary>
public sealed class PlatformClient(ToolKey key, TimeProvider clock) : IDisposable
{
    public const int MostSeconds = 20;
    public const int MostMegabytes = 8;
    public const int MostPages = 200;
    internal const string Json = "application/json";
    private const int LongestQuote = 200;

    private readonly ConcurrentDictionary<(string PlatformId, string Scope), AccessToken> tokens = new();
    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        }
    )
    {
        Timeout = TimeSpan.FromSeconds(MostSeconds),
        MaxResponseContentBufferSize = MostMegabytes << 20,
        DefaultRequestHeaders = { { "User-Agent", "Tutor" } },
    };

    public Task<PlatformReply> GetAsync(
        Platform platform,
        string scope,
        string address,
        string mediaType,
        CancellationToken cancellation = default
    ) => CallAsync(platform, scope, address, token => Get(address, mediaType, token), cancellation);

    public Task<PlatformReply> PostAsync(
        Platform platform,
        string scope,
        string address,
        string mediaType,
        string json,
        CancellationToken cancellation = default
    ) => CallAsync(platform, scope, address, token => Post(address, mediaType, json, token), cancellation);

    /// <summary>Every page of a list, or none.</summary>
    public async Task<IReadOnlyList<PlatformReply>> GetPagesAsync(
        Platform platform,
        string scope,
        string address,
        string mediaType,
        CancellationToken cancellation = default
    )
    {
        var (pages, seen, size) = (new List<PlatformReply>(), new HashSet<string>(), 0L);
        for (var next = address; next is not null; next = pages[^1].Next)
        {
            if (!seen.Add(next) || pages.Count == MostPages || size > MostMegabytes << 20)
            {
                throw new PlatformException(
                    $"Список платформы не кончается: страницы повторяются, их больше {MostPages} "
                        + $"или в них больше {MostMegabytes} МБ.",
                    $"The platform's list does not end: its pages repeat, number over {MostPages} "
                        + $"or hold over {MostMegabytes} MB."
                );
            }

            pages.Add(await GetAsync(platform, scope, next, mediaType, cancellation));
            size += pages[^1].Body.Length;
        }

        return pages;
    }

    public void Dispose() => http.Dispose();

    internal static HttpRequestMessage Get(string address, string mediaType, string? token = null) =>
        new(HttpMethod.Get, address)
        {
            Headers = { Accept = { new(mediaType) }, Authorization = token is null ? null : new("Bearer", token) },
        };

    // Moodle compares the content type as a whole, so it must not name a charset.
    internal static HttpRequestMessage Post(string address, string mediaType, string json, string? token) =>
        new(HttpMethod.Post, address)
        {
            Headers = { Authorization = token is null ? null : new("Bearer", token) },
            Content = new StringContent(json, Encoding.UTF8, new MediaTypeHeaderValue(mediaType)),
        };

    internal static bool IsToken(string token) => token.All(sign => sign is > ' ' and <= '~');

    /// <summary>The caller has checked the address.</summary>
    internal async Task<PlatformReply> SendAsync(HttpRequestMessage request, CancellationToken cancellation = default)
    {
        using var sent = request;
        var asked = sent.RequestUri!;
        var place = asked.GetLeftPart(UriPartial.Path);
        try
        {
            using var response = await http.SendAsync(sent, cancellation);
            var body = Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(cancellation));
            return response.IsSuccessStatusCode
                ? new PlatformReply(body.TrimStart('\uFEFF'), PlatformReply.NextOf(response, asked))
                : throw Refused(place, response, body);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new PlatformException(
                $"Платформа не ответила за {MostSeconds} с: {place}",
                $"The platform did not answer in {MostSeconds} s: {place}"
            );
        }
        catch (HttpRequestException failure)
            when (failure.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new PlatformException(
                $"Ответ платформы больше {MostMegabytes} МБ: {place}",
                $"The platform's answer is over {MostMegabytes} MB: {place}"
            );
        }
        catch (HttpRequestException failure)
        {
            var cause = failure.GetBaseException().Message;
            throw new PlatformException(
                $"Нет связи с платформой по адресу {place}: {cause}",
                $"The platform cannot be reached at {place}: {cause}"
            );
        }
    }

    private static PlatformException Refused(string place, HttpResponseMessage response, string body)
    {
        var status = (int)response.StatusCode;
        var isPage = body.AsSpan().TrimStart().StartsWith('<');
        var words = (isPage ? "" : body).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var quote = string.Concat(
            string.Join(' ', words.Prepend(response.ReasonPhrase)).EnumerateRunes().Take(LongestQuote)
        );
        return new PlatformException(
            $"Платформа отклонила запрос к {place}: {status} {quote}",
            $"The platform refused a call to {place}: {status} {quote}"
        )
        {
            Status = status,
        };
    }

    private async Task<PlatformReply> CallAsync(
        Platform platform,
        string scope,
        string address,
        Func<string, HttpRequestMessage> request,
        CancellationToken cancellation
    )
    {
        if (!platform.IsConnected)
        {
            throw new PlatformException(
                $"Платформа «{platform.Name}» отключена администратором.",
                $"The administrator has disconnected “{platform.Name}”."
            );
        }

        if (!platform.Owns(address))
        {
            throw new PlatformException(
                $"Платформа «{platform.Name}» назвала чужой адрес, и Tutor к нему не обращается.",
                $"“{platform.Name}” named an address that is not its own, and Tutor does not call it."
            );
        }

        if (tokens.TryGetValue((platform.Id, scope), out var kept) && kept.Expires > clock.GetUtcNow())
        {
            try
            {
                return await SendAsync(request(kept.Value), cancellation);
            }
            catch (PlatformException refusal) when (refusal.Status == 401)
            {
                // The platform may drop a token before its time.
                tokens.TryRemove((platform.Id, scope), out _);
            }
        }

        AccessToken fresh;
        try
        {
            fresh = tokens[(platform.Id, scope)] = await AskForTokenAsync(platform, scope, cancellation);
        }
        catch (PlatformException refusal)
        {
            refusal.IsOfToken = true;
            throw;
        }

        return await SendAsync(request(fresh.Value), cancellation);
    }

    private async Task<AccessToken> AskForTokenAsync(Platform platform, string scope, CancellationToken cancellation)
    {
        var assertion = await key.SignAsync(
            new JsonObject
            {
                ["iss"] = platform.ClientId,
                ["sub"] = platform.ClientId,
                ["aud"] = platform.TokenAudience ?? platform.TokenUrl,
                ["jti"] = Digest.NewSecret(),
            }
        );
        var form = new FormUrlEncodedContent([
            new("grant_type", "client_credentials"),
            new("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"),
            new("client_assertion", assertion),
            new("scope", scope),
        ]);
        var answer = (await SendAsync(new(HttpMethod.Post, platform.TokenUrl) { Content = form }, cancellation)).Json();
        var seconds = int.TryParse(answer.Text("expires_in"), CultureInfo.InvariantCulture, out var life) ? life : 0;
        return answer.Text("access_token") is { } token && IsToken(token)
            ? new AccessToken(token, clock.GetUtcNow().AddSeconds(seconds - 60.0))
            : throw new PlatformException("Платформа не выдала токен доступа.", "The platform gave no access token.");
    }

    private sealed record AccessToken(string Value, DateTimeOffset Expires);
}
