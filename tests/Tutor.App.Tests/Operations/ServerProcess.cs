using System.Diagnostics;

namespace Tutor.App.Tests.Operations;

/// <summary><c>tutor serve</c> as a process of its own, which can be killed.</summary>
internal sealed class ServerProcess(Process process, string address) : IDisposable
{
    private const string Greeting = "Tutor is running at ";

    public string Address => address;

    public static async Task<ServerProcess> StartAsync(string dataFolder)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "tutor.dll"), "serve", "--lang", "en", "--urls", "http://127.0.0.1:0", "--data", dataFolder];
        var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true }) ?? throw new InvalidOperationException("No process.");
        var line = await process.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken) ?? "";
        Assert.StartsWith(Greeting, line);
        return new ServerProcess(process, line[Greeting.Length..]);
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
