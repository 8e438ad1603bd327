using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.App.Operations;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Storage;
using Tutor.Storage.Embedded;
using Tutor.Storage.Postgres;
using Tutor.Storage.Transfer;

namespace Tutor.App.Cli;

/// <summary>The commands that copy an installation's data as a whole.</summary>
internal static class DataCommands
{
    public static Verb[] Create() =>
        [
            new(
                new Command("backup", "Back the data up, whether or not the server is running.")
                {
                    FileArgument(ArgumentArity.ZeroOrOne),
                    DataFolder.Option(),
                },
                SaveAsync
            ),
            new(
                new Command("export", "Write all the data as JSON Lines, gzipped if the name ends in .gz.")
                {
                    FileArgument(ArgumentArity.ExactlyOne),
                    DataFolder.Option(),
                },
                SaveAsync
            ),
            new(
                new Command("restore", "Load a backup or an export. The server must be stopped.")
                {
                    FileArgument(ArgumentArity.ExactlyOne),
                    DataFolder.Option(),
                    Replace(),
                },
                RestoreAsync
            ),
            new(
                new Command("migrate", "Copy the data folder's store into the PostgreSQL database of the settings.")
                {
                    DataFolder.Option(),
                    Replace(),
                },
                MigrateAsync
            ),
        ];

    private static Argument<string?> FileArgument(ArgumentArity arity) =>
        new("FILE") { Description = "The backup or export.", Arity = arity };

    private static Option<bool> Replace() =>
        new("--replace") { Description = "Replace data that is already there, after backing it up." };

    private static Backups BackupsOf(DataFolder data) => new(data, data.ReadSettings(), TimeProvider.System);

    private static async Task<int> SaveAsync(Invocation invocation, CancellationToken cancellation)
    {
        var data = DataFolder.Of(invocation);
        var path = invocation.Arguments.GetValue<string?>("FILE") is { Length: > 0 } named
            ? Path.GetFullPath(named)
            : BackupsOf(data).NewPath("command");
        if (Path.Exists(path))
        {
            throw new BadInputException(
                $"{path} уже существует. Укажите новый файл.",
                $"{path} already exists. Name a new file."
            );
        }

        if (data.ConnectionString is null)
        {
            RequireEmbeddedStore(data);
        }

        long count;
        try
        {
            await using var store = await data.OpenForCopyAsync();
            count = await Archive.SaveAsync(store, path);
        }
        catch (StoreUnavailableException held) when (held.IsLocked && data.ConnectionString is null)
        {
            count = await new BackupRequests(data).AskAsync(path, cancellation);
        }

        return Report(
            invocation,
            count,
            path,
            invocation.T($"Сохранено записей: {count}. Файл: {path}", $"Saved {count} records to {path}")
        );
    }

    private static async Task<int> RestoreAsync(Invocation invocation, CancellationToken cancellation)
    {
        var (data, path) = (DataFolder.Of(invocation), invocation.Arguments.GetValue<string?>("FILE") ?? "");

        // A damaged file must be found out before anything is replaced.
        var count = Archive.Read(path).LongCount();
        await using var store = await data.OpenForRefillAsync();
        await RefillAsync(invocation, data, store, Archive.Read(path).ToAsyncEnumerable());
        return Report(
            invocation,
            count,
            path,
            invocation.T($"Восстановлено записей: {count}.", $"Restored {count} records.")
        );
    }

    private static async Task<int> MigrateAsync(Invocation invocation, CancellationToken cancellation)
    {
        var data = DataFolder.Of(invocation);
        var connectionString = data.ConnectionString
            ?? throw new BadInputException(
                $"Сначала укажите ConnectionStrings:PostgreSQL в {data.PathOf("appsettings.json")}.",
                $"First set ConnectionStrings:PostgreSQL in {data.PathOf("appsettings.json")}."
            );
        RequireEmbeddedStore(data);
        await using var source = LiteStore.Open(data.Path);
        await Refill.RefuseUnfinishedAsync(source);
        await using var target = await PostgresStore.OpenAsync(connectionString, isExclusive: true);
        var count = await RefillAsync(invocation, data, target, source.ExportAsync());
        return Report(
            invocation,
            count,
            data.PathOf(LiteStore.DataFile),
            invocation.T(
                $"В PostgreSQL перенесено записей: {count}. "
                    + $"Файл {LiteStore.DataFile} не изменён и больше не используется.",
                $"Copied {count} records to PostgreSQL. {LiteStore.DataFile} is unchanged and no longer used."
            )
        );
    }

    private static async Task<long> RefillAsync(
        Invocation invocation,
        DataFolder data,
        IStore store,
        IAsyncEnumerable<Document> documents
    )
    {
        if (await Refill.HasDataAsync(store))
        {
            var kept = invocation.Arguments.GetValue<bool>("--replace")
                ? await BackupsOf(data).MakeAsync(store, "replaced")
                : throw new BadInputException(
                    "В хранилище уже есть данные. Чтобы заменить их, добавьте --replace; "
                        + "прежние будут сохранены в резервной копии.",
                    "The store already holds data. To replace it, add --replace; the old data is backed up first."
                );
            await invocation.Terminal.Error.WriteLineAsync(
                invocation.T($"Прежние данные сохранены: {kept}", $"The old data is kept in {kept}")
            );
        }

        var count = await Refill.RunAsync(store, documents);

        // Where the documents came from is their backup.
        await new StoreUpgrade(DataFolder.Sets, Migration.All).RunAsync(store);
        return count;
    }

    /// <summary>A mistyped folder must not yield an empty backup.</summary>
    private static void RequireEmbeddedStore(DataFolder data)
    {
        if (!File.Exists(data.PathOf(LiteStore.DataFile)))
        {
            throw new BadInputException(
                $"В папке {data.Path} нет данных Tutor. Проверьте --data.",
                $"{data.Path} holds no Tutor data. Check --data."
            );
        }
    }

    private static int Report(Invocation invocation, long count, string path, string message)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(new JsonObject { ["file"] = path, ["documents"] = count });
        }
        else
        {
            invocation.WriteLine(message);
        }

        return 0;
    }
}
