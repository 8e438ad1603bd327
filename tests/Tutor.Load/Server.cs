using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>Data are laid out by a site in this process, and then served by the real program in another.</summary>
internal static class Server
{
    /// <summary>The server is killed after the work, and the site takes its data back.</summary>
    public static Task RunAsync(TestSite site, Func<ServerProcess, Task> work, params string[] options) =>
        site.RestartAsync(async () =>
        {
            using var server = await ServerProcess.StartAsync(site.Data.Path, options);
            await work(server);
        });
}
