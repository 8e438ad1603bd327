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
        await AskAsync(
            "SELECT count(pg_terminate_backend(pid, 5000)) FROM pg_stat_activity WHERE datname = "
                + "current_database() AND pid <> pg_backend_pid()"
        );

        await Assert.ThrowsAsync<StoreUnavailableException>(() => Store.GetAsync(Note.Set, "a"));
        Assert.NotNull(await Store.GetAsync(Note.Set, "a"));
    }

    [Fact]
    public async Task A_faulty_connection_string_is_refused_without_quoting_it() =>
        Assert.DoesNotContain(
            "hunter2",
            (await Assert.ThrowsAsync<BadInputException>(() => PostgresStore.OpenAsync("hunter2=1"))).Message,
            StringComparison.Ordinal
        );

    protected override async Task<IStore> OpenAsync() => await PostgresStore.OpenAsync(Database);

    private async Task AskAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(Database + ";Pooling=false");
        await connection.OpenAsync();
        await connection.AskAsync(sql);
    }
}
