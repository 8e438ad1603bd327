using System.CommandLine;
using Tutor.App.Operations;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class ServeCommand
{
    private static readonly string[] OptionsWithValue = ["--data", "--urls", "--lang", "--content"];

    public static Verb Create() =>
        new(
            new Command("serve", "Start the web application. This is also what tutor alone does.")
            {
                DataFolder.Option(),
                UrlsOption(),
                new Option<bool>("--open") { Description = "Open the browser. On a desktop, tutor alone does so too." },
                new Option<bool>("--demo")
                {
                    Description = "Show a simulated group, in a temporary folder. The data folder is not touched.",
                },
            },
            (invocation, cancellation) =>
                OpensBrowser(invocation)
                    ? RunOnDesktopAsync(invocation, cancellation)
                    : RunAsync(invocation, cancellation)
        );

    public static Option<string> UrlsOption() =>
        new("--urls") { Description = $"Where to listen; {Site.DefaultUrl} by default.", HelpName = "URL" };

    /// <summary>Arguments that name no command and ask for no help are those of <c>serve</c>.</summary>
    public static string[] ByDefault(string[] args)
    {
        var hasOther = args.Where((_, at) => at == 0 || !OptionsWithValue.Contains(args[at - 1]))
            .Any(argument =>
                !argument.StartsWith("--", StringComparison.Ordinal) || argument is "--help" or "--version"
            );
        string[] opening = args is [] && Desktop.IsPresent ? ["--open"] : [];
        return hasOther ? args : ["serve", .. args, .. opening];
    }

    /// <summary>
    /// Prints the link that creates the first teacher, and returns its path; null where there is one.
    /// </summary>
    public static async Task<string?> OfferFirstAccountAsync(Invocation invocation, Accounts accounts, string address)
    {
        if (await accounts.HasTeachersAsync())
        {
            return null;
        }

        var path = $"/join/{await accounts.InviteAsync(InvitationKind.FirstTeacher)}";
        invocation.WriteLine(
            invocation.T(
                $"Создайте первого преподавателя по одноразовой ссылке: {address}{path}",
                $"Create the first teacher at this one-time link: {address}{path}"
            )
        );
        return path;
    }

    private static bool OpensBrowser(Invocation invocation) => invocation.Arguments.GetValue<bool>("--open");

    private static async Task<int> RunOnDesktopAsync(Invocation invocation, CancellationToken cancellation)
    {
        try
        {
            return await RunAsync(invocation, cancellation);
        }
        catch (Exception failure)
            when (((failure as BadInputException)?.Reason ?? (failure as StoreUnavailableException)?.Reason)
                    is { } reason
            )
        {
            await invocation.Terminal.Error.WriteLineAsync(reason.In(invocation.Language));
            if (failure is StoreUnavailableException { IsLocked: true })
            {
                // A second double click: the person is looking for the page.
                Desktop.Browse(
                    DataFolder.Of(invocation).LinkAddress(invocation.Arguments.GetValue<string>("--urls")) + "/teacher"
                );
            }

            Desktop.HoldWindow(invocation);
            return 2;
        }
    }

    private static async Task<int> RunAsync(Invocation invocation, CancellationToken cancellation)
    {
        if (!invocation.Arguments.GetValue<bool>("--demo"))
        {
            return await ServeAsync(invocation, DataFolder.Of(invocation), cancellation);
        }

        using var demo = new DemoFolder();
        return await ServeAsync(invocation, demo.Data, cancellation);
    }

    private static async Task<int> ServeAsync(Invocation invocation, DataFolder data, CancellationToken cancellation)
    {
        var options = new SiteOptions(
            data,
            invocation.ContentFolder,
            invocation.Arguments.GetValue<string>("--urls"),
            invocation.Language
        )
        {
            OnUpgrade = backup =>
                invocation.Terminal.Error.WriteLine(
                    invocation.T(
                        $"Данные обновляются для этой версии. Прежние сохранены: {backup}",
                        $"Upgrading the data for this release. It is kept as it was in {backup}"
                    )
                ),
        };
        await using var site = await Site.StartAsync(options);
        invocation.WriteLine(invocation.T($"Tutor работает: {site.Address}", $"Tutor is running at {site.Address}"));
        invocation.WriteLine(
            data.IsDemo
                ? invocation.T(
                    "Это демонстрация: данные смоделированы и исчезнут после остановки.",
                    "This is a demo: its data are simulated, and are gone when it stops."
                )
                : invocation.T($"Папка данных: {data.Path}", $"Data folder: {data.Path}")
        );
        if (site.Services.GetRequiredService<LocalNetwork>().Addresses is [var forStudents, ..])
        {
            invocation.WriteLine(
                invocation.T($"Адрес для студентов: {forStudents}", $"The address for students: {forStudents}")
            );
        }

        var joining = await OfferFirstAccountAsync(
            invocation,
            site.Services.GetRequiredService<Accounts>(),
            site.LinkAddress
        );
        if (OpensBrowser(invocation))
        {
            Desktop.Browse(site.LinkAddress + (joining ?? (data.IsDemo ? "/" : "/teacher")));
        }

        invocation.WriteLine(invocation.T("Чтобы остановить, нажмите Ctrl+C.", "Press Ctrl+C to stop."));
        await site.WaitForShutdownAsync(cancellation);
        return 0;
    }
}
