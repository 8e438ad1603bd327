namespace Tutor.Storage;

/// <summary>Temporary files whose process was killed. One that is still being written is held, and stays.</summary>
public static class Leftovers
{
    public static void Clear(string folder, string pattern)
    {
        var options = new EnumerationOptions { MatchType = MatchType.Simple, AttributesToSkip = FileAttributes.None };
        foreach (var path in Directory.Exists(folder) ? Directory.GetFiles(folder, pattern, options) : [])
        {
            try
            {
                File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose)
                    .Dispose();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // It is held, gone already, or somebody else's.
            }
        }
    }

    /// <summary>A process that was killed leaves the file, but no longer holds it.</summary>
    public static bool IsHeld(string path)
    {
        try
        {
            File.OpenRead(path).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return failure is not FileNotFoundException;
        }
    }
}
