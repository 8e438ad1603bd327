using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.App.Operations;

/// <summary>
/// Serves the site under a sub-path. Pages know nothing of it: it is taken off a request's path, and put on the
/// root-relative addresses in a response's links, forms, redirect and cookies. So a script or a stylesheet holds no
/// such address; a script reads it from an attribute whose name ends in <c>-url</c>.
/// </summary>
internal static partial class SubPath
{
    public static void UseSubPath(this WebApplication app)
    {
        if (app.Services.GetRequiredService<PublicAddress>().SubPath is { Length: > 0 } prefix)
        {
            app.Use((context, next) => ServeAsync(context, next, prefix));
        }
    }

    private static async Task ServeAsync(HttpContext context, RequestDelegate next, string prefix)
    {
        // A proxy may have taken it off already.
        if (context.Request.Path.StartsWithSegments(prefix, out var rest))
        {
            context.Request.Path = rest.HasValue ? rest : "/";
        }

        var response = context.Response;
        response.OnStarting(() => RewriteHeaders(response.Headers, prefix));
        var wire = response.Body;
        using var buffer = new MemoryStream();
        response.Body = buffer;
        try
        {
            await next(context);
            await response.BodyWriter.FlushAsync();
        }
        finally
        {
            response.Body = wire;
        }

        var body = buffer.GetBuffer().AsMemory(0, (int)buffer.Length);
        if (response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true)
        {
            body = Encoding.UTF8.GetBytes(RewritePage(Encoding.UTF8.GetString(body.Span), prefix));
            response.ContentLength = null;
        }

        if (!body.IsEmpty)
        {
            await wire.WriteAsync(body);
        }
    }

    private static Task RewriteHeaders(IHeaderDictionary headers, string prefix)
    {
        if (headers.Location is [{ } target] && IsRootRelative(target))
        {
            headers.Location = prefix + target;
        }

        headers.SetCookie = headers
            .SetCookie.Select(cookie => CookiePath().Replace(cookie!, path => $"; path={prefix}{path.Groups[1]}"))
            .ToArray();
        return Task.CompletedTask;
    }

    // People's text is escaped, so it can look like neither a tag nor the end of an attribute.
    private static string RewritePage(string html, string prefix) =>
        Tag()
            .Replace(html, tag =>
                Attribute()
                    .Replace(tag.Value, attribute =>
                        (attribute.Groups[1].Value, attribute.Groups[2].Value) is var (name, value)
                        && HoldsAddress(name)
                        && IsRootRelative(value)
                            ? $"{name}=\"{prefix}{value}\""
                            : attribute.Value
                    )
            );

    private static bool HoldsAddress(string attribute) =>
        attribute is "href" or "src" or "action" or "formaction" or "data-matches"
        || attribute.EndsWith("-url", StringComparison.Ordinal);

    private static bool IsRootRelative(string address) => address is ['/', ..] and not [_, '/', ..];

    [GeneratedRegex("<[a-z][^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("(?<=\\s)([\\w:-]+)=\"([^\"]*)\"")]
    private static partial Regex Attribute();

    [GeneratedRegex("; path=(?:(/[^;]+)|/)")]
    private static partial Regex CookiePath();
}
