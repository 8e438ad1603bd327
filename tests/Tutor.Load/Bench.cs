using System.Text.Json;
using Tutor.App.Tests;

namespace Tutor.Load;

/// <summary>What every measurement stands on: the chosen store, and the report.</summary>
internal sealed class Bench(bool usesPostgres, CancellationToken cancellation) : IDisposable
{
    private readonly PostgresServer? database = usesPostgres ? new() { IsDurable = true } : null;

    public Report Report { get; } = new();

    public CancellationToken Cancellation => cancellation;

    public bool UsesPostgres => usesPostgres;

    /// <summary>The processor time of all PostgreSQL's processes so far; zero on the embedded store.</summary>
    public TimeSpan DatabaseTime => database is null ? TimeSpan.Zero : TimeOfFamily(database.ProcessId);

    /// <summary>
    /// An empty site, whatever this machine's settings say. Everybody may sign in from one address at once, and work
    /// faster than a person can.
    /// </summary>
    public Task<TestSite> NewSiteAsync()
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
            JsonSerializer.Serialize(
                new
                {
                    ConnectionStrings = new { PostgreSQL = database?.NewDatabase() ?? "" },
                    Limits = new { SignInsPerMinutePerAddress = 6000, RequestsPerMinutePerPerson = 6000 },
                }
            )
        );
    }

    public void Dispose() => database?.Dispose();

    /// <summary>From Linux's <c>/proc</c>, which alone also counts the children that have ended.</summary>
    private static TimeSpan TimeOfFamily(int parent)
    {
        const int parentField = 1;
        const int millisecondsInTick = 10;
        var ticks = Directory
            .EnumerateDirectories("/proc")
            .Select(Path.GetFileName)
            .Where(id => id!.All(char.IsAsciiDigit))
            .Select(id => (Id: id, Fields: StatusOf(id!)))
            .Where(process =>
                process.Id == $"{parent}" || process.Fields.ElementAtOrDefault(parentField) == $"{parent}"
            )
            .Sum(process => process.Fields[11..15].Sum(long.Parse));
        return TimeSpan.FromMilliseconds(ticks * millisecondsInTick);
    }

    /// <summary>The fields after the program's name; none for a process that has just ended.</summary>
    private static string[] StatusOf(string id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1].Split(' ');
        }
        catch (IOException)
        {
            return [];
        }
    }
}
