using LiteDB;
using Microsoft.Win32.SafeHandles;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>The store in a folder, for one process at a time.</summary>
public sealed class LiteStore : IManagedStore
{
    public const string DataFile = "tutor.db";
    internal const string LogFile = "tutor-log.db";
    internal const long CheckpointBytes = 8 << 20;

    // LiteDB allows 100 open transactions, and each read is one.
    private const int Readers = 16;

    // Few enough that a page of file chunks takes tens of megabytes.
    private const int ExportPage = 250;

    // A read holds off checkpoints, and with them the writer, so a long listing is made of short reads.
    private const int VersionsPage = 250;
    private const string ProbeFile = "probe.tmp";
    private const int ProbeBytes = 256 << 10;

    private readonly string folder;
    private readonly SyncedFile data;
    private readonly SyncedFile log;
    private readonly SafeFileHandle dataHandle;
    private readonly SafeFileHandle logHandle;
    private readonly Func<string, bool, SyncedFile> openFile;
    private readonly WriterThread writer;
    private readonly SemaphoreSlim readers = new(Readers);
    private readonly RecentDocuments recent = new();
    private readonly KeyVersions versions = new();
    private volatile LiteDocuments? engine;
    private int exportsUnderWay;
    private int disposed;

    private LiteStore(string folder, SyncedFile data, SyncedFile log, Func<string, bool, SyncedFile> openFile)
    {
        (this.folder, this.data, this.log, this.openFile) = (folder, data, log, openFile);
        (dataHandle, logHandle) = (data.SafeFileHandle, log.SafeFileHandle);
        Leftovers.Clear(folder, "snapshot-*.tmp");
        Leftovers.Clear(folder, ProbeFile);
        engine = Start();
        Format = engine.Format;
        data.IsHeld = log.IsHeld = true;
        writer = new WriterThread(
            batch => recent.Commit(batch, known => versions.Note(batch, () => Commit(batch, known))),
            () => TryCheckpoint(CheckpointBytes)
        );
    }

    public int Format { get; private set; }

    public static LiteStore Open(string folder) => Open(folder, (path, isLog) => new SyncedFile(path, isLog));

    public Task<Document?> ReadAsync(string collection, string id) =>
        recent.ReadAsync(collection, id, () => QueryAsync(documents => documents.Read(collection, id)));

    public async Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit) =>
        await QueryAsync(documents => documents.Search(collection, range, limit));

    public async Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit) =>
        await QueryAsync(documents => documents.Scan(collection, afterId, limit));

    public async Task<IReadOnlyList<Document>> ReadManyAsync(string collection, IReadOnlyList<string> ids) =>
        await QueryAsync(documents => documents.ReadMany(collection, ids));

    public async Task<IReadOnlyList<DocumentVersion>> ListVersionsAsync(
        string collection,
        string key,
        IReadOnlyList<string> values
    )
    {
        var found = new List<DocumentVersion>();
        foreach (var value in values)
        {
            found.AddRange(
                await versions.ListAsync(collection, key, value, () =>
                    ReadVersionsAsync(collection, new(key, value, value))
                )
            );
        }

        // One whose key changed between two of the listings is in both.
        return values.Count == 1 ? found : [.. found.DistinctBy(one => one.Id)];
    }

    public Task<bool> TryCommitAsync(Changes changes) => writer.CommitAsync(changes);

    // Only a checkpoint writes the data file or shortens the log. With checkpoints held off, the files as they are now
    // stay readable while commits go on, so an export needs no room on this disk.
    public async IAsyncEnumerable<Document> ExportAsync()
    {
        (Stream Data, Stream Log) files = (Stream.Null, Stream.Null);
        Interlocked.Increment(ref exportsUnderWay);
        try
        {
            await writer.RunAsync(() => files = (new FilePrefix(dataHandle), new FilePrefix(logHandle)));
            using var snapshot = new LiteDocuments(files.Data, files.Log);
            foreach (var collection in snapshot.Collections())
            {
                for (
                    var afterId = "";
                    snapshot.Scan(collection, afterId, ExportPage) is [.., var last] page;
                    afterId = last.Id
                )
                {
                    foreach (var document in page)
                    {
                        yield return document;
                    }
                }
            }
        }
        finally
        {
            Interlocked.Decrement(ref exportsUnderWay);
        }
    }

    public Task CheckWritesAsync() =>
        writer.RunAsync(() =>
        {
            Write(_ => true);
            var path = Path.Combine(folder, ProbeFile);
            try
            {
                using var probe = openFile(path, false);
                probe.Write(new byte[ProbeBytes], 0, ProbeBytes);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                throw StoreFailures.Using(failure);
            }
            finally
            {
                Leftovers.Clear(folder, ProbeFile);
            }
        });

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
            return new LiteStore(folder, data, log, openFile);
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

    private async Task<List<DocumentVersion>> ReadVersionsAsync(string collection, KeyRange range)
    {
        var found = new List<DocumentVersion>();
        for (var count = VersionsPage; count == VersionsPage; await Task.Yield())
        {
            var afterId = found is [.., var last] ? last.Id : "";
            var page = await QueryAsync(documents => documents.Versions(collection, range, afterId, VersionsPage));
            found.AddRange(page);
            count = page.Count;
        }

        return found;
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

    private bool[] Commit(IReadOnlyList<Changes> batch, Dictionary<(string, string), long> known)
    {
        var applied = Write(documents => documents.Commit(batch, known));
        Format = StoreFormat.Version;
        return applied;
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
        if (Volatile.Read(ref exportsUnderWay) > 0)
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
}
