using System.IO.Compression;
using Tutor.Classroom.Store;
using static Tutor.App.Tests.Operations.Installation;

namespace Tutor.App.Tests.Operations;

/// <summary>What each release wrote, opened by this one, on both stores.</summary>
public sealed class UpgradeTests(PostgresServer postgres) : IClassFixture<PostgresServer>, IDisposable
{
    private readonly TempFolder folder = new();

    public static MatrixTheoryData<int, bool> Cases => new(FormatFixture.Formats, [false, true]);

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_store_opens_whole(int format, bool isPostgres)
    {
        var fixture = new FormatFixture(format);
        Install(fixture, isPostgres);

        await AssertHoldsAsync(fixture);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_backup_and_an_export_restore_whole(int format, bool isPostgres)
    {
        var fixture = new FormatFixture(format);
        _ = isPostgres ? UsePostgres() : null;

        foreach (var file in new[] { "backup.jsonl.gz", "export.jsonl.gz" })
        {
            var run = await RunAsync(folder.Path, "restore", fixture.PathOf(file), "--replace");
            Assert.True(run.ExitCode == 0, run.Error);
            await AssertHoldsAsync(fixture);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Copies_made_before_the_upgrade_are_the_old_releases_own(bool isPostgres)
    {
        var fixture = new FormatFixture(1);
        Install(fixture, isPostgres);

        await RunAsync(folder.Path, "backup");
        await AssertHoldsAsync(fixture);
        await AssertHoldsAsync(fixture);

        var copies = Directory.GetFiles(folder.PathOf("backups"));
        Assert.Equal(["command.jsonl.gz", "upgrade.jsonl.gz"], copies.Select(path => path.Split('-')[^1]).Order());
        Assert.All(copies, copy => Assert.Equal(TextOf(fixture.PathOf("export.jsonl.gz")), TextOf(copy)));
        await using var upgraded = await new DataFolder(folder.Path).OpenForCopyAsync();
        Assert.True(upgraded.Format > 1);
    }

    public void Dispose() => folder.Dispose();

    private static string TextOf(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    private string UsePostgres()
    {
        var database = postgres.NewDatabase();
        File.WriteAllText(folder.PathOf("appsettings.json"), SettingsFor(database));
        return database;
    }

    private void Install(FormatFixture fixture, bool isPostgres)
    {
        fixture.Unpack(isPostgres ? "postgres.sql" : "tutor.db", folder.Path);
        if (isPostgres)
        {
            postgres.Load(UsePostgres(), folder.PathOf("postgres.sql"));
        }
    }

    /// <summary>Every document as it was, and found by every key that is declared today.</summary>
    private async Task AssertHoldsAsync(FormatFixture fixture)
    {
        await using var store = await new DataFolder(folder.Path).OpenStoreAsync();
        var held = await store.ExportAsync().ToListAsync();
        Assert.Equal(Contents(fixture.Documents), Contents(held));
        foreach (var set in DataFolder.Sets)
        {
            var keyed = held.Where(document => document.Collection == set.Name)
                .SelectMany(set.KeysOf, (document, key) =>
                    (Range: new KeyRange(key.Key, key.Value, key.Value), document.Id)
                );
            foreach (var ids in keyed.GroupBy(one => one.Range, one => one.Id))
            {
                Assert.Equal(ids, (await store.SearchAsync(set.Name, ids.Key, int.MaxValue)).Select(found => found.Id));
            }
        }

        static IEnumerable<(string, string, long, string)> Contents(List<Document> documents) =>
            documents
                .Where(one => one.Collection != "format")
                .Select(one => (one.Collection, one.Id, one.Version, one.Body));
    }
}
