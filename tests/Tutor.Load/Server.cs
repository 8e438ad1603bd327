using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>Data are laid out by a site in this process, and then served by the real program in another.</summary>
internal static class Server
{
    /// <summary>
    /// An empty site on the embedded store, whatever this machine's settings say. Everybody may sign in from one
    /// address at once.
    /// </summary>
    public static Task<TestSite> NewSiteAsync()
    {
        foreach (
            var name in Environment
                .GetEnvironmentVariables()
                .Keys.Cast<string>()
                .Where(name => name.StartsWith("TUTOR_", StringComparison.OrdinalIgnoreCase))
        )
        {
            Environment.SetEnvironmentVariable(name, null);
        }

        return TestSite.StartAsync(
            """{"ConnectionStrings": {"PostgreSQL": ""}, "Limits": {"SignInsPerMinutePerAddress": 6000}}"""
        );
    }

    /// <summary>The server is killed after the work, and the site takes its data back.</summary>
    public static Task RunAsync(TestSite site, Func<ServerProcess, Task> work) =>
        site.RestartAsync(async () =>
        {
            using var server = await ServerProcess.StartAsync(site.Data.Path);
            await work(server);
        });
}
