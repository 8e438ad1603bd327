using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Tutor.Tests;

/// <summary>
/// A real PostgreSQL server in a temporary folder, on a spare loopback port. It starts when first asked for a database.
/// </summary>
public sealed class PostgresServer : IDisposable
{
    private const string DebianFolder = "/usr/lib/postgresql";
    private static readonly bool IsRoot = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows();

    private readonly TempFolder folder = new();
    private readonly Lock starting = new();
    private string? programs;
    private int port;
    private int databases;

    /// <summary>Whether it syncs to disk, as a real one does.</summary>
    public bool IsDurable { get; init; }

    /// <summary>Of the process that starts all the others.</summary>
    public int ProcessId =>
        int.Parse(File.ReadLines(folder.PathOf("data/postmaster.pid")).First(), CultureInfo.InvariantCulture);

    /// <summary>The connection string of a new, empty database.</summary>
    public string NewDatabase()
    {
        lock (starting)
        {
            programs ??= Start();
            var name = $"tutor{++databases}";
            Run(Path.Combine(programs, "createdb"), "-h", "127.0.0.1", "-p", $"{port}", "-U", "postgres", name);
            return $"Host=127.0.0.1;Port={port};Username=postgres;Database={name}";
        }
    }

    /// <summary>Stops the server as a crash would, and starts it again.</summary>
    public async Task RestartAsync(Func<Task> whileDown)
    {
        Stop();
        try
        {
            await whileDown();
        }
        finally
        {
            Listen(programs!);
        }
    }

    public void Load(string connectionString, string dumpPath) =>
        Execute(
            Path.Combine(programs!, "psql"),
            "-q",
            "-v",
            "ON_ERROR_STOP=1",
            "-f",
            dumpPath,
            $"postgresql://postgres@127.0.0.1:{port}/{connectionString.Split('=')[^1]}"
        );

    public void Dispose()
    {
        if (programs is not null)
        {
            Stop();
        }

        folder.Dispose();
    }

    private static string FindPrograms()
    {
        var onDebian = Directory.Exists(DebianFolder)
            ? Directory.GetDirectories(DebianFolder).Select(version => Path.Combine(version, "bin", "initdb"))
            : [];
        return Path.GetDirectoryName(
            Prerequisite.Require(onDebian.LastOrDefault(File.Exists) ?? Prerequisite.OnPath("initdb"), "PostgreSQL")
        ) ?? "";
    }

    private string Start()
    {
        var found = FindPrograms();
        using (var spare = new TcpListener(IPAddress.Loopback, 0))
        {
            spare.Start();
            port = ((IPEndPoint)spare.LocalEndpoint).Port;
        }

        if (IsRoot)
        {
            Execute("chown", "postgres", folder.Path);
        }

        Run(
            Path.Combine(found, "initdb"),
            "-D",
            folder.PathOf("data"),
            "-E",
            "UTF8",
            "--locale=C",
            "-A",
            "trust",
            "-U",
            "postgres",
            "--no-sync"
        );
        Listen(found);
        return found;
    }

    private void Stop() =>
        Run(Path.Combine(programs!, "pg_ctl"), "stop", "-D", folder.PathOf("data"), "-m", "immediate");

    private void Listen(string found) =>
        Run(
            Path.Combine(found, "pg_ctl"),
            "start",
            "-w",
            "-D",
            folder.PathOf("data"),
            "-l",
            folder.PathOf("log"),
            "-o",
            $"-h 127.0.0.1 -p {port} -k {folder.Path} -c fsync={(IsDurable ? "on" : "off")}"
        );

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private void Run(params string[] command) =>
        Execute(IsRoot ? ["runuser", "-u", "postgres", "--", .. command] : command);

    private void Execute(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{command[0]} did not start.");
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            Assert.Fail($"{string.Join(' ', command)}: {process.StandardError.ReadToEnd()}");
        }
    }
}
