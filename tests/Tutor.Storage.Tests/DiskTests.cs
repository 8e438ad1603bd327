using Tutor.Classroom.Store;
using Tutor.Storage.Embedded;

namespace Tutor.Storage.Tests;

public sealed class DiskTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly List<string> calls = [];
    private long freeBytes = long.MaxValue;

    [Fact]
    public async Task A_commit_syncs_its_pages_then_its_mark_before_it_is_acknowledged()
    {
        await using var store = Open();
        await store.TryCommitAsync(Note.Pair("first"));
        calls.Clear();

        await store.TryCommitAsync(Note.Pair("second"));

        Assert.Equal(["log write", "log sync", "log mark", "log sync"], calls[^4..]);
    }

    [Fact]
    public async Task The_log_is_emptied_only_after_the_data_file_is_synced()
    {
        await using (var store = Open())
        {
            await store.TryCommitAsync(Note.Pair("first"));
        }

        Assert.InRange(
            calls.LastIndexOf("data sync"),
            calls.LastIndexOf("data write") + 1,
            calls.LastIndexOf("log cut") - 1
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5_000)]
    [InlineData(70_000)]
    [InlineData(300_001)]
    public async Task A_full_disk_gives_a_clear_error_and_leaves_the_data_whole(long room)
    {
        List<string> saved = ["a"];
        await using (var store = Open())
        {
            await store.TryCommitAsync(Note.Pair("a"));
            freeBytes = room;
            var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(async () =>
            {
                while (await store.TryCommitAsync(Note.Pair($"b{saved.Count:D3}", size: 3000)))
                {
                    saved.Add($"b{saved.Count:D3}");
                }
            });

            Assert.Contains("disk is full", refusal.Message, StringComparison.Ordinal);
            Assert.Equal(saved, await IdsAsync(store));

            // What the failure left behind must not take the process down later.
            GC.Collect();
            GC.WaitForPendingFinalizers();
            freeBytes = long.MaxValue;
            Assert.True(await store.TryCommitAsync(Note.Pair("c")));

            // The disk fills again while closing moves the log into the data file.
            freeBytes = room;
        }

        await using var reopened = LiteStore.Open(folder.Path);
        Assert.Equal([.. saved, "c"], await IdsAsync(reopened));
    }

    [Fact]
    public async Task On_a_full_disk_the_check_fails_and_everything_can_still_be_exported()
    {
        await using var store = Open();
        await store.TryCommitAsync(Note.Pair("a"));
        await store.CheckWritesAsync();
        freeBytes = 0;

        var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(store.CheckWritesAsync);
        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.TryCommitAsync(Note.Pair("b")));

        Assert.Contains("disk is full", refusal.Message, StringComparison.Ordinal);
        await foreach (var document in store.ExportAsync())
        {
            Assert.Equal(
                [LiteStore.LogFile, LiteStore.DataFile],
                Directory.GetFiles(folder.Path).Select(Path.GetFileName).Order(StringComparer.Ordinal)
            );
            calls.Add($"exported {document.Collection}/{document.Id}");
        }

        Assert.Equal(["exported note-copies/a", "exported notes/a"], calls[^2..]);
        freeBytes = long.MaxValue;
        await store.CheckWritesAsync();
    }

    public void Dispose() => folder.Dispose();

    private static async Task<List<string>> IdsAsync(IStore store)
    {
        var ids = (await store.FindAsync(Note.Set, "owner", "pair")).Select(note => note.Value.Id).ToList();
        Assert.Equal(ids, (await store.ListAsync(Note.Copies)).Select(note => note.Value.Id));
        return ids;
    }

    private LiteStore Open() => LiteStore.Open(folder.Path, (path, isLog) => new WatchedFile(path, isLog, this));

    /// <summary>Records its calls, and like a full disk writes what still fits before it fails.</summary>
    private sealed class WatchedFile : SyncedFile
    {
        private const int NoSpace = 28;
        private readonly string name;
        private readonly DiskTests disk;

        public WatchedFile(string path, bool isLog, DiskTests disk)
            : base(path, isLog) => (name, this.disk) = (isLog ? "log" : "data", disk);

        public override void SetLength(long value)
        {
            disk.calls.Add(value == 0 ? $"{name} cut" : $"{name} resize");
            base.SetLength(value);
        }

        protected override void WriteToFile(byte[] buffer, int offset, int count)
        {
            disk.calls.Add(name == "log" && IsCommitPage(buffer.AsSpan(offset, count)) ? "log mark" : $"{name} write");
            var fitting = (int)Math.Min(count, disk.freeBytes);
            disk.freeBytes -= fitting;
            base.WriteToFile(buffer, offset, fitting);
            if (fitting < count)
            {
                throw new IOException("No space left on device", NoSpace);
            }
        }

        protected override void SyncToDisk()
        {
            disk.calls.Add($"{name} sync");
            base.SyncToDisk();
        }
    }
}
