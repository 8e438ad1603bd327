using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Storage.Embedded;
using Tutor.Storage.Transfer;

namespace Tutor.Storage.Tests;

public sealed class ArchiveTests : IDisposable
{
    private static readonly Document[] Documents =
    [
        new(
            "notes",
            "№ 1",
            7,
            """{"words":"σ = 1,5 \u0000 \"<b>\" 😀\n"}""",
            new Dictionary<string, string> { ["owner"] = "ё" }
        ),
        new("notes", "№ 2", 1, "{}", new Dictionary<string, string>()),
    ];

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("all.jsonl")]
    [InlineData("all.jsonl.gz")]
    public async Task Documents_come_back_exactly(string name)
    {
        await Archive.WriteAsync(Documents.ToAsyncEnumerable(), folder.PathOf(name));

        Assert.Equivalent(Documents, Archive.Read(folder.PathOf(name)).ToArray(), strict: true);
    }

    [Theory]
    [InlineData("1,5", "1,6")]
    [InlineData("sha256", "sha")]
    [InlineData("tutor_format", "other")]
    public async Task A_changed_file_is_refused(string text, string changed)
    {
        var path = folder.PathOf("all.jsonl");
        await Archive.WriteAsync(Documents.ToAsyncEnumerable(), path);
        File.WriteAllText(path, File.ReadAllText(path).Replace(text, changed, StringComparison.Ordinal));

        Assert.Throws<BadInputException>(() => Archive.Read(path).Count());
    }

    [Fact]
    public async Task A_file_that_is_cut_short_is_refused()
    {
        var path = folder.PathOf("all.jsonl.gz");
        await Archive.WriteAsync(Documents.ToAsyncEnumerable(), path);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^30]);

        Assert.Throws<BadInputException>(() => Archive.Read(path).Count());
    }

    [Fact]
    public async Task An_interrupted_refill_is_refused_until_it_is_run_again()
    {
        await using var store = LiteStore.Open(folder.Path);
        await store.TryCommitAsync(Note.Pair("old"));
        var failing = Documents.Select((document, at) => at == 0 ? document : throw new IOException());

        await Assert.ThrowsAsync<IOException>(() => Refill.RunAsync(store, failing.ToAsyncEnumerable()));
        await Assert.ThrowsAsync<StoreUnavailableException>(() => Refill.RefuseUnfinishedAsync(store));
        await Refill.RunAsync(store, Documents.ToAsyncEnumerable());

        Assert.Equivalent(
            Documents,
            await store.ExportAsync().ToArrayAsync(TestContext.Current.CancellationToken),
            strict: true
        );
    }

    public void Dispose() => folder.Dispose();
}
