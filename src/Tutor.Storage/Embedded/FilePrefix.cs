using Microsoft.Win32.SafeHandles;

namespace Tutor.Storage.Embedded;

/// <summary>The whole pages that a file had at one moment, to be read while the file grows.</summary>
internal sealed class FilePrefix(SafeFileHandle file) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; } = RandomAccess.GetLength(file) / SyncedFile.PageSize * SyncedFile.PageSize;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = RandomAccess.Read(
            file,
            buffer.AsSpan(offset, (int)Math.Clamp(Length - Position, 0, count)),
            Position
        );
        Position += read;
        return read;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => Length + offset,
        };

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
