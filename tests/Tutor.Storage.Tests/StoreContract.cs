using Tutor.Classroom.Store;

namespace Tutor.Storage.Tests;

/// <summary>What every store must do.</summary>
public abstract class StoreContract : IAsyncLifetime
{
    protected IStore Store { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Store = await OpenAsync();

    public virtual async ValueTask DisposeAsync()
    {
        await (Store?.DisposeAsync() ?? ValueTask.CompletedTask);
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_record_comes_back_exactly_after_reopening()
    {
        var note = new Note(
            "№ 1",
            "",
            "  σ = 1,5 \0 \"<b>\" 😀\n",
            3,
            new DateTimeOffset(2026, 3, 1, 9, 0, 0, TimeSpan.FromHours(3)).AddTicks(7)
        );
        await Store.InsertAsync(Note.Set, note);
        await Store.DisposeAsync();
        Store = await OpenAsync();

        var read = await Store.GetAsync(Note.Set, "№ 1");
        Assert.Equal(new Stored<Note>(note, 1), read);
        Assert.Equal(TimeSpan.FromHours(3), read?.Value.Expires?.Offset);
        Assert.Single(await Store.FindAsync(Note.Set, "owner", ""));
    }

    [Fact]
    public async Task Ids_and_keys_are_ordinal()
    {
        await InsertAsync(new("aB", "ё"), new("Ab", "Ё"), new("ab", "е"), new("я", "ё "), new("a-b", "ёж"));

        Assert.Equal(["Ab", "a-b", "aB", "ab", "я"], Ids(await Store.ListAsync(Note.Set)));
        Assert.Equal(["aB", "ab"], Ids(await Store.ListAsync(Note.Set, afterId: "a-b", limit: 2)));
        Assert.Equal(["aB"], Ids(await Store.FindAsync(Note.Set, "owner", "ё")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a\0")]
    [InlineData("x\u0001a")]
    [InlineData("' OR 1=1 --")]
    [InlineData("%")]
    public async Task Odd_input_finds_nothing(string text)
    {
        await InsertAsync(new Note("a", "x"));

        Assert.Null(await Store.GetAsync(Note.Set, text));
        Assert.Empty(await Store.FindAsync(Note.Set, "owner", text));
        Assert.Empty(await Store.FindAsync(Note.Set, "owner", text + new string('я', 2000)));
    }

    [Fact]
    public async Task The_longest_id_and_key_fit_and_longer_ones_are_refused()
    {
        var note = new Note(
            new string('я', StoreLimits.IdBytes / 2),
            new string('ю', StoreLimits.KeyBytes / 2),
            new string('э', 100_000)
        );
        await InsertAsync(note);

        Assert.Equal(note, Assert.Single(await Store.FindAsync(Note.Set, "owner", note.Owner!)).Value);
        Assert.Throws<ArgumentException>(() => new Changes().Insert(Note.Set, note with { Id = note.Id + "a" }));
        Assert.Throws<ArgumentException>(() => new Changes().Insert(Note.Set, note with { Owner = note.Owner + "a" }));
    }

    [Fact]
    public async Task A_range_includes_its_ends_and_comes_in_order_of_key()
    {
        var noon = new DateTimeOffset(2026, 1, 1, 12, 0, 0, TimeSpan.Zero);
        await InsertAsync(
            new("a", Expires: noon),
            new("b", Expires: noon.AddHours(-1).ToOffset(TimeSpan.FromHours(5))),
            new("c", Expires: noon.AddTicks(1)),
            new("d", "1"),
            new("e", Expires: noon)
        );

        Assert.Equal(["b", "a", "e"], Ids(await Store.FindAsync(Note.Set, Keys.Until("expires", noon))));
        Assert.Equal(["b", "a"], Ids(await Store.FindAsync(Note.Set, Keys.Until("expires", noon), limit: 2)));
    }

    [Fact]
    public async Task Keys_follow_updates_and_deletions()
    {
        Assert.Empty(await Store.FindAsync(Note.Set, "owner", "x"));
        await InsertAsync(new("a", "x"), new("b", "x"), new("c", "x"));
        await Store.UpdateAsync(Note.Set, "a", note => note with { Owner = "y" });
        await Store.TransactAsync(async changes =>
        {
            changes.Delete(Note.Set, (await Store.GetAsync(Note.Set, "b"))!);
        });

        Assert.Equal(["c"], Ids(await Store.FindAsync(Note.Set, "owner", "x")));
        Assert.Equal(["a"], Ids(await Store.FindAsync(Note.Set, "owner", "y")));
        Assert.Null(await Store.GetAsync(Note.Set, "b"));
    }

    [Fact]
    public async Task A_conflict_leaves_the_whole_commit_out()
    {
        await InsertAsync(new Note("a"));
        var stale = (await Store.GetAsync(Note.Set, "a"))!;
        await Store.UpdateAsync(Note.Set, "a", note => note with { Count = 1 });

        Assert.False(
            await Store.TryCommitAsync(Note.Pair("b").Update(Note.Set, stale, stale.Value with { Count = 9 }))
        );
        Assert.False(await Store.TryCommitAsync(Note.Pair("b").Delete(Note.Set, stale)));
        Assert.False(await Store.TryCommitAsync(Note.Pair("b").Insert(Note.Set, new Note("a"))));
        Assert.False(
            await Store.TryCommitAsync(Note.Pair("b").Delete(Note.Set, new Stored<Note>(new Note("gone"), 1)))
        );
        Assert.Equal([new Stored<Note>(new Note("a", Count: 1), 2)], await Store.ListAsync(Note.Set));
        Assert.Empty(await Store.ListAsync(Note.Copies));
    }

    [Fact]
    public async Task Of_rivals_for_an_id_one_wins_and_bystanders_are_unharmed()
    {
        var outcomes = await Task.WhenAll(
            Enumerable.Range(0, 40).Select(n => Store.TryCommitAsync(Note.Pair(n % 2 == 0 ? "prize" : $"own{n}")))
        );

        Assert.Single(outcomes.Where((_, n) => n % 2 == 0), won => won);
        Assert.All(outcomes.Where((_, n) => n % 2 == 1), Assert.True);
        Assert.Equal(21, (await Store.ListAsync(Note.Copies)).Count);
    }

    [Fact]
    public async Task Concurrent_updates_are_each_counted_once()
    {
        await InsertAsync(new Note("a"));
        await Task.WhenAll(
            Enumerable
                .Range(0, 20)
                .Select(_ => Store.UpdateAsync(Note.Set, "a", note => note with { Count = note.Count + 1 }))
        );

        Assert.Equal(new Stored<Note>(new Note("a", Count: 20), 21), await Store.GetAsync(Note.Set, "a"));
    }

    [Fact]
    public async Task A_read_after_a_commit_sees_it_though_others_read_all_the_while()
    {
        for (var round = 0; round < 20; round++)
        {
            var note = new Note($"n{round}");
            await AmongReadersAsync(note.Id, new Changes().Insert(Note.Set, note), new(note, 1));
            await AmongReadersAsync(
                note.Id,
                new Changes().Update(Note.Set, new(note, 7), note with { Count = 7 }),
                new(note, 1)
            );
            await AmongReadersAsync(
                note.Id,
                new Changes().Update(Note.Set, new(note, 1), note with { Count = 1 }),
                new(note with { Count = 1 }, 2)
            );
            await AmongReadersAsync(note.Id, new Changes().Delete(Note.Set, new(note, 2)), null);
        }

        async Task AmongReadersAsync(string id, Changes changes, Stored<Note>? expected)
        {
            await Task.WhenAll(
                Enumerable
                    .Range(0, 6)
                    .Select(turn =>
                        Task.Run(() => turn == 2 ? Store.TryCommitAsync(changes) : (Task)Store.GetAsync(Note.Set, id))
                    )
            );
            Assert.Equal(expected, await Store.GetAsync(Note.Set, id));
        }
    }

    [Fact]
    public async Task An_export_is_one_moment_though_writing_goes_on()
    {
        await InsertAsync([.. Enumerable.Range(0, 1100).Select(n => new Note($"n{n}", "x"))]);
        await Store.TryCommitAsync(Note.Pair("before"));
        List<Document> exported = [];
        await foreach (var document in Store.ExportAsync())
        {
            exported.Add(document);
            if (exported.Count == 1)
            {
                Assert.True(await Store.TryCommitAsync(Note.Pair("later")));
            }
        }

        Assert.Equal(1102, exported.DistinctBy(document => (document.Collection, document.Id)).Count());
        Assert.Equal(
            ["note-copies", "notes"],
            exported.Where(document => document.Id == "before").Select(document => document.Collection)
        );
        Assert.Equal("x", exported[^1].Keys["owner"]);
    }

    [Fact]
    public async Task Versions_are_listed_as_they_stand_after_every_kind_of_change()
    {
        string[] many = [.. Enumerable.Range(1000, 600).Select(number => $"n{number}")];
        Assert.Empty(await Store.VersionsAsync(Note.Set, "owner", ["a", "b"]));
        await InsertAsync([new("1", "a"), new("2", "a"), new("3", "b"), new("4", "ab")]);
        await InsertAsync([.. many.Select(id => new Note(id, "many"))]);
        await Store.UpdateAsync(Note.Set, "1", note => note with { Count = 1 });
        await Store.UpdateAsync(Note.Set, "2", note => note with { Owner = "c" });
        await Store.UpdateAsync(Note.Set, "4", note => note with { Owner = "b" });
        Assert.True(await Store.TryCommitAsync(new Changes().Delete(Note.Set, new(new("3"), 1))));
        Assert.False(await Store.TryCommitAsync(new Changes().Insert(Note.Set, new Note("1", "c"))));

        Assert.Equal([new("1", 2), new("4", 2)], await Store.VersionsAsync(Note.Set, "owner", ["b", "a", "a", "\0"]));
        Assert.Equal(["2", .. many], Ids(await Store.FindAnyAsync(Note.Set, "owner", ["many", "c"])));
        Assert.Equal(
            ["1", "4"],
            Ids(
                await Store.GetManyAsync(
                    Note.Set,
                    ["4", "3", "1", "1", "", null],
                    TestContext.Current.CancellationToken
                )
            )
        );
    }

    [Fact]
    public async Task A_listing_that_is_first_made_during_writes_misses_none_of_them()
    {
        await InsertAsync([.. Enumerable.Range(0, 600).Select(number => new Note($"n{number}", "a"))]);
        var writing = Task.WhenAll(
            Enumerable
                .Range(0, 60)
                .Select(number =>
                    Task.Run(() =>
                        Store.UpdateAsync(Note.Set, $"n{number * 10}", note =>
                            note with
                            {
                                Owner = number % 2 == 0 ? "a" : "b",
                            }
                        )
                    )
                )
        );
        await Store.VersionsAsync(Note.Set, "owner", ["a"]);
        await writing;

        Assert.Equal(
            (await Store.FindAsync(Note.Set, "owner", "a")).Select(note => new DocumentVersion(
                note.Value.Id,
                note.Version
            )),
            await Store.VersionsAsync(Note.Set, "owner", ["a"])
        );
    }

    /// <summary>Opens this test's store; a second call opens the same data again.</summary>
    protected abstract Task<IStore> OpenAsync();

    private static IEnumerable<string> Ids(IEnumerable<Stored<Note>> notes) => notes.Select(note => note.Value.Id);

    private async Task InsertAsync(params Note[] notes) =>
        Assert.True(
            await Store.TryCommitAsync(
                notes.Aggregate(new Changes(), (changes, note) => changes.Insert(Note.Set, note))
            )
        );
}
