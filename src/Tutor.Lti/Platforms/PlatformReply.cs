using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tutor.Lti.Platforms;

/// <summary>A platform's successful answer.</summary>
/// <param name="Next">The address of the next page of a list.</param>
public sealed partial record PlatformReply(string Body, string? Next)
{
    public JsonElement Json()
    {
        try
        {
            return JsonElement.Parse(Body);
        }
        catch (JsonException)
        {
            throw new PlatformException(
                "Платформа ответила не в формате JSON. Возможно, она на обслуживании или её адрес указан неверно.",
                "The platform's answer is not JSON. It may be under maintenance, or its address may be wrong."
            );
        }
    }

    internal static string? NextOf(HttpResponseMessage response, Uri asked) =>
        response.Headers.TryGetValues("Link", out var links)
        && NextLink().Match(string.Join(',', links)) is { Success: true } link
        && Uri.TryCreate(asked, link.Groups[1].Value, out var next)
            ? next.AbsoluteUri
            : null;

    [GeneratedRegex(
        """<([^<>]*)>[^<]*;\s*rel\s*=\s*"?next\b""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex NextLink();
}
