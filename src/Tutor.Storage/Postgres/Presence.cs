using System.Diagnostics;
using Npgsql;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Postgres;

/// <summary>
/// A process's claim on the database: an advisory lock, shared among instances or exclusive for maintenance.
/// The lock dies with its connection, so an instance also keeps a row in <c>tutor_instances</c>. Maintenance that finds
/// a row gives its owner time to come back, then deletes it; an owner that comes later knows by this to stay out.
/// </summary>
internal sealed class Presence(string connectionString, Action onRetaken) : IAsyncDisposable
{
    // An instance acts only within a lease of having seen its lock, and maintenance waits for longer than that.
    private static readonly TimeSpan Pulse = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    private readonly NpgsqlConnection connection = new(connectionString);
    private readonly PeriodicTimer pulse = new(Pulse);
    private readonly Lock gate = new();
    private readonly string id = Keys.NewId();
    private Task checking = Task.CompletedTask;
    private Task? watching;
    private long seenAt;
    private bool isListed;

    /// <summary>
    /// Takes the shared lock and returns the format. Others who start wait here until this one has settled.
    /// </summary>
    public async Task<int> EnterAsync()
    {
        await connection.OpenAsync();
        await using (var turn = new NpgsqlCommand($"SELECT pg_advisory_lock({PostgresSchema.StartLock})", connection))
        {
            turn.CommandTimeout = 0;
            await turn.ExecuteScalarAsync();
        }

        await LockAsync("pg_try_advisory_lock_shared");
        return await PostgresSchema.EnsureAsync(connection);
    }

    /// <summary>Shuts everybody else out, or refuses if an instance runs.</summary>
    public async Task ExcludeOthersAsync()
    {
        await connection.AskAsync(PostgresSchema.CreateInstances);
        var mayComeBack = await connection.AskAsync("SELECT EXISTS (SELECT FROM tutor_instances)") is true;
        await LockAsync("pg_try_advisory_lock");
        for (var waited = TimeSpan.Zero; mayComeBack && waited < Grace; waited += Pulse)
        {
            await connection.AskAsync($"SELECT pg_advisory_unlock({PostgresSchema.UseLock})");
            await Task.Delay(Pulse);
            await LockAsync("pg_try_advisory_lock");
        }

        await connection.AskAsync("DELETE FROM tutor_instances");
    }

    /// <summary>Becomes one of the instances, which takes its lock again whenever it is lost.</summary>
    public async Task SettleAsInstanceAsync(bool wasExclusive)
    {
        try
        {
            await connection.AskAsync($"{PostgresSchema.CreateInstances}; INSERT INTO tutor_instances VALUES ('{id}')");
            isListed = true;
        }
        catch (PostgresException)
        {
            // A database that is full or read-only can still be backed up.
        }

        if (wasExclusive)
        {
            await connection.AskAsync($"SELECT pg_advisory_unlock({PostgresSchema.UseLock})");
        }

        await LetNextStartAsync();
        watching = WatchAsync();
    }

    public Task LetNextStartAsync() => connection.AskAsync($"SELECT pg_advisory_unlock({PostgresSchema.StartLock})");

    /// <summary>Throws unless the lock is held. It costs nothing while the lease runs.</summary>
    public Task ConfirmAsync() =>
        Volatile.Read(ref seenAt) is not 0 and var seen && Stopwatch.GetElapsedTime(seen) < Lease
            ? Task.CompletedTask
            : CheckOnceAsync();

    /// <summary>Ends the lease, since whatever broke another connection may have broken this one.</summary>
    public void Doubt() => Volatile.Write(ref seenAt, 0);

    public async ValueTask DisposeAsync()
    {
        pulse.Dispose();
        await (watching ?? Task.CompletedTask);
        await checking.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // Closing would release the locks too, but only some time after the next opener has asked.
        _ = isListed && await TryAskAsync($"DELETE FROM tutor_instances WHERE id = '{id}'");
        await TryAskAsync("SELECT pg_advisory_unlock_all()");
        await connection.DisposeAsync();
    }

    private async Task WatchAsync()
    {
        while (await pulse.WaitForNextTickAsync())
        {
            // A lasting failure reaches every caller of the store.
            await CheckOnceAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private Task CheckOnceAsync()
    {
        lock (gate)
        {
            return checking.IsCompleted ? checking = CheckAsync() : checking;
        }
    }

    private async Task CheckAsync()
    {
        var askedAt = Stopwatch.GetTimestamp();
        if (!await TryAskAsync("SELECT 1"))
        {
            Doubt();
            await RetakeAsync();
        }

        Volatile.Write(ref seenAt, askedAt);
    }

    private async Task RetakeAsync()
    {
        if (watching is null)
        {
            throw new NpgsqlException("The connection that kept other processes out was lost.");
        }

        try
        {
            await connection.CloseAsync();
            await connection.OpenAsync();
            await LockAsync("pg_try_advisory_lock_shared");
            if (isListed && await connection.AskAsync($"SELECT true FROM tutor_instances WHERE id = '{id}'") is null)
            {
                throw StoreFailures.Replaced();
            }

            onRetaken();
        }
        catch
        {
            // An open connection stands for a lock that is held.
            await connection.CloseAsync();
            throw;
        }
    }

    private async Task LockAsync(string function)
    {
        if (await connection.AskAsync($"SELECT {function}({PostgresSchema.UseLock})") is not true)
        {
            throw StoreFailures.DatabaseInUse();
        }
    }

    private async Task<bool> TryAskAsync(string sql)
    {
        try
        {
            await connection.AskAsync(sql);
            return true;
        }
        catch (Exception failure) when (StoreFailures.IsOfDatabase(failure) || failure is InvalidOperationException)
        {
            return false;
        }
    }
}
