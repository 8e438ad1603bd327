using LiteDB;
using Tutor.Classroom.Store;
using Tutor.Storage.Embedded;

namespace Tutor.Storage.Tests;

public sealed class LiteStoreTests : StoreContract
{
    private readonly TempFolder folder = new();

    [Fact]
    public void A_second_opener_is_refused()
    {
        var refusal = Assert.Throws<StoreUnavailableException>(() => LiteStore.Open(folder.Path));

        Assert.True(refusal.IsLocked);
        Assert.Contains(folder.Path, refusal.Reason.Ru, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_newer_format_is_refused_and_left_untouched()
    {
        await Store.DisposeAsync();
        var path = folder.PathOf(LiteStore.DataFile);
        using (var database = new LiteDatabase(path))
        {
            database.UserVersion = StoreFormat.Version + 1;
            database.Checkpoint();
        }

        var before = File.ReadAllBytes(path);
        Assert.Contains(
            "newer Tutor",
            Assert.Throws<StoreUnavailableException>(() => LiteStore.Open(folder.Path)).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(before, File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(16384)]
    public void A_file_that_is_no_database_is_refused_and_left_untouched(int length)
    {
        using var other = new TempFolder();
        File.WriteAllText(other.PathOf(LiteStore.DataFile), new string('x', length));

        Assert.False(Assert.Throws<StoreUnavailableException>(() => LiteStore.Open(other.Path)).IsLocked);
        Assert.Equal(new string('x', length), File.ReadAllText(other.PathOf(LiteStore.DataFile)));
    }

    [Fact]
    public async Task The_log_stays_short_beside_busy_readers()
    {
        var writing = Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(async writer =>
                {
                    for (var n = 0; n < 30; n++)
                    {
                        Assert.True(await Store.TryCommitAsync(Note.Pair($"{writer}-{n}", size: 100_000)));
                    }
                })
        );
        await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        while (!writing.IsCompleted)
                        {
                            await Store.FindAsync(Note.Set, new KeyRange("owner", "pair", "pair"), limit: 1);
                            await Task.Yield();
                        }
                    })
                )
        );
        await writing;

        Assert.InRange(new FileInfo(folder.PathOf(LiteStore.LogFile)).Length, 0, LiteStore.CheckpointBytes * 5 / 4);
        Assert.Equal(120, (await Store.ListAsync(Note.Copies)).Count);
    }

    [Fact]
    public async Task A_collection_can_be_read_while_its_first_document_is_written()
    {
        foreach (var set in Enumerable.Range(0, 20).Select(n => new DocumentSet<Note>($"new-{n}", note => note.Id)))
        {
            var writing = Store.InsertAsync(set, new Note("first"));
            do
            {
                await Store.ListAsync(set);
            } while (!writing.IsCompleted);

            await writing;
            Assert.Single(await Store.ListAsync(set));
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        folder.Dispose();
    }

    protected override Task<IStore> OpenAsync() => Task.FromResult<IStore>(LiteStore.Open(folder.Path));
}
