using Npgsql;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Storage.Postgres;

namespace Tutor.Storage.Tests;

public sealed class PostgresStoreTests(PostgresServer server) : StoreContract, IClassFixture<PostgresServer>
{
    private string? database;

    private string Database => database ??= server.NewDatabase();

    [Fact]
    public async Task Instances_share_the_data_and_keep_maintenance_out()
    {
        await using var other = await OpenAsync();
        await other.InsertAsync(Note.Set, new Note("a"));

        Assert.NotNull(await Store.GetAsync(Note.Set, "a"));
        Assert.True(
            (
                await Assert.ThrowsAsync<StoreUnavailableException>(() =>
                    PostgresStore.OpenAsync(Database, isExclusive: true)
                )
            ).IsLocked
        );
    }

    [Fact]
    public async Task Reading_ahead_gives_nothing_older_than_the_request_or_than_its_own_commit()
    {
        await using var instance = await PostgresStore.OpenAsync(Database);
        await Store.InsertAsync(Note.Set, new Note("a"));
        Assert.Equal((0, null), await RequestAsync(() => Task.CompletedTask));

        // Written again from nothing, it has the same version as before.
        await Store.TryCommitAsync(new Changes().Delete(Note.Set, (await Store.GetAsync(Note.Set, "a"))!));
        await Store.InsertAsync(Note.Set, new Note("a", Count: 1));
        await Store.InsertAsync(Note.Set, new Note("b", Count: 1));

        // The second read was made with the first, so it has not seen the other instance's change.
        Assert.Equal((1, 1), await RequestAsync(() => CountUpAsync(Store)));

        // A change of its own meets a conflict with that change, and reads again.
        Assert.Equal(
            (1, 4),
            await RequestAsync(async () =>
            {
                await CountUpAsync(Store);
                await CountUpAsync(instance);
            })
        );

        async Task<(int?, int?)> RequestAsync(Func<Task> meanwhile)
        {
            using var reading = instance.ReadAhead("/page");
            var first = await instance.GetAsync(Note.Set, "a");
            await meanwhile();
            return (first?.Value.Count, (await instance.GetAsync(Note.Set, "b"))?.Value.Count);
        }

        static Task CountUpAsync(IStore store) =>
            store.UpdateAsync(Note.Set, "b", note => note with { Count = note.Count + 1 });
    }

    [Fact]
    public async Task A_newer_format_is_refused()
    {
        await AskAsync("UPDATE tutor_format SET version = version + 1");

        Assert.Contains(
            "newer Tutor",
            (await Assert.ThrowsAsync<StoreUnavailableException>(OpenAsync)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Broken_connections_give_a_clear_error_and_are_replaced()
    {
        await Store.InsertAsync(Note.Set, new Note("a"));
        await BreakConnectionsAsync();

        // The store may have noticed by itself already.
        Assert.True(
            await Record.ExceptionAsync(() => Store.GetAsync(Note.Set, "a")) is null or StoreUnavailableException
        );
        await AwaitLockAsync();
        Assert.NotNull(await Store.GetAsync(Note.Set, "a"));
    }

    [Fact]
    public async Task After_a_restart_of_the_database_an_idle_instance_still_keeps_maintenance_out()
    {
        await server.RestartAsync(() =>
            Assert.ThrowsAsync<StoreUnavailableException>(() => Store.GetAsync(Note.Set, "a"))
        );

        var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(() =>
            PostgresStore.OpenAsync(Database, isExclusive: true)
        );

        Assert.True(refusal.IsLocked);
    }

    [Fact]
    public async Task An_instance_that_missed_a_restore_stays_out()
    {
        // What maintenance does once it has waited in vain.
        await AskAsync("DELETE FROM tutor_instances");
        await BreakConnectionsAsync();

        await Record.ExceptionAsync(() => Store.GetAsync(Note.Set, "a"));
        var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(() =>
            Store.InsertAsync(Note.Set, new Note("a"))
        );

        Assert.Contains("must be restarted", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Of_instances_that_start_together_one_upgrades_and_all_run()
    {
        await Store.InsertAsync(Note.Set, new Note("a"));
        var backups = 0;
        var upgrade = new StoreUpgrade([Note.Set], [Note.CountUp])
        {
            BackUp = _ => Task.FromResult(Interlocked.Increment(ref backups)),
        };
        var underOldInstance = await Assert.ThrowsAsync<StoreUnavailableException>(() =>
            PostgresStore.OpenUpgradedAsync(Database, upgrade)
        );
        await Store.DisposeAsync();

        var instances = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => PostgresStore.OpenUpgradedAsync(Database, upgrade))
        );

        Assert.Equal((true, 1), (underOldInstance.IsLocked, backups));
        foreach (var instance in instances)
        {
            Assert.Equal(1, (await instance.GetAsync(Note.Set, "a"))?.Value.Count);
            await instance.DisposeAsync();
        }
    }

    [Theory]
    [InlineData("", GssEncryptionMode.Disable)]
    [InlineData(";GssEncryptionMode=Prefer", GssEncryptionMode.Prefer)]
    public void Kerberos_is_tried_only_when_asked_for(string asked, GssEncryptionMode mode) =>
        Assert.Equal(mode, PostgresSettings.Read("Host=127.0.0.1" + asked).GssEncryptionMode);

    [Fact]
    public async Task A_faulty_connection_string_is_refused_without_quoting_it() =>
        Assert.DoesNotContain(
            "hunter2",
            (await Assert.ThrowsAsync<BadInputException>(() => PostgresStore.OpenAsync("hunter2=1"))).Message,
            StringComparison.Ordinal
        );

    protected override async Task<IStore> OpenAsync() => await PostgresStore.OpenAsync(Database);

    private Task<object?> BreakConnectionsAsync() =>
        AskAsync(
            "SELECT count(pg_terminate_backend(pid, 5000)) FROM pg_stat_activity WHERE datname = "
                + "current_database() AND pid <> pg_backend_pid()"
        );

    private async Task AwaitLockAsync()
    {
        const string Held =
            "SELECT true FROM pg_locks JOIN pg_database d ON database = d.oid "
            + "WHERE locktype = 'advisory' AND datname = current_database()";
        for (var waits = 0; await AskAsync(Held) is null; waits++)
        {
            Assert.True(waits < 600, "The lock was never taken again.");
            await Task.Delay(100);
        }
    }

    private async Task<object?> AskAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(Database + ";Pooling=false");
        await connection.OpenAsync();
        return await connection.AskAsync(sql);
    }
}
