namespace Tutor.Storage.Embedded;

/// <summary>
/// A file for LiteDB that really reaches the disk, and that no other process can open. LiteDB's own streams do neither.
/// </summary>
internal class SyncedFile(string path, bool isLog) : FileStream(path, Exclusive())
{
    public const int PageSize = 8192;
    private const int CommitMark = 18;

    private bool unsynced;

    /// <summary>
    /// While set, disposing does nothing. LiteDB disposes its streams on an internal fault, and the store must start
    /// again on them.
    /// </summary>
    public bool IsHeld { get; set; }

    public static bool IsCommitPage(ReadOnlySpan<byte> page) => page.Length == PageSize && page[CommitMark] != 0;

    public override void Write(byte[] buffer, int offset, int count)
    {
        // The mark that confirms a transaction must not reach the disk ahead of its pages.
        var commits = isLog && IsCommitPage(buffer.AsSpan(offset, count));
        if (commits)
        {
            Flush();
        }

        unsynced = true;
        WriteToFile(buffer, offset, count);
        if (commits)
        {
            Flush();
        }
    }

    public override void SetLength(long value)
    {
        base.SetLength(value);
        unsynced = true;
        Flush();
    }

    public override void Flush() => Flush(flushToDisk: true);

    public override void Flush(bool flushToDisk)
    {
        if (unsynced)
        {
            SyncToDisk();
            unsynced = false;
        }
    }

    /// <summary>Drops the part of a page that a crash or a full disk left at the end.</summary>
    public void TrimTornPage()
    {
        if (Length % PageSize != 0)
        {
            SetLength(Length - (Length % PageSize));
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (!IsHeld)
        {
            base.Dispose(disposing);
        }
    }

    protected virtual void WriteToFile(byte[] buffer, int offset, int count) => base.Write(buffer, offset, count);

    protected virtual void SyncToDisk() => base.Flush(flushToDisk: true);

    private static FileStreamOptions Exclusive() =>
        PrivateFiles.Options(FileMode.OpenOrCreate, FileAccess.ReadWrite, bufferSize: 0);
}
