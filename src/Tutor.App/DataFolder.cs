using System.CommandLine;
using Tutor.App.Cli;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Storage.Embedded;

namespace Tutor.App;

/// <summary>The folder of one installation: its store, its backups and its own settings.</summary>
internal sealed record DataFolder(string Path)
{
    // Not the current folder: starting from another one must not look like losing everything.
    private static string Default => System.IO.Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "tutor");

    public static Option<string> Option() => new("--data") { Description = $"The data folder; {Default} by default.", HelpName = "DIR" };

    public static DataFolder Of(Invocation invocation) => invocation.Arguments.GetValue<string>("--data") switch
    {
        "" => throw new BadInputException("В --data не указана папка.", "--data names no folder."),
        var named => new(System.IO.Path.GetFullPath(named ?? Default)),
    };

    public string PathOf(string relative) => System.IO.Path.Combine(Path, relative);

    public IConfiguration ReadSettings() => Settings.Read(Path);

    public Task<IStore> OpenStoreAsync() => Task.FromResult<IStore>(LiteStore.Open(Path));
}
