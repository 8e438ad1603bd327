namespace Tutor.Storage;

/// <summary>
/// Files that only their owner can read: the data holds students' work and the keys that sign sessions.
/// </summary>
public static class PrivateFiles
{
    public static FileStream Create(string path) =>
        new(path, Options(FileMode.CreateNew, FileAccess.Write, bufferSize: 1 << 16));

    internal static FileStreamOptions Options(FileMode mode, FileAccess access, int bufferSize)
    {
        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = access,
            Share = FileShare.None,
            BufferSize = bufferSize,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return options;
    }
}
