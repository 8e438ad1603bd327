using System.Net;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>
/// One signed-in person with a connection and cookies of their own. It parses no HTML, to leave the processor to the
/// server.
/// </summary>
internal sealed class Session(ServerProcess server, CancellationToken cancellation) : IDisposable
{
    private const string Token = "__RequestVerificationToken";

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = new Uri(server.Address),
        Timeout = TimeSpan.FromMinutes(2),
        DefaultRequestHeaders = { { "Accept-Language", "ru" }, { "Accept", "text/html, application/json" } },
    };

    private string token = "";

    /// <summary>The value of a page's last hidden field of this name.</summary>
    public static string Field(string html, string name)
    {
        const string value = "value=\"";
        var field = html.LastIndexOf($"name=\"{name}\"", StringComparison.Ordinal);
        var start =
            field < 0
                ? throw new HttpRequestException($"The page has no field '{name}'.")
                : html.IndexOf(value, field, StringComparison.Ordinal) + value.Length;
        return html[start..html.IndexOf('"', start)];
    }

    public Task SignInAsync(string code) => SignInAsync("Student", ("code", code));

    public Task SignInAsync(School school) =>
        SignInAsync("Teacher", ("Login", school.Teacher.Login), ("password", School.Password));

    public async Task<string> GetAsync(string path)
    {
        var html = await http.GetStringAsync(path, cancellation);
        token = Field(html, Token);
        return html;
    }

    /// <exception cref="HttpRequestException">The server answered with another status.</exception>
    public async Task<string> PostAsync(
        string path,
        HttpStatusCode expected,
        params (string Name, string Value)[] fields
    )
    {
        using var form = new FormUrlEncodedContent(fields.Append((Name: Token, Value: token)).ToDictionary());
        using var response = await http.PostAsync(path, form, cancellation);
        var text = await response.Content.ReadAsStringAsync(cancellation);
        return response.StatusCode == expected
            ? text
            : throw new HttpRequestException(
                $"{path} answered {(int)response.StatusCode}: {text[..Math.Min(text.Length, 200)]}"
            );
    }

    public void Dispose() => http.Dispose();

    private async Task SignInAsync(string handler, params (string, string)[] fields)
    {
        await GetAsync("/sign-in");
        await PostAsync($"/sign-in?handler={handler}", HttpStatusCode.Redirect, fields);
    }
}
