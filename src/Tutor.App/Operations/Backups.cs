using System.Globalization;
using Tutor.Classroom.Store;
using Tutor.Storage;
using Tutor.Storage.Transfer;

namespace Tutor.App.Operations;

/// <summary>The folder of an installation's backups. Those made by a command are never deleted.</summary>
internal sealed class Backups(DataFolder data, IConfiguration settings, TimeProvider clock)
{
    private const string Extension = ".jsonl.gz";
    private const string Stamp = "yyyyMMdd-HHmmss-fff";

    private readonly int keep = (int)Settings.Number(settings, "Backups:Keep", 14, 1, 10_000);
    private bool isBusy;

    public string Folder { get; } =
        data.PathOf(settings["Backups:Folder"] is { Length: > 0 } named ? named : "backups");

    /// <summary>Zero where there is no schedule.</summary>
    public TimeSpan Interval { get; } =
        TimeSpan.FromHours(Settings.Number(settings, "Backups:EveryHours", 24, 0, 10_000));

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Backup> List() =>
        Directory.Exists(Folder)
            ?
            [
                .. new DirectoryInfo(Folder)
                    .EnumerateFiles($"*{Extension}")
                    .Select(Describe)
                    .OfType<Backup>()
                    .OrderByDescending(backup => backup.Made),
            ]
            : [];

    public string NewPath(string kind) =>
        Path.Combine(Folder, $"{clock.GetUtcNow().ToString(Stamp, CultureInfo.InvariantCulture)}-{kind}{Extension}");

    public async Task<string> MakeAsync(IStore store, string kind)
    {
        var path = NewPath(kind);
        await Archive.SaveAsync(store, path);
        return path;
    }

    public void ClearLeftovers() => Leftovers.Clear(Folder, $"*{Extension}{Archive.UnfinishedEnding}");

    public async Task MakeIfDueAsync(IStore store) =>
        _ = Interval > TimeSpan.Zero && await TryRotateAsync(store, "scheduled", Interval);

    public Task<bool> TryMakeForPageAsync(IStore store) => TryRotateAsync(store, "page", TimeSpan.FromMinutes(1));

    /// <summary>Goes by the files, so a server that is switched off every night still keeps its schedule.</summary>
    private async Task<bool> TryRotateAsync(IStore store, string kind, TimeSpan leastGap)
    {
        if (Interlocked.Exchange(ref isBusy, true))
        {
            return false;
        }

        try
        {
            var earlier = List().Where(backup => backup.Kind == kind).ToList();
            if (earlier.Exists(backup => (clock.GetUtcNow() - backup.Made).Duration() < leastGap))
            {
                return false;
            }

            await MakeAsync(store, kind);
            earlier.Skip(keep - 1).ToList().ForEach(old => old.File.Delete());
            return true;
        }
        finally
        {
            isBusy = false;
        }
    }

    private static Backup? Describe(FileInfo file) =>
        file.Name.Length > Stamp.Length + Extension.Length
        && DateTimeOffset.TryParseExact(
            file.Name[..Stamp.Length],
            Stamp,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var made
        )
            ? new Backup(file, made, file.Name[(Stamp.Length + 1)..^Extension.Length])
            : null;
}

internal sealed record Backup(FileInfo File, DateTimeOffset Made, string Kind);
