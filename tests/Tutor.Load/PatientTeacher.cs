using System.Net;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>A teacher who asks as a program does, and so is answered the moment that long work ends.</summary>
internal sealed class PatientTeacher(ServerProcess server, CancellationToken cancellation) : IDisposable
{
    private const string Token = "__RequestVerificationToken";

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = new Uri(server.Address),
        DefaultRequestHeaders = { { "Accept-Language", "ru" } },
    };

    private string token = "";

    public static async Task<PatientTeacher> SignInAsync(
        ServerProcess server,
        School school,
        CancellationToken cancellation
    )
    {
        var teacher = new PatientTeacher(server, cancellation);
        await teacher.SeeAsync("/sign-in");
        await teacher.ChangeAsync(
            "/sign-in?handler=Teacher",
            ("Login", school.Teacher.Login),
            ("password", School.Password)
        );
        await teacher.SeeAsync("/teacher");
        return teacher;
    }

    public async Task<string> SeeAsync(string path)
    {
        var html = System.Text.Encoding.UTF8.GetString(await DownloadAsync(path));
        token = Session.Field(html, Token);
        return html;
    }

    public async Task<byte[]> DownloadAsync(string path)
    {
        using var response = await AfterJobAsync(await http.GetAsync(path, cancellation));
        return await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellation);
    }

    /// <exception cref="HttpRequestException">The form came back, refused or with a preview.</exception>
    public async Task ChangeAsync(string path, params (string Name, string Value)[] fields)
    {
        using var form = new FormUrlEncodedContent(fields.Append((Token, token)).ToDictionary());
        using var response = await AfterJobAsync(await http.PostAsync(path, form, cancellation));
        if (response.StatusCode != HttpStatusCode.Redirect)
        {
            throw new HttpRequestException($"{path} answered {(int)response.StatusCode}, and applied nothing.");
        }
    }

    public void Dispose() => http.Dispose();

    private async Task<HttpResponseMessage> AfterJobAsync(HttpResponseMessage response)
    {
        while (response.Headers.Location?.OriginalString is { } next && next.Contains("job", StringComparison.Ordinal))
        {
            response.Dispose();
            response = await http.GetAsync(next, cancellation);
        }

        return response;
    }
}
