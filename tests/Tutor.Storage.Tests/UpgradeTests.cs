using NSubstitute;
using Tutor.Classroom.Store;
using Tutor.Storage.Embedded;
using Tutor.Storage.Postgres;

namespace Tutor.Storage.Tests;

public sealed class UpgradeTests(PostgresServer server) : IClassFixture<PostgresServer>, IDisposable
{
    private const int Notes = 450;
    private static readonly DocumentSet<Note> ByCount = new(
        "notes",
        note => note.Id,
        ("count", note => $"{note.Count}")
    );
    private readonly TempFolder folder = new();
    private int backups;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Killed_after_every_commit_it_still_changes_each_document_once(bool isPostgres)
    {
        await using IStore store = isPostgres
            ? await PostgresStore.OpenAsync(server.NewDatabase())
            : LiteStore.Open(folder.Path);
        await FillAsync(store);
        var upgrade = Upgrade(ByCount, Note.CountUp);
        var starts = 0;

        while (await upgrade.IsDueAsync(store) && ++starts < 20)
        {
            await Assert.ThrowsAsync<IOException>(() => upgrade.RunAsync(DyingAtFirstCommit(store)));
        }

        // Three pages to migrate, three to index, and the end.
        Assert.Equal((7, 1), (starts, backups));
        Assert.Equal(Notes, (await store.FindAsync(ByCount, "count", "1")).Count);
    }

    [Fact]
    public async Task A_newly_declared_key_finds_the_documents_stored_before_it_and_changes_nothing_else()
    {
        await using var store = LiteStore.Open(folder.Path);
        await Upgrade(Note.Set).RunAsync(store);
        await FillAsync(store);
        await Upgrade(Note.Set).RunAsync(store);
        var before = await store.ListAsync(Note.Set);
        Assert.Equal(0, backups);

        await Upgrade(ByCount).RunAsync(store);

        Assert.Equal(before, await store.FindAsync(ByCount, "count", "0"));
        Assert.Equal(1, backups);
    }

    [Fact]
    public async Task A_document_that_cannot_be_read_is_named()
    {
        await using var store = LiteStore.Open(folder.Path);
        await store.TryCommitAsync(
            new Changes().Insert(new Document("notes", "odd", 1, "[]", new Dictionary<string, string>()))
        );

        var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(() => Upgrade(ByCount).RunAsync(store));

        Assert.Contains("notes/odd", refusal.Message, StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private static Task<bool> FillAsync(IStore store) =>
        store.TryCommitAsync(
            Enumerable.Range(0, Notes).Aggregate(new Changes(), (all, n) => all.Insert(Note.Set, new Note($"{n}")))
        );

    private static IStore DyingAtFirstCommit(IStore store)
    {
        var dying = Substitute.For<IStore>();
        dying.ReadAsync("", "").ReturnsForAnyArgs(call => store.ReadAsync((string)call[0], (string)call[1]));
        dying
            .ScanAsync("", "", 0)
            .ReturnsForAnyArgs(call => store.ScanAsync((string)call[0], (string)call[1], (int)call[2]));
        dying.TryCommitAsync(null!).ReturnsForAnyArgs(call => CommitAndDieAsync((Changes)call[0]));
        return dying;

        async Task<bool> CommitAndDieAsync(Changes changes) =>
            await store.TryCommitAsync(changes) ? throw new IOException("Killed.") : false;
    }

    private StoreUpgrade Upgrade(IDocumentSet set, params Migration[] migrations) =>
        new([set], migrations) { BackUp = _ => Task.FromResult(++backups) };
}
