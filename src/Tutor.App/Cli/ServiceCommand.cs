using System.CommandLine;
using Microsoft.AspNetCore.Identity;
using Tutor.App.Operations.Services;
using Tutor.Classroom.People;
using Tutor.Formulas;
using Tutor.Storage.Embedded;

namespace Tutor.App.Cli;

internal static class ServiceCommand
{
    public static Verb Create() =>
        new(
            new Command("service", "Install Tutor as a Windows or systemd service, or remove that service.")
            {
                new Argument<string>("ACTION").AcceptOnlyFromAmong("install", "uninstall"),
                new Option<string>("--data")
                {
                    Description = @"The data folder; /var/lib/tutor or ProgramData\Tutor by default.",
                    HelpName = "DIR",
                },
                ServeCommand.UrlsOption(),
                new Option<bool>("--dry-run") { Description = "Print the commands, and run none." },
            },
            (invocation, _) => RunAsync(invocation)
        );

    private static IServiceManager Manager() =>
        OperatingSystem.IsWindows() ? new WindowsServices()
        : OperatingSystem.IsLinux() ? new Systemd()
        : throw new BadInputException(
            "Служба ставится только в Windows и Linux.",
            "A service is installed on Windows and Linux only."
        );

    private static async Task<int> RunAsync(Invocation invocation)
    {
        var (manager, arguments) = (Manager(), invocation.Arguments);
        var data = arguments.GetValue<string>("--data") is null
            ? new DataFolder(manager.DefaultData)
            : DataFolder.Of(invocation);
        var installs = arguments.GetValue<string>("ACTION") == "install";
        var steps = installs ? manager.Installation(CommandFor(invocation, data), data.Path) : manager.Removal;
        if (arguments.GetValue<bool>("--dry-run"))
        {
            invocation.WriteLine(string.Join('\n', steps));
            return 0;
        }

        RequireAdministrator();
        if (installs)
        {
            await PrepareAsync(invocation, data);
        }

        foreach (var step in steps)
        {
            await step.RunAsync();
        }

        invocation.WriteLine(
            installs
                ? invocation.T(
                    $"Служба установлена и запущена. Папка данных: {data.Path}",
                    $"The service is installed and started. Data folder: {data.Path}"
                )
                : invocation.T(
                    "Служба удалена. Её данные остались на месте.",
                    "The service is removed. Its data is left where it was."
                )
        );
        return 0;
    }

    private static string[] CommandFor(Invocation invocation, DataFolder data)
    {
        var language = invocation.T("ru", "en");
        string[] urls = invocation.Arguments.GetValue<string>("--urls") is { } named ? ["--urls", named] : [];
        string[] content = invocation.Arguments.GetValue<string>("--content") is null
            ? []
            : ["--content", invocation.ContentFolder];
        return
        [
            .. Authoring.DraftWorker.OwnCommand(),
            "serve",
            "--data",
            data.Path,
            "--lang",
            language,
            .. urls,
            .. content,
        ];
    }

    private static void RequireAdministrator()
    {
        if (!Environment.IsPrivilegedProcess)
        {
            throw new BadInputException(
                "Нужны права администратора: в Linux добавьте sudo, в Windows откройте терминал от имени "
                    + "администратора.",
                "This needs an administrator's rights: "
                    + "add sudo on Linux, or open the terminal as administrator on Windows."
            );
        }
    }

    /// <summary>Bad settings show here, and so does the first link, for which a service has no window.</summary>
    private static async Task PrepareAsync(Invocation invocation, DataFolder data)
    {
        // The folder is about to be handed over to the service, with all that it holds.
        var isTutors = File.Exists(data.PathOf(LiteStore.DataFile)) || File.Exists(data.PathOf("appsettings.json"));
        if (!isTutors && Directory.Exists(data.Path) && Directory.EnumerateFileSystemEntries(data.Path).Any())
        {
            throw new BadInputException(
                $"В папке {data.Path} лежит что-то другое. Укажите в --data отдельную папку для Tutor.",
                $"{data.Path} holds something else. Name a folder of Tutor's own with --data."
            );
        }

        var address = data.LinkAddress(invocation.Arguments.GetValue<string>("--urls"));
        await using var store = await data.OpenStoreAsync();
        Directory.CreateDirectory(data.Path);
        await ServeCommand.OfferFirstAccountAsync(
            invocation,
            new Accounts(store, TimeProvider.System, new PasswordHasher<Teacher>()),
            address
        );
    }
}
