using System.Diagnostics;
using Tutor.Classroom.Store;
using Tutor.Storage.Embedded;

namespace Tutor.Storage.Tests;

public class KillTests
{
    public const string WriterCommand = "write-until-killed";
    private static readonly int Kills = Fuzz.Rounds(25);

    [Fact]
    public async Task Every_acknowledged_commit_outlives_the_kills_and_none_is_halved()
    {
        using var folder = new TempFolder();
        var random = new Random(8);
        var acknowledged = new List<string>();
        for (var round = 0; round < Kills; round++)
        {
            acknowledged.AddRange(await KillAfterAsync(folder.Path, round, random.Next(1, 40)));
        }

        await using var store = LiteStore.Open(folder.Path);
        var notes = (await store.FindAsync(Note.Set, "owner", "pair")).Select(note => note.Value.Id).ToList();

        Assert.InRange(acknowledged.Count, Kills, notes.Count);
        Assert.Empty(acknowledged.Except(notes));
        Assert.Equal(notes, (await store.ListAsync(Note.Copies)).Select(note => note.Value.Id));
    }

    /// <summary>Eight writers print the id of each commit once it is acknowledged.</summary>
    internal static async Task<int> WriteUntilKilledAsync(string folder, string round)
    {
        await using var store = LiteStore.Open(folder);
        await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(async writer =>
                {
                    for (
                        var n = 0;
                        n < 1000 && await store.TryCommitAsync(Note.Pair($"{round}-{writer}-{n}", size: 3000));
                        n++
                    )
                    {
                        Console.WriteLine($"{round}-{writer}-{n}");
                    }
                })
        );
        return 1;
    }

    private static async Task<List<string>> KillAfterAsync(string folder, int round, int commits)
    {
        var start = new ProcessStartInfo(
            "dotnet",
            [typeof(KillTests).Assembly.Location, WriterCommand, folder, $"{round}"]
        )
        {
            RedirectStandardOutput = true,
        };
        using var writer = Process.Start(start) ?? throw new InvalidOperationException("The writer did not start.");
        var ids = new List<string>();
        while (await writer.StandardOutput.ReadLineAsync() is { } id)
        {
            ids.Add(id);
            if (ids.Count == commits)
            {
                writer.Kill();
            }
        }

        await writer.WaitForExitAsync();
        Assert.True(ids.Count >= commits, $"The writer of round {round} stopped by itself.");
        return ids;
    }
}
