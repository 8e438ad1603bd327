using System.CommandLine;
using Tutor.App.Cli;
using Tutor.App.Operations;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Storage;
using Tutor.Storage.Embedded;
using Tutor.Storage.Postgres;
using Tutor.Storage.Transfer;

namespace Tutor.App;

/// <summary>The folder of one installation: its store, its backups and its own settings.</summary>
internal sealed record DataFolder(string Path)
{
    // Not the current folder: starting from another one must not look like losing everything.
    private static string Default =>
        System.IO.Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "tutor"
        );

    /// <summary>Null where the store is the one in this folder.</summary>
    public string? ConnectionString =>
        ReadSettings().GetConnectionString("PostgreSQL") is { Length: > 0 } text ? text : null;

    /// <summary>
    /// A throwaway folder for simulated data. Its store and its backups stay inside it, whatever the settings say.
    /// </summary>
    public bool IsDemo { get; init; }

    public static IReadOnlyList<IDocumentSet> Sets => field ??= IDocumentSet.DeclaredBy(typeof(DataFolder).Assembly);

    public static Option<string> Option() =>
        new("--data") { Description = $"The data folder; {Default} by default.", HelpName = "DIR" };

    public static DataFolder Of(Invocation invocation) =>
        invocation.Arguments.GetValue<string>("--data") switch
        {
            "" => throw new BadInputException("В --data не указана папка.", "--data names no folder."),
            var named => new(System.IO.Path.GetFullPath(named ?? Default)),
        };

    public string PathOf(string relative) => System.IO.Path.Combine(Path, relative);

    /// <summary>Where this installation's server is found, for a command that is not the server.</summary>
    public string LinkAddress(string? urls = null)
    {
        var settings = ReadSettings();
        return PublicAddress.Of(settings).OrFirstOf(urls ?? settings["Urls"] ?? Web.Site.DefaultUrl);
    }

    public IConfiguration ReadSettings() =>
        IsDemo
            ? new ConfigurationBuilder()
                .AddConfiguration(Settings.Read(Path))
                .AddInMemoryCollection([
                    new("ConnectionStrings:PostgreSQL", ""),
                    new("Backups:Folder", ""),
                    new("Backups:EveryHours", "0"),
                ])
                .Build()
            : Settings.Read(Path);

    /// <summary>Data of an earlier release is backed up and upgraded first.</summary>
    /// <param name="onBackedUp">Is told the path of that backup.</param>
    public async Task<IManagedStore> OpenStoreAsync(Action<string>? onBackedUp = null)
    {
        var upgrade = new StoreUpgrade(Sets, Migration.All)
        {
            BackUp = async store =>
            {
                var path = await new Backups(this, ReadSettings(), TimeProvider.System).MakeAsync(store, "upgrade");
                onBackedUp?.Invoke(path);
            },
        };
        return ConnectionString is { } connectionString
            ? await PostgresStore.OpenUpgradedAsync(connectionString, upgrade)
            : await PreparedAsync(LiteStore.Open(Path), upgrade.RunAsync);
    }

    /// <summary>Changes nothing, so the release that wrote the data can go on with it.</summary>
    public async Task<IManagedStore> OpenForCopyAsync() =>
        await PreparedAsync(await OpenAsync(isExclusive: false), Refill.RefuseUnfinishedAsync);

    public Task<IManagedStore> OpenForRefillAsync() => OpenAsync(isExclusive: true);

    private static async Task<IManagedStore> PreparedAsync(IManagedStore store, Func<IStore, Task> prepare)
    {
        try
        {
            await prepare(store);
            return store;
        }
        catch
        {
            await store.DisposeAsync();
            throw;
        }
    }

    private async Task<IManagedStore> OpenAsync(bool isExclusive) =>
        ConnectionString is { } connectionString
            ? await PostgresStore.OpenAsync(connectionString, isExclusive)
            : LiteStore.Open(Path);
}
