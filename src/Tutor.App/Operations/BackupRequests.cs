using System.Buffers.Text;
using System.Text;
using Tutor.Classroom.Store;
using Tutor.Storage;
using Tutor.Storage.Transfer;

namespace Tutor.App.Operations;

/// <summary>
/// How a command gets a copy of the data from the server that holds it: through files in the data folder,
/// so the right to ask is the right to use that folder, and no port or secret is involved.
/// Those files are empty, and a request's name says where the copy is wanted, so it works on a full disk too.
/// </summary>
internal sealed class BackupRequests(DataFolder data)
{
    private const string Prefix = "request-";
    private const string Asked = ".ask";
    private const string Taken = ".taken";
    private const string Wanted = ".here";
    private const string Made = ".gz";
    private const string Failed = ".failed";
    private const char BeforeFolder = '~';

    // With the rest of a name, and the ending of an unfinished archive, within the 255 characters of a file system.
    private const int LongestFolderBytes = 128;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>
    /// Waits for the server's copy, and writes it to <paramref name="path"/>. Returns the number of documents.
    /// </summary>
    public async Task<long> AskAsync(string path, CancellationToken cancellation)
    {
        var folder = Path.GetDirectoryName(path) ?? data.Path;
        var named = Encoding.UTF8.GetBytes(folder) is { Length: <= LongestFolderBytes } bytes ? bytes : [];
        var name = $"{Prefix}{Keys.NewId()}{BeforeFolder}{Base64Url.EncodeToString(named)}";
        var (request, beside) = (data.PathOf(name), Path.Combine(folder, name));
        try
        {
            Directory.CreateDirectory(folder);
            await File.WriteAllTextAsync(beside + Wanted, "", cancellation);
            await File.WriteAllTextAsync(request + Asked, "", cancellation);
            return await Archive.CopyAsync(await AwaitCopyAsync(request, beside, cancellation), path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StoreUnavailableException(
                new($"Не удалось запросить копию: {failure.Message}", $"Cannot ask for the copy: {failure.Message}"),
                failure
            );
        }
        finally
        {
            Leftovers.Clear(data.Path, name + ".*");
            Leftovers.Clear(folder, name + ".*");
        }
    }

    public async Task AnswerAsync(IStore store)
    {
        foreach (var asked in Directory.Exists(data.Path) ? Directory.GetFiles(data.Path, $"{Prefix}*{Asked}") : [])
        {
            var request = asked[..^Asked.Length];
            try
            {
                File.Delete(asked);
                using var taken = File.OpenHandle(
                    request + Taken,
                    FileMode.Create,
                    FileAccess.Write,
                    FileShare.None,
                    FileOptions.DeleteOnClose
                );
                if (!await TrySaveWhereWantedAsync(store, Path.GetFileName(request)))
                {
                    await Archive.SaveAsync(store, request + Made);
                }
            }
            catch (StoreUnavailableException)
            {
                await PrivateFiles.Create(request + Failed).DisposeAsync();
                throw;
            }
        }
    }

    /// <summary>
    /// For a server that is starting: what is here was meant for its predecessor, or never collected.
    /// </summary>
    public void ClearLeftovers() =>
        Array.ForEach([Taken, Made + "*", Failed], ending => Leftovers.Clear(data.Path, $"{Prefix}*{ending}"));

    /// <summary>The asker's mark shows that it may write in that folder, and that both see the same one.</summary>
    private static async Task<bool> TrySaveWhereWantedAsync(IStore store, string name)
    {
        if (name.Split(BeforeFolder) is not [_, { Length: > 0 } folder] || !Base64Url.IsValid(folder))
        {
            return false;
        }

        var beside = Path.Combine(Encoding.UTF8.GetString(Base64Url.DecodeFromChars(folder)), name);
        try
        {
            return File.Exists(beside + Wanted) && await Archive.SaveAsync(store, beside + Made) >= 0;
        }
        catch (StoreUnavailableException)
        {
            return false;
        }
    }

    private static async Task<string> AwaitCopyAsync(string request, string beside, CancellationToken cancellation)
    {
        for (var unheard = TimeSpan.Zero; unheard < Patience && !File.Exists(request + Failed); unheard += Pause)
        {
            if (Array.Find([beside + Made, request + Made], File.Exists) is { } copy)
            {
                return copy;
            }

            await Task.Delay(Pause, cancellation);
            unheard = Leftovers.IsHeld(request + Taken) ? TimeSpan.Zero : unheard;
        }

        throw new StoreUnavailableException(
            new(
                "Папка данных занята, а её сервер копию не сделал. Причина — в его журнале.",
                "The data folder is in use, and its server did not make the copy. The server's log has the cause."
            )
        );
    }
}
