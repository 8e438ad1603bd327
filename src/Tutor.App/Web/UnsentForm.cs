using Microsoft.AspNetCore.Http.Extensions;

namespace Tutor.App.Web;

/// <summary>
/// A form that was posted after its session had ended. The error page holds it while the person signs in again.
/// It keeps its own token, which is good for that person alone, so another site's form gains nothing by the page.
/// </summary>
internal sealed record UnsentForm(
    string Address,
    IReadOnlyList<(string Name, string Value)> Fields,
    IReadOnlyList<(string Field, string FileName)> Files
)
{
    private const string Token = "__RequestVerificationToken";

    /// <summary>Null where nothing would be lost, and for a form with a password, which no page may hold.</summary>
    public static UnsentForm? Of(HttpRequest request)
    {
        if (!HttpMethods.IsPost(request.Method) || !request.HasFormContentType)
        {
            return null;
        }

        var form = request.Form;
        var hasInput = form.Count > 1 || form.Files.Count > 0;
        var hasPassword = form.Keys.Any(name => name.Contains("password", StringComparison.OrdinalIgnoreCase));
        return form.ContainsKey(Token) && hasInput && !hasPassword
            ? new(
                UriHelper.BuildRelative(path: request.Path, query: request.QueryString),
                [.. form.SelectMany(field => field.Value, (field, value) => (field.Key, value ?? ""))],
                [.. form.Files.Select(file => (file.Name, file.FileName))]
            )
            : null;
    }
}
