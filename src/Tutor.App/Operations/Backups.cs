using System.Globalization;
using Tutor.Classroom.Store;
using Tutor.Storage.Transfer;

namespace Tutor.App.Operations;

/// <summary>The folder of an installation's backups. Only scheduled ones are ever deleted.</summary>
internal sealed class Backups(DataFolder data, IConfiguration settings, TimeProvider clock)
{
    public const string Scheduled = "scheduled";
    public const string Manual = "manual";
    private const string Extension = ".jsonl.gz";
    private const string Stamp = "yyyyMMdd-HHmmss-fff";

    private readonly int keep = (int)Settings.Number(settings, "Backups:Keep", 14, 1, 10_000);

    public string Folder { get; } = data.PathOf(settings["Backups:Folder"] is { Length: > 0 } named ? named : "backups");

    /// <summary>Zero where there is no schedule.</summary>
    public TimeSpan Interval { get; } = TimeSpan.FromHours(Settings.Number(settings, "Backups:EveryHours", 24, 0, 10_000));

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Backup> List() => Directory.Exists(Folder)
        ? [.. new DirectoryInfo(Folder).EnumerateFiles($"*{Extension}").Select(Describe).OfType<Backup>().OrderByDescending(backup => backup.Made)]
        : [];

    public string NewPath(string kind) => Path.Combine(Folder, $"{clock.GetUtcNow().ToString(Stamp, CultureInfo.InvariantCulture)}-{kind}{Extension}");

    public async Task<string> MakeAsync(IStore store, string kind)
    {
        var path = NewPath(kind);
        await Archive.WriteAsync(store.ExportAsync(), path);
        return path;
    }

    /// <summary>Goes by the files, so a server that is switched off every night still keeps its schedule.</summary>
    public async Task MakeIfDueAsync(IStore store)
    {
        if (Interval > TimeSpan.Zero && !List().Any(backup => backup.Kind == Scheduled && (clock.GetUtcNow() - backup.Made).Duration() < Interval))
        {
            await MakeAsync(store, Scheduled);
            foreach (var old in List().Where(backup => backup.Kind == Scheduled).Skip(keep))
            {
                old.File.Delete();
            }
        }
    }

    private static Backup? Describe(FileInfo file) =>
        file.Name.Length > Stamp.Length + Extension.Length
        && DateTimeOffset.TryParseExact(file.Name[..Stamp.Length], Stamp, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var made)
            ? new Backup(file, made, file.Name[(Stamp.Length + 1)..^Extension.Length])
            : null;
}

internal sealed record Backup(FileInfo File, DateTimeOffset Made, string Kind);
