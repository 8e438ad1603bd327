using System.CommandLine;
using Tutor.App.Operations;
using Tutor.App.Web;
using Tutor.Classroom.People;

namespace Tutor.App.Cli;

internal static class ServeCommand
{
    private static readonly string[] OptionsWithValue = ["--data", "--urls", "--lang", "--content"];

    public static Verb Create() =>
        new(
            new Command("serve", "Start the web application. This is also what tutor alone does.")
            {
                DataFolder.Option(),
                new Option<string>("--urls")
                {
                    Description = $"Where to listen; {Site.DefaultUrl} by default.",
                    HelpName = "URL",
                },
                new Option<bool>("--demo")
                {
                    Description = "Show a simulated group, in a temporary folder. The data folder is not touched.",
                },
            },
            RunAsync
        );

    /// <summary>Arguments that name no command and ask for no help are those of <c>serve</c>.</summary>
    public static string[] ByDefault(string[] args)
    {
        var hasOther = args.Where((_, at) => at == 0 || !OptionsWithValue.Contains(args[at - 1]))
            .Any(argument =>
                !argument.StartsWith("--", StringComparison.Ordinal) || argument is "--help" or "--version"
            );
        return hasOther ? args : ["serve", .. args];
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
        await OfferFirstAccountAsync(invocation, site);
        invocation.WriteLine(invocation.T("Чтобы остановить, нажмите Ctrl+C.", "Press Ctrl+C to stop."));
        await site.WaitForShutdownAsync(cancellation);
        return 0;
    }

    private static async Task OfferFirstAccountAsync(Invocation invocation, Site site)
    {
        var accounts = site.Services.GetRequiredService<Accounts>();
        if (!await accounts.HasTeachersAsync())
        {
            var link = $"{site.Address}/join/{await accounts.InviteAsync(InvitationKind.FirstTeacher)}";
            invocation.WriteLine(
                invocation.T(
                    $"Создайте первого преподавателя по одноразовой ссылке: {link}",
                    $"Create the first teacher at this one-time link: {link}"
                )
            );
        }
    }
}
