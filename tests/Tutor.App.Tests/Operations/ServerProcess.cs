using System.Diagnostics;

namespace Tutor.App.Tests.Operations;

/// <summary><c>tutor serve</c> as a process of its own, which can be killed.</summary>
internal sealed class ServerProcess(Process process, string address) : IDisposable
{
    private const string Greeting = "Tutor is running at ";

    public string Address => address;

    public Process Process => process;

    public static async Task<ServerProcess> StartAsync(string dataFolder, params string[] options)
    {
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "tutor.dll"),
            "serve",
            "--lang",
            "en",
            "--urls",
            "http://127.0.0.1:0",
            "--data",
            dataFolder,
            .. options,
        ];
        var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })
            ?? throw new InvalidOperationException("No process.");
        var line = await process.StandardOutput.ReadLineAsync();
        return line?.StartsWith(Greeting, StringComparison.Ordinal) == true
            ? new ServerProcess(process, line[Greeting.Length..])
            : throw new InvalidOperationException($"The server did not start: {line}");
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
