using Tutor.App.Operations.Services;
using Tutor.Classroom.People;
using static Tutor.App.Tests.Operations.Installation;

namespace Tutor.App.Tests.Operations;

public sealed class SetupTests
{
    [Theory]
    [InlineData("""{"TrustedProxies": "127.0.0.2"}""", "TrustedProxies is a list")]
    [InlineData("""{"TrustedProxies": {"one": "127.0.0.2"}}""", "TrustedProxies is a list")]
    [InlineData("""{"Urls": ["http://127.0.0.1:0"]}""", "Urls is a single value")]
    [InlineData("""{"ConnectionStrings": "Host=127.0.0.1"}""", "ConnectionStrings is a group")]
    [InlineData("""{"ConnectionStrings": {"PostgreSQL": {"Host": "127.0.0.1"}}}""", "PostgreSQL is a single value")]
    [InlineData("""{"Backups": false}""", "Backups is a group")]
    [InlineData("""{"Limits": {"DraftCheckSeconds": "long"}}""", "DraftCheckSeconds is a whole number")]
    [InlineData("""{"Limits": {"SignInsPerMinutePerAddress": 0}}""", "is a whole number from 1")]
    [InlineData("""{"Logging": {"LogLevel": {"Tutor": "Loud"}}}""", "Tutor is one of")]
    [InlineData("""{"PublicAddress": "example.edu/tutor"}""", "PublicAddress is like")]
    [InlineData("""{"Certificate": {"File": "site.pem"}}""", "HTTPS needs both")]
    [InlineData("""{"Certificate": {"File": "missing.pem"}}""", "Cannot read the certificate", "https")]
    [InlineData("""{"Certificate": {"File": "appsettings.json"}}""", "Cannot read the certificate", "https")]
    public async Task A_wrong_setting_is_refused_by_name(string settings, string cause, string scheme = "http")
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("appsettings.json"), settings);

        var run = await RunAsync(folder.Path, "serve", "--urls", $"{scheme}://127.0.0.1:0");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("Europe/Kiev", "01.07.2026 15:00")]
    [InlineData("Asia/Calcutta", "01.07.2026 17:30")]
    [InlineData("europe/minsk", "01.07.2026 15:00")]
    [InlineData("Ekaterinburg Standard Time", "01.07.2026 17:00")]
    public void A_course_keeps_its_clock_under_any_name_that_was_ever_accepted(string zone, string noonInUtc)
    {
        var noon = new DateTimeOffset(2026, 7, 1, 12, 0, 0, TimeSpan.Zero);
        var course = new Course("", "", "", zone);

        Assert.Equal((noonInUtc, noon), (course.Show(noon), course.ReadField(noonInUtc)));
        Assert.Contains(App.Web.TimeZones.Choices(noon, zone), choice => choice.Value == zone);
    }

    [Fact]
    public void The_systemd_service_gets_its_user_before_it_starts_and_its_paths_stay_whole()
    {
        var steps = new Systemd().Installation(
            ["/opt/tutor/tutor", "--data", "/srv/my 100% $data"],
            "/srv/my 100% $data"
        );

        Assert.Equal(("useradd", "systemctl enable --now tutor"), (steps[0].Command[0], $"{steps[^1]}"));
        Assert.Contains(
            "User=tutor\nExecStart=\"/opt/tutor/tutor\" \"--data\" \"/srv/my 100%% $$data\"\n",
            steps.Single(step => step.Input is not null).Input
        );
    }

    [Fact]
    public void The_Windows_service_quotes_its_paths() =>
        Assert.Contains(
            @"""C:\Program Files\Tutor\tutor.exe"" ""D:\Data\\""",
            new WindowsServices()
                .Installation([@"C:\Program Files\Tutor\tutor.exe", @"D:\Data\"], @"D:\Data\")[0]
                .Command
        );

    [Fact]
    public async Task A_dry_run_of_the_installation_changes_nothing()
    {
        using var folder = new TempFolder();

        var run = await RunAsync(folder.PathOf("data"), "service", "install", "--dry-run");

        Assert.Contains(folder.PathOf("data"), run.Out);
        Assert.False(Directory.Exists(folder.PathOf("data")));
    }
}
