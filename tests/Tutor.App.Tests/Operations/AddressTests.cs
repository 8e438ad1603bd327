using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Operations;
using Tutor.App.Web;
using Tutor.Classroom.People;
using static Tutor.App.Tests.Operations.Installation;

namespace Tutor.App.Tests.Operations;

/// <summary>Where the site is found: under a sub-path, over HTTPS, on the local network.</summary>
public sealed partial class AddressTests
{
    // It is also the name of a section, so a prefix that is put on twice, or not at all, shows.
    private const string Prefix = "/teacher";
    private const string Public = $"https://example.edu{Prefix}";
    private const string UnderPrefix = $$"""{"PublicAddress": "{{Public}}/"}""";

    [Fact]
    public async Task Under_a_sub_path_every_page_has_it_once_in_every_address_and_people_keep_their_text()
    {
        const string Title = "<a href=\"/x\"> src=\"/y\"";
        await using var site = await TestSite.StartAsync(UnderPrefix);
        var school = await School.CreateAsync(site);
        var routes = (await SampleIds.RoutesAsync(school, Title))
            .Where(route => route.Method == HttpMethod.Get)
            .ToList();
        using var teacher = new Visitor(site) { Via = site.Address[..^Prefix.Length] };
        using var student = new Visitor(site) { Via = teacher.Via };
        await teacher.PressAsync(
            $"{Prefix}/sign-in",
            "css=form[action*=Teacher] button",
            ("Login", "teacher"),
            ("password", School.Password)
        );
        var home = await student.PressAsync(
            $"{Prefix}/sign-in",
            "css=form[action*=Student] button",
            ("code", await school.CodeAsync())
        );
        Assert.Equal($"{Prefix}/student", home.Path);
        Assert.Contains(Title, home.Text);

        HashSet<string> addresses = [];
        foreach (var route in routes)
        {
            var page = await (
                route.IsUnder("/student") || route.Pattern == "sheets/{sheetId}" ? student : teacher
            ).GetAsync(Prefix + route.Address);
            Assert.StartsWith(Prefix + "/", page.Path);
            var isPage = page
                .Headers.GetValueOrDefault("Content-Type", "")
                .StartsWith("text/html", StringComparison.Ordinal);
            addresses.UnionWith(isPage ? AddressesIn(page) : []);
        }

        var sections = routes.Select(route => route.Path.Split('/')[1]).Concat(["css", "js", "icon.svg"]).ToHashSet();
        Assert.Contains($"{Prefix}/teacher/backups", addresses);
        Assert.All(addresses, address =>
        {
            Assert.StartsWith(Prefix + "/", address);
            Assert.DoesNotContain($"{Prefix}{Prefix}{Prefix}", address);
            Assert.Contains(address[Prefix.Length..].Split('/', '?', '#')[1], sections);
        });
        Assert.All(teacher.Cookies.GetAllCookies(), cookie => Assert.Equal(Prefix, cookie.Path));
        Assert.Equal(
            File.ReadAllBytes(Repository.PathOf("src/Tutor.App/wwwroot/icon.svg")),
            (await student.GetAsync($"{Prefix}/icon.svg")).Bytes
        );
        Assert.Contains($"{Public}/sign-in", (await teacher.GetAsync($"{Prefix}{school.GroupAddress}/slips")).Text);
        Assert.Equal($"{Prefix}/sign-in", (await student.SubmitAsync(home, "Sign out")).Path);
        Assert.StartsWith($"{Prefix}/sign-in?back=%2Fstudent", (await student.GetAsync($"{Prefix}/student")).Path);
        await site.RestartAsync(async () =>
            Assert.Contains($"{Public}/join/", (await RunAsync(site.Data.Path, "reset-password", "teacher")).Out)
        );

        static IEnumerable<string> AddressesIn(WebPage page) =>
            page
                .Document.All.SelectMany(element => element.Attributes)
                .Where(attribute => attribute.Name != "value" && attribute.Value.StartsWith('/'))
                .Select(attribute => attribute.Value);
    }

    [Fact]
    public void No_script_or_stylesheet_holds_an_address_that_a_sub_path_would_break() =>
        Assert.DoesNotContain(
            Directory
                .GetFiles(Repository.PathOf("src/Tutor.App/wwwroot"), "*", SearchOption.AllDirectories)
                .Where(path => Path.GetExtension(path) is ".js" or ".css")
                .SelectMany(File.ReadLines),
            RootRelative().IsMatch
        );

    [Fact]
    public async Task The_first_page_opens_the_server_to_the_network_until_a_teacher_at_the_machine_closes_it()
    {
        await using var site = await TestSite.StartAsync(adjust: builder =>
            builder.Services.AddSingleton<MachineAddresses>(() => [IPAddress.Parse("127.0.0.2")])
        );
        using var owner = new Visitor(site);
        var first = await owner.GetAsync(
            $"/join/{await site.Get<Accounts>().InviteAsync(InvitationKind.FirstTeacher)}"
        );
        Assert.Empty(first.All(".qr"));

        first = await owner.SubmitAsync(first, "Open to the local network");

        Assert.Equal((Outside(), 1), (first.TextOf(".address"), first.All(".qr").Count));
        var school = await School.CreateAsync(site);
        await site.RestartAsync();
        using var remote = new Visitor(site) { Via = Outside() };
        await remote.SignInAsync("teacher", School.Password);
        Assert.Empty((await remote.GetAsync("/teacher/network")).All(".network button"));
        await owner.SignInAsync("teacher", School.Password);
        Assert.Contains($"{Outside()}/sign-in", (await owner.GetAsync($"{school.GroupAddress}/slips")).Text);

        await owner.PressAsync("/teacher/network", "Close it to the network");
        await Assert.ThrowsAsync<HttpRequestException>(() => remote.GetAsync("/"));

        string Outside() => site.Address.Replace("127.0.0.1", "127.0.0.2");
    }

    [Theory]
    [InlineData("""{"File": "site.pem", "KeyFile": "site.key"}""")]
    [InlineData("""{"File": "site.pfx", "Password": "secret"}""")]
    public async Task It_serves_HTTPS_from_a_certificate_file(string setting)
    {
        using var folder = new TempFolder();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var own = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256).CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        File.WriteAllText(folder.PathOf("site.pem"), own.ExportCertificatePem());
        File.WriteAllText(folder.PathOf("site.key"), key.ExportPkcs8PrivateKeyPem());
        File.WriteAllBytes(folder.PathOf("site.pfx"), own.Export(X509ContentType.Pkcs12, "secret"));
        File.WriteAllText(folder.PathOf("appsettings.json"), $$"""{"Certificate": {{setting}} }""");
        using var handler = new SocketsHttpHandler { UseProxy = false };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, shown, _, _) => own.Equals(shown);
        using var http = new HttpClient(handler);

        await using var site = await Site.StartAsync(
            new SiteOptions(
                new DataFolder(folder.Path),
                AppContext.BaseDirectory,
                "https://127.0.0.1:0",
                Formulas.Language.En
            )
        );
        using var page = await http.GetAsync($"{site.Address}/sign-in", TestContext.Current.CancellationToken);

        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        Assert.All(page.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("; secure", cookie));
    }

    [GeneratedRegex("""(["'`]|url\()/[a-z]{2}""")]
    private static partial Regex RootRelative();
}
