using Tutor.Storage;
using Tutor.Storage.Embedded;

namespace Tutor.App.Operations;

/// <summary>The demo's temporary data folder. Making one clears away those of demos that were killed.</summary>
internal sealed class DemoFolder : IDisposable
{
    private const string Prefix = "tutor-demo-";

    public DemoFolder()
    {
        Array.ForEach([.. Directory.GetDirectories(Path.GetTempPath(), Prefix + "*").Where(IsAbandoned)], Delete);
        Data = new DataFolder(Directory.CreateTempSubdirectory(Prefix).FullName) { IsDemo = true };
    }

    public DataFolder Data { get; }

    public void Dispose() => Delete(Data.Path);

    // A demo that is just starting has an empty file, which it must be left to lock.
    private static bool IsAbandoned(string folder) =>
        new FileInfo(Path.Combine(folder, LiteStore.DataFile)) is { Exists: true, Length: > 0 } store
        && !Leftovers.IsHeld(store.FullName);

    private static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Another demo has cleared it, or it is somebody else's.
        }
    }
}
