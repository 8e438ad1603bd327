using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Tutor.App.Tests;

/// <summary>
/// A browser without scripts: it keeps cookies, follows redirects, and submits forms with the fields that the page gave
/// it.
/// </summary>
internal sealed class Visitor(TestSite site, string language = "en") : IDisposable
{
    public CookieContainer Cookies { get; } = new();

    public HttpClient Http =>
        field ??= new(new SocketsHttpHandler { UseProxy = false, CookieContainer = Cookies })
        {
            DefaultRequestHeaders = { { "Accept-Language", language } },
        };

    public TestSite Site => site;

    /// <summary>The address of another instance that takes the requests, as behind a load balancer.</summary>
    public string? Via { get; set; }

    public Task<WebPage> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    /// <summary>
    /// Presses the button with this text (or this CSS selector, after "css="), having filled in the named fields.
    /// </summary>
    public Task<WebPage> SubmitAsync(WebPage page, string button, params (string Name, string Value)[] fields)
    {
        var (action, values) = page.Form(button, fields);
        return SendAsync(HttpMethod.Post, action, new FormUrlEncodedContent(values));
    }

    public Task<WebPage> UploadAsync(
        WebPage page,
        string button,
        string field,
        string fileName,
        byte[] bytes,
        params (string Name, string Value)[] fields
    )
    {
        var (action, values) = page.Form(button, fields);
        var content = new MultipartFormDataContent { { new ByteArrayContent(bytes), field, fileName } };
        values.ForEach(value => content.Add(new StringContent(value.Value), value.Key));
        return SendAsync(HttpMethod.Post, action, content);
    }

    public async Task<WebPage> SendAsync(HttpMethod method, string path, HttpContent? content)
    {
        using var request = new HttpRequestMessage(method, (Via ?? site.Address) + path) { Content = content };
        using var response = await Http.SendAsync(request);
        var headers = response
            .Headers.Concat(response.Content.Headers)
            .ToDictionary(
                header => header.Key,
                header => string.Join(", ", header.Value),
                StringComparer.OrdinalIgnoreCase
            );
        return new WebPage(
            response.StatusCode,
            request.RequestUri!.PathAndQuery,
            headers,
            await response.Content.ReadAsByteArrayAsync()
        );
    }

    public void Dispose() => Http.Dispose();
}

/// <param name="Path">Where the redirects ended, with the query.</param>
internal sealed record WebPage(
    HttpStatusCode Status,
    string Path,
    IReadOnlyDictionary<string, string> Headers,
    byte[] Bytes
)
{
    public string Html => System.Text.Encoding.UTF8.GetString(Bytes);

    public IHtmlDocument Document => field ??= new HtmlParser().ParseDocument(Html);

    /// <summary>The words of the page's main part.</summary>
    public string Text => TextOf("main");

    /// <summary>Why the form was refused, or "".</summary>
    public string Problem => TextOf("[role=alert]");

    public string TextOf(string selector) => string.Join(' ', All(selector));

    public List<string> All(string selector) => [.. Document.QuerySelectorAll(selector).Select(Words)];

    public string Link(string text) =>
        Document.QuerySelectorAll("a").FirstOrDefault(link => Words(link) == text)?.GetAttribute("href")
        ?? throw Missing($"link '{text}'");

    public (string Action, List<KeyValuePair<string, string>> Values) Form(
        string button,
        params (string Name, string Value)[] fields
    )
    {
        var pressed =
            (
                button.StartsWith("css=", StringComparison.Ordinal)
                    ? Document.QuerySelector(button[4..])
                    : Document.QuerySelectorAll("button").FirstOrDefault(candidate => Words(candidate) == button)
            ) as IHtmlButtonElement;
        var form = pressed?.Form ?? throw Missing($"button '{button}' in a form");
        if (
            fields
                .Select(field => field.Name)
                .Except(form.Elements.Select(control => control.GetAttribute("name")))
                .FirstOrDefault() is
            { } unknown
        )
        {
            throw Missing($"field '{unknown}'");
        }

        var values = form
            .Elements.Select(control =>
                (Name: control.GetAttribute("name") ?? "", Value: control == pressed ? pressed.Value : ValueOf(control))
            )
            .Where(value =>
                value.Name != "" && value.Value is not null && !fields.Any(field => field.Name == value.Name)
            )
            .Select(value => KeyValuePair.Create(value.Name, value.Value!))
            .Concat(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));
        var action = pressed.GetAttribute("formaction") ?? form.GetAttribute("action") ?? "";
        return (new Uri(new Uri("http://localhost" + Path), action).PathAndQuery, [.. values]);
    }

    private static string? ValueOf(IElement control) =>
        control switch
        {
            _ when control.HasAttribute("disabled") => null,
            IHtmlInputElement { Type: "checkbox" or "radio" } box => box.IsChecked
                ? box.GetAttribute("value") ?? "on"
                : null,
            IHtmlInputElement { Type: not "file" } input => input.Value,
            IHtmlTextAreaElement area => area.Value,
            IHtmlSelectElement select => select.Value ?? (select.Options.Length > 0 ? select.Options[0].Value : null),
            _ => null,
        };

    private static string Words(IElement element) =>
        string.Join(' ', element.TextContent.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private InvalidOperationException Missing(string what) =>
        new($"{Path} ({(int)Status}) has no {what}. It says: {Text}");
}
