using LiteDB;
using Microsoft.Win32.SafeHandles;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>The store in a folder, for one process at a time.</summary>
public sealed class LiteStore : IStore
{
    public const string DataFile = "tutor.db";
    internal const string LogFile = "tutor-log.db";
    internal const long CheckpointBytes = 8 << 20;

    // LiteDB allows 100 open transactions, and each read is one.
    private const int Readers = 16;
    private const int ExportPage = 1000;

    private readonly string folder;
    private readonly SyncedFile data;
    private readonly SyncedFile log;
    private readonly SafeFileHandle dataHandle;
    private readonly WriterThread writer;
    private readonly SemaphoreSlim readers = new(Readers);
    private readonly RecentDocuments recent = new();
    private volatile LiteDocuments? engine;
    private int copiesUnderWay;
    private int disposed;

    private LiteStore(string folder, SyncedFile data, SyncedFile log)
    {
        (this.folder, this.data, this.log) = (folder, data, log);
        dataHandle = data.SafeFileHandle;
        Array.ForEach(Directory.GetFiles(folder, "snapshot-*.tmp"), File.Delete);
        engine = Start();
        data.IsHeld = log.IsHeld = true;
        writer = new WriterThread(
            batch => recent.Commit(batch, () => Write(documents => documents.Commit(batch))),
            () => TryCheckpoint(CheckpointBytes)
        );
    }

    public static LiteStore Open(string folder) => Open(folder, (path, isLog) => new SyncedFile(path, isLog));

    public Task<Document?> ReadAsync(string collection, string id) =>
        recent.ReadAsync(collection, id, () => QueryAsync(documents => documents.Read(collection, id)));

    public async Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit) =>
        await QueryAsync(documents => documents.Search(collection, range, limit));

    public async Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit) =>
        await QueryAsync(documents => documents.Scan(collection, afterId, limit));

    public Task<bool> TryCommitAsync(Changes changes) => writer.CommitAsync(changes);

    public async IAsyncEnumerable<Document> ExportAsync()
    {
        await using var copy = await CopyAsync();
        using var snapshot = new LiteDocuments(copy, new MemoryStream());
        foreach (var collection in snapshot.Collections())
        {
            for (
                var page = snapshot.Scan(collection, "", ExportPage);
                page.Count > 0;
                page = snapshot.Scan(collection, page[^1].Id, ExportPage)
            )
            {
                foreach (var document in page)
                {
                    yield return document;
                }
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 0)
        {
            await writer.RunAsync(() => TryCheckpoint(0));
            await writer.DisposeAsync();
            engine?.Dispose();
            data.IsHeld = log.IsHeld = false;
            await log.DisposeAsync();
            await data.DisposeAsync();
            readers.Dispose();
        }
    }

    internal static LiteStore Open(string folder, Func<string, bool, SyncedFile> openFile)
    {
        SyncedFile? data = null,
            log = null;
        try
        {
            Directory.CreateDirectory(folder);
            data = openFile(Path.Combine(folder, DataFile), false);
            log = openFile(Path.Combine(folder, LogFile), true);
            return new LiteStore(folder, data, log);
        }
        catch (Exception failure)
        {
            log?.Dispose();
            data?.Dispose();
            throw failure as StoreUnavailableException ?? StoreFailures.Opening(folder, failure);
        }
    }

    private LiteDocuments Start()
    {
        log.TrimTornPage();
        // Without a log to replay, a ragged data file is not ours to repair.
        if (log.Length > 0)
        {
            data.TrimTornPage();
        }
        else if (data.Length % SyncedFile.PageSize != 0)
        {
            throw new InvalidDataException($"{DataFile} is not a whole database.");
        }

        return new LiteDocuments(data, log);
    }

    private async Task<T> QueryAsync<T>(Func<LiteDocuments, T> query)
    {
        for (var retried = false; ; retried = true)
        {
            await readers.WaitAsync();
            var used = engine;
            try
            {
                return query(used ?? throw new IOException("The database is closed after a failed write."));
            }
            catch (Exception failure)
                when (failure is IOException or LiteException or ObjectDisposedException || used != engine)
            {
                if (retried)
                {
                    throw StoreFailures.Using(failure);
                }
            }
            finally
            {
                readers.Release();
            }

            // LiteDB closes itself on a disk error, whichever thread met it.
            await writer.RunAsync(() =>
            {
                if (engine == used)
                {
                    Stop();
                }

                Write(_ => true);
            });
        }
    }

    // After any failure the engine is started afresh from the files, where an unconfirmed transaction counts for
    // nothing.
    private T Write<T>(Func<LiteDocuments, T> work)
    {
        try
        {
            return work(engine ??= Start());
        }
        catch (Exception failure)
        {
            Stop();
            throw StoreFailures.Using(failure);
        }
    }

    private void Stop()
    {
        var stopped = engine;
        engine = null;
        for (var reader = 0; reader < Readers; reader++)
        {
            readers.Wait();
        }

        try
        {
            stopped?.Dispose();
        }
        finally
        {
            readers.Release(Readers);
        }
    }

    private bool Checkpoint(LiteDocuments documents)
    {
        if (Volatile.Read(ref copiesUnderWay) > 0)
        {
            return false;
        }

        documents.Checkpoint();
        return true;
    }

    private void TryCheckpoint(long pastBytes)
    {
        try
        {
            if (engine is not null && log.Length > pastBytes)
            {
                Write(Checkpoint);
            }
        }
        catch (StoreUnavailableException)
        {
            // Everything is still in the log. A lasting fault reaches the caller of the next commit.
        }
    }

    // Only a checkpoint writes the data file, so with checkpoints held off it can be copied while commits go to the
    // log.
    private async Task<FileStream> CopyAsync()
    {
        while (!await TryHoldCheckpointsAsync())
        {
            await Task.Delay(50);
        }

        FileStream? copy = null;
        try
        {
            var options = PrivateFiles.Options(FileMode.Create, FileAccess.ReadWrite, bufferSize: 0);
            options.Options = FileOptions.DeleteOnClose;
            copy = new FileStream(Path.Combine(folder, $"snapshot-{Keys.NewId()}.tmp"), options);
            var buffer = new byte[1 << 20];
            while (await RandomAccess.ReadAsync(dataHandle, buffer, copy.Position) is > 0 and var count)
            {
                await copy.WriteAsync(buffer.AsMemory(0, count));
            }

            return copy;
        }
        catch (IOException failure)
        {
            copy?.Dispose();
            throw StoreFailures.Using(failure);
        }
        finally
        {
            Interlocked.Decrement(ref copiesUnderWay);
        }
    }

    private async Task<bool> TryHoldCheckpointsAsync()
    {
        var held = false;
        await writer.RunAsync(() =>
        {
            held = Write(Checkpoint);
            Interlocked.Add(ref copiesUnderWay, held ? 1 : 0);
        });
        return held;
    }
}
