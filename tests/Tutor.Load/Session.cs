using System.Net;
using System.Text.RegularExpressions;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>
/// One signed-in person's browser: a connection, cookies and a cache of their own, and the headers that Chromium sends
/// over plain HTTP. It parses no HTML, to leave the processor to the server.
/// </summary>
internal sealed partial class Session : IDisposable
{
    private const string Token = "__RequestVerificationToken";
    private const string PageTypes =
        "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,"
        + "application/signed-exchange;v=b3;q=0.7";
    private const string ScriptTypes = "text/html, application/json";
    private const string Agent =
        "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 "
        + "Mobile Safari/537.36";

    private readonly HttpMessageInvoker http;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, (bool IsLasting, string? Tag)> cached = [];
    private string site;
    private string token = "";
    private string page = "/";

    public Session(ServerProcess server, CancellationToken cancellation)
    {
        (site, this.cancellation) = (server.Address, cancellation);
        http = new(
            new SocketsHttpHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                AutomaticDecompression = DecompressionMethods.GZip | DecompressionMethods.Deflate,
                ActivityHeadersPropagator = null,
                PlaintextStreamFilter = (connection, _) => new(Wire.Watch(connection.PlaintextStream)),
            }
        );
    }

    public Wire Wire { get; } = new();

    /// <summary>The value of a page's last hidden field of this name.</summary>
    public static string Field(string html, string name)
    {
        var field = html.LastIndexOf($"name=\"{name}\"", StringComparison.Ordinal);
        return field < 0
            ? throw new HttpRequestException($"The page has no field '{name}'.")
            : Attribute(html, "value", field);
    }

    /// <summary>The value of the first attribute of this name from a place on; empty where there is none.</summary>
    public static string Attribute(string html, string name, int from)
    {
        var opening = $" {name}=\"";
        var start = html.IndexOf(opening, from, StringComparison.Ordinal) + opening.Length;
        return start < opening.Length ? "" : html[start..html.IndexOf('"', start)];
    }

    public static bool IsLost(HttpRequestException failure) =>
        failure.InnerException is IOException or System.Net.Sockets.SocketException;

    /// <summary>Goes on with the same cookies, after a restart on another port.</summary>
    public void Follow(ServerProcess server) => site = server.Address;

    public Task SignInAsync(string code) => SignInAsync("Student", ("code", code));

    public Task SignInAsync(School school) =>
        SignInAsync("Teacher", ("Login", school.Teacher.Login), ("password", School.Password));

    public async Task<string> GetAsync(string path)
    {
        var html = await ReadAsync(Request(path, PageTypes), HttpStatusCode.OK);
        (token, page) = (Field(html, Token), path);
        return html;
    }

    /// <summary>Gets a page with the styles, scripts, pictures and fonts that the cache cannot give.</summary>
    public async Task<string> OpenAsync(string path)
    {
        var html = await GetAsync(path);
        var (body, footer) = (
            html.IndexOf("<main", StringComparison.Ordinal),
            html.LastIndexOf("</main", StringComparison.Ordinal)
        );
        await LoadAssetsAsync(html[..body] + html[footer..], "/");
        return html;
    }

    /// <summary>Submits a form.</summary>
    /// <exception cref="HttpRequestException">The server answered with another status.</exception>
    public Task<string> PostAsync(string path, HttpStatusCode expected, params (string Name, string Value)[] fields) =>
        ReadAsync(Request(path, PageTypes, Form(fields)), expected);

    /// <summary>
    /// Opens an address, or submits a form to it, and follows redirects and refreshes to the page at which they end.
    /// </summary>
    public async Task<(string Path, string Html)> NavigateAsync(string path, params (string, string)[] fields)
    {
        using var request = Request(path, PageTypes, fields.Length > 0 ? Form(fields) : null);
        using var response = await http.SendAsync(request, cancellation);
        if (response.Headers.Location is { } next)
        {
            return await NavigateAsync(next.OriginalString);
        }

        var html = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(cancellation);
        if (response.Headers.TryGetValues("Refresh", out var seconds))
        {
            await Task.Delay(TimeSpan.FromSeconds(seconds.Select(int.Parse).Single()), cancellation);
            return await NavigateAsync(path);
        }

        (token, page) = (Field(html, Token), path);
        return (path, html);
    }

    /// <summary>Posts as a page's script does.</summary>
    public Task<string> FetchAsync(string path, params (string Name, string Value)[] fields) =>
        ReadAsync(Request(path, ScriptTypes, Form(fields)), HttpStatusCode.OK);

    public Task UploadAsync(string path, string field, string name, byte[] content) =>
        ReadAsync(
            Request(
                path,
                ScriptTypes,
                new MultipartFormDataContent
                {
                    { new StringContent(token), Token },
                    { new ByteArrayContent(content), field, name },
                }
            ),
            HttpStatusCode.NoContent
        );

    public void Dispose() => http.Dispose();

    [GeneratedRegex("""(?:<link[^>]* href|<script[^>]* src)="([^"]+)"|url\("?([^")]+\.woff2)""")]
    private static partial Regex Asset();

    private FormUrlEncodedContent Form((string Name, string Value)[] fields) =>
        new(fields.Append((Name: Token, Value: token)).Select(field => KeyValuePair.Create(field.Name, field.Value)));

    private HttpRequestMessage Request(string path, string accepted, HttpContent? form = null)
    {
        var request = new HttpRequestMessage(form is null ? HttpMethod.Get : HttpMethod.Post, site + path);
        request.Headers.TryAddWithoutValidation("Connection", "keep-alive");
        request.Headers.TryAddWithoutValidation("User-Agent", Agent);
        request.Headers.TryAddWithoutValidation("Accept", accepted);
        request.Headers.TryAddWithoutValidation("Accept-Language", "ru-RU,ru;q=0.9,en-US;q=0.8,en;q=0.7");
        request.Headers.TryAddWithoutValidation("Referer", site + page);
        if (form is not null)
        {
            request.Headers.TryAddWithoutValidation("Origin", site);
            request.Content = form;
        }

        return request;
    }

    private async Task<string> ReadAsync(HttpRequestMessage request, HttpStatusCode expected)
    {
        using var sent = request;
        using var response = await http.SendAsync(request, cancellation);
        var text = await response.Content.ReadAsStringAsync(cancellation);
        return response.StatusCode == expected
            ? text
            : throw new HttpRequestException(
                $"{request.RequestUri} answered {(int)response.StatusCode}: {text[..Math.Min(text.Length, 200)]}",
                null,
                response.StatusCode
            );
    }

    private async Task LoadAssetsAsync(string text, string from)
    {
        foreach (Match link in Asset().Matches(text))
        {
            var address = link.Groups[1].Value + link.Groups[2].Value;
            var path = address[0] == '/' ? address : new Uri(new Uri(site + from), address).PathAndQuery;
            if (cached.GetValueOrDefault(path) is (IsLasting: false, var tag))
            {
                await LoadAssetAsync(path, tag);
            }
        }
    }

    private async Task LoadAssetAsync(string path, string? tag)
    {
        using var request = Request(path, "*/*");
        if (tag is not null)
        {
            request.Headers.TryAddWithoutValidation("If-None-Match", tag);
        }

        using var response = await http.SendAsync(request, cancellation);
        if (response.StatusCode == HttpStatusCode.NotModified)
        {
            return;
        }

        cached[path] = (response.Headers.CacheControl?.MaxAge > TimeSpan.Zero, response.Headers.ETag?.ToString());
        if (response.EnsureSuccessStatusCode().Content.Headers.ContentType?.MediaType == "text/css")
        {
            await LoadAssetsAsync(await response.Content.ReadAsStringAsync(cancellation), path);
        }
        else
        {
            await response.Content.CopyToAsync(Stream.Null, cancellation);
        }
    }

    private async Task SignInAsync(string handler, params (string, string)[] fields)
    {
        await GetAsync("/sign-in");
        await PostAsync($"/sign-in?handler={handler}", HttpStatusCode.Redirect, fields);
    }
}
