using Tutor.Classroom.Store;
using Tutor.Storage;
using Tutor.Storage.Transfer;

namespace Tutor.App.Operations;

/// <summary>
/// How a command gets a copy of the data from the server that holds it: through files in the data folder,
/// so the right to ask is the right to use that folder, and no port or secret is involved.
/// </summary>
internal sealed class BackupRequests(DataFolder data)
{
    private const string Asked = ".ask",
        Taken = ".taken",
        Made = ".gz",
        Failed = ".failed";
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>
    /// Waits for the server's copy, and writes it to <paramref name="path"/>. Returns the number of documents.
    /// </summary>
    public async Task<long> AskAsync(string path, CancellationToken cancellation)
    {
        var request = data.PathOf($"request-{Keys.NewId()}");
        try
        {
            await File.WriteAllTextAsync(request + Asked, "", cancellation);
            for (
                var unheard = TimeSpan.Zero;
                !File.Exists(request + Made);
                unheard = IsHeld(request + Taken) ? TimeSpan.Zero : unheard + Pause
            )
            {
                if (File.Exists(request + Failed) || unheard > Patience)
                {
                    throw new StoreUnavailableException(
                        new(
                            "Папка данных занята, а её сервер копию не сделал. Причина — в его журнале.",
                            "The data folder is in use, and its server did not make the copy. "
                                + "The server's log has the cause."
                        )
                    );
                }

                await Task.Delay(Pause, cancellation);
            }

            return await Archive.WriteAsync(Archive.Read(request + Made).ToAsyncEnumerable(), path);
        }
        finally
        {
            Array.ForEach([Asked, Made, Failed], ending => File.Delete(request + ending));
        }
    }

    public async Task AnswerAsync(IStore store)
    {
        foreach (
            var request in (
                Directory.Exists(data.Path) ? Directory.GetFiles(data.Path, $"request-*{Asked}") : []
            ).Select(path => path[..^Asked.Length])
        )
        {
            try
            {
                File.Delete(request + Asked);
                await using var taken = new FileStream(
                    request + Taken,
                    FileMode.Create,
                    FileAccess.Write,
                    FileShare.None,
                    1,
                    FileOptions.DeleteOnClose
                );
                await Archive.WriteAsync(store.ExportAsync(), request + Made);
            }
            catch (StoreUnavailableException)
            {
                await PrivateFiles.Create(request + Failed).DisposeAsync();
                throw;
            }
        }
    }

    /// <summary>A server that was killed leaves the file, but no longer holds it.</summary>
    private static bool IsHeld(string path)
    {
        try
        {
            File.OpenRead(path).Dispose();
            return false;
        }
        catch (IOException failure)
        {
            return failure is not FileNotFoundException;
        }
    }
}
