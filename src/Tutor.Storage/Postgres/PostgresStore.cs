using System.Data;
using Npgsql;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Postgres;

/// <summary>The store in a PostgreSQL database, which several instances may share.</summary>
public sealed class PostgresStore : IManagedStore
{
    private const string Select = "SELECT d.collection, d.id, d.version, d.body, d.entries FROM tutor_documents d";
    private const int ExportPage = 1000;

    private readonly NpgsqlDataSource source;
    private readonly Presence presence;
    private readonly ReadAhead ahead;
    private int disposed;

    private PostgresStore(NpgsqlConnectionStringBuilder settings)
    {
        source = PostgresSettings.PoolOf(settings);
        var apart = new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Pooling = false };
        presence = new Presence(apart.ConnectionString, onRetaken: source.Clear);
        ahead = new ReadAhead(ReadAsync);
    }

    public int Format { get; private set; }

    /// <param name="connectionString">As Npgsql reads it.</param>
    /// <param name="isExclusive">
    /// For maintenance: refuses while any instance runs, and keeps instances from starting.
    /// </param>
    public static Task<PostgresStore> OpenAsync(string connectionString, bool isExclusive = false) =>
        StartAsync(connectionString, async store =>
        {
            if (isExclusive)
            {
                await store.presence.ExcludeOthersAsync();
                await store.presence.LetNextStartAsync();
            }
            else
            {
                await store.presence.SettleAsInstanceAsync(wasExclusive: false);
            }
        });

    /// <summary>
    /// Of instances that start together, the first upgrades the data and the others wait for it. An upgrade refuses
    /// while an instance of an earlier release runs.
    /// </summary>
    public static Task<PostgresStore> OpenUpgradedAsync(string connectionString, StoreUpgrade upgrade) =>
        StartAsync(connectionString, async store =>
        {
            var isDue = await upgrade.IsDueAsync(store);
            if (isDue)
            {
                await store.presence.ExcludeOthersAsync();
                await upgrade.RunAsync(store);
            }

            await store.presence.SettleAsInstanceAsync(wasExclusive: isDue);
        });

    /// <summary>
    /// Until the result is disposed or the caller commits, its reads by id come from one query, for what was read under
    /// this address the last time.
    /// </summary>
    public IDisposable ReadAhead(string address) => ahead.Begin(address);

    public async Task<Document?> ReadAsync(string collection, string id) =>
        ahead.ReadAsync((collection, id)) is { } fetched
            ? await fetched
            : (await ReadAsync([(collection, id)])).SingleOrDefault();

    public async Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit)
    {
        var (low, high) = StoreFormat.Bounds(range);
        return await QueryAsync(
            $"{Select} JOIN tutor_keys k USING (collection, id) WHERE k.collection = $1 AND k.entry BETWEEN $2 "
                + "AND $3 ORDER BY k.entry LIMIT $4",
            collection,
            low,
            high,
            limit
        );
    }

    public async Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit) =>
        await QueryAsync(
            $"{Select} WHERE collection = $1 AND id > $2 ORDER BY id LIMIT $3",
            collection,
            afterId,
            limit
        );

    public async Task<IReadOnlyList<Document>> ReadManyAsync(string collection, IReadOnlyList<string> ids) =>
        await QueryAsync($"{Select} WHERE collection = $1 AND id = ANY ($2) ORDER BY id", collection, ids.ToArray());

    public Task<IReadOnlyList<DocumentVersion>> ListVersionsAsync(
        string collection,
        string key,
        IReadOnlyList<string> values
    ) =>
        GuardAsync<IReadOnlyList<DocumentVersion>>(async () =>
        {
            // OFFSET keeps the planner from joining before it has used the index for each range.
            const string sql =
                "SELECT k.id, (SELECT version FROM tutor_documents d WHERE d.collection = $1 AND d.id = k.id) "
                + "FROM unnest($2, $3) AS bounds(low, high), LATERAL (SELECT id FROM tutor_keys "
                + "WHERE collection = $1 AND entry BETWEEN low AND high OFFSET 0) k";
            var bounds = values.Select(value => StoreFormat.Bounds(new(key, value, value))).ToArray();
            await using var connection = await source.OpenConnectionAsync();
            await using var command = new NpgsqlCommand(sql, connection);
            command.Parameters.AddRange(
                Parameters([
                    collection,
                    Array.ConvertAll(bounds, one => one.Low),
                    Array.ConvertAll(bounds, one => one.High),
                ])
            );
            await using var rows = await command.ExecuteReaderAsync();
            var found = new List<DocumentVersion>();
            while (await rows.ReadAsync())
            {
                found.Add(new(rows.GetString(0), rows.GetInt64(1)));
            }

            return found;
        });

    public Task<bool> TryCommitAsync(Changes changes) =>
        GuardAsync(async () =>
        {
            ahead.Committing();
            await using var connection = await source.OpenConnectionAsync();
            await using var transaction = await connection.BeginTransactionAsync(IsolationLevel.ReadCommitted);
            if (Format < StoreFormat.Version)
            {
                await connection.AskAsync($"UPDATE tutor_format SET version = {StoreFormat.Version}");
            }

            await using var batch = new NpgsqlBatch(connection, transaction);

            // Whatever the server's default is, an acknowledged answer must be on its disk.
            batch.BatchCommands.Add(
                new NpgsqlBatchCommand(
                    "SELECT set_config('synchronous_commit', 'on', true) WHERE "
                        + "current_setting('synchronous_commit') = 'off'"
                )
            );

            // Rows are locked in one order, so commits cannot deadlock.
            foreach (
                var change in changes
                    .Items.OrderBy(change => change.Collection, StringComparer.Ordinal)
                    .ThenBy(change => change.Id, StringComparer.Ordinal)
            )
            {
                batch.BatchCommands.Add(CommandFor(change));
            }

            await batch.PrepareAsync();
            await batch.ExecuteNonQueryAsync();
            var held = batch.BatchCommands.Skip<NpgsqlBatchCommand>(1).All(command => command.RecordsAffected == 1);
            await (held ? transaction.CommitAsync() : transaction.RollbackAsync());
            if (held)
            {
                Format = StoreFormat.Version;
                ahead.Committed(changes);
            }

            return held;
        });

    public Task CheckWritesAsync() =>
        GuardAsync(async () =>
        {
            await using var connection = await source.OpenConnectionAsync();
            return await connection.AskAsync("UPDATE tutor_format SET version = version");
        });

    public async IAsyncEnumerable<Document> ExportAsync()
    {
        await using var connection = await GuardAsync(() => source.OpenConnectionAsync().AsTask());
        await using var snapshot = await GuardAsync(() =>
            connection.BeginTransactionAsync(IsolationLevel.RepeatableRead).AsTask()
        );
        for (
            var page = await PageAfterAsync("", "");
            page.Count > 0;
            page = await PageAfterAsync(page[^1].Collection, page[^1].Id)
        )
        {
            foreach (var document in page)
            {
                yield return document;
            }
        }

        Task<List<Document>> PageAfterAsync(string collection, string id) =>
            GuardAsync(() =>
                QueryAsync(
                    connection,
                    $"{Select} WHERE (collection, id) > ($1, $2) ORDER BY collection, id LIMIT $3",
                    [collection, id, ExportPage]
                )
            );
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 0)
        {
            await presence.DisposeAsync();
            await source.DisposeAsync();
        }
    }

    private static async Task<PostgresStore> StartAsync(string connectionString, Func<PostgresStore, Task> settle)
    {
        var store = new PostgresStore(PostgresSettings.Read(connectionString));
        try
        {
            store.Format = await store.presence.EnterAsync();
            await settle(store);
            return store;
        }
        catch (Exception failure) when (StoreFailures.IsOfDatabase(failure))
        {
            await store.DisposeAsync();
            throw new StoreUnavailableException(
                new(
                    $"Не удалось открыть базу PostgreSQL: {failure.Message}",
                    $"Cannot open the PostgreSQL database: {failure.Message}"
                ),
                failure
            );
        }
        catch
        {
            await store.DisposeAsync();
            throw;
        }
    }

    private static NpgsqlBatchCommand CommandFor(Change change)
    {
        (string Sql, object[] Values) call = change switch
        {
            { Next: null } => (
                "DELETE FROM tutor_documents WHERE collection = $1 AND id = $2 AND version = $3",
                [change.ExpectedVersion]
            ),
            { Next: var next, ExpectedVersion: 0 } => (
                "INSERT INTO tutor_documents VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING",
                ValuesOf(next)
            ),
            { Next: var next } => (
                "UPDATE tutor_documents SET version = $3, body = $4, entries = $5 WHERE collection = $1 AND id "
                    + "= $2 AND version = $6",
                [.. ValuesOf(next), change.ExpectedVersion]
            ),
        };
        var command = new NpgsqlBatchCommand(call.Sql);
        command.Parameters.AddRange(Parameters([change.Collection, change.Id, .. call.Values]));
        return command;

        static object[] ValuesOf(Document document) =>
            [document.Version, document.Body, StoreFormat.Entries(document).ToArray()];
    }

    private static NpgsqlParameter[] Parameters(object[] values) =>
        [.. values.Select(value => new NpgsqlParameter { Value = value })];

    private static async Task<List<Document>> QueryAsync(
        NpgsqlConnection connection,
        string sql,
        object[] values,
        bool keepsPlan = false
    )
    {
        await using var command = new NpgsqlCommand(sql, connection);
        command.Parameters.AddRange(Parameters(values));
        if (keepsPlan)
        {
            await command.PrepareAsync();
        }

        await using var rows = await command.ExecuteReaderAsync();
        var found = new List<Document>();
        while (await rows.ReadAsync())
        {
            found.Add(
                new Document(
                    rows.GetString(0),
                    rows.GetString(1),
                    rows.GetInt64(2),
                    rows.GetString(3),
                    StoreFormat.KeysOf(rows.GetFieldValue<string[]>(4))
                )
            );
        }

        return found;
    }

    private async Task<T> GuardAsync<T>(Func<Task<T>> work)
    {
        try
        {
            await presence.ConfirmAsync();
            return await work();
        }
        catch (Exception failure) when (StoreFailures.IsOfDatabase(failure))
        {
            presence.Doubt();
            throw failure is PostgresException { SqlState: PostgresErrorCodes.DiskFull }
                ? StoreFailures.Full(failure)
                : StoreFailures.Using(failure);
        }
    }

    // The subqueries hide the arrays' length, or the query would be planned anew each time.
    private Task<List<Document>> ReadAsync(IReadOnlyCollection<(string Collection, string Id)> keys) =>
        GuardAsync(async () =>
        {
            await using var connection = await source.OpenConnectionAsync();
            return await QueryAsync(
                connection,
                "SELECT found.* FROM unnest((SELECT $1::text[]), (SELECT $2::text[])) AS wanted (collection, id), "
                    + $"LATERAL ({Select} WHERE d.collection = wanted.collection AND d.id = wanted.id LIMIT 1) found",
                [keys.Select(key => key.Collection).ToArray(), keys.Select(key => key.Id).ToArray()],
                keepsPlan: true
            );
        });

    private Task<List<Document>> QueryAsync(string sql, params object[] values) =>
        GuardAsync(async () =>
        {
            await using var connection = await source.OpenConnectionAsync();
            return await QueryAsync(connection, sql, values);
        });
}
