namespace Tutor.App.Operations.Services;

internal sealed class WindowsServices : IServiceManager
{
    private const string Name = "Tutor";
    private const string Account = $@"NT SERVICE\{Name}";

    // By number, since a Russian Windows names them in Russian.
    private const string Administrators = "*S-1-5-32-544";
    private const string System = "*S-1-5-18";
    private const int NotRunning = 1062;

    public string DefaultData =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData), Name);

    public IReadOnlyList<ServiceStep> Removal =>
        [new("sc.exe", "stop", Name) { AlreadyDone = NotRunning }, new("sc.exe", "delete", Name)];

    public IReadOnlyList<ServiceStep> Installation(IReadOnlyList<string> command, string data) =>
        [
            new(
                "sc.exe",
                "create",
                Name,
                "binPath=",
                string.Join(' ', command.Select(Quoted)),
                "start=",
                "auto",
                "obj=",
                Account
            ),
            new("sc.exe", "failure", Name, "reset=", "86400", "actions=", "restart/5000"),
            new(
                "icacls.exe",
                Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory),
                "/grant",
                $"{Account}:(OI)(CI)RX"
            ),
            // Every user may read what ProgramData holds, unless that is taken away.
            new(
                "icacls.exe",
                data,
                "/inheritance:r",
                "/grant",
                $"{Account}:(OI)(CI)F",
                $"{Administrators}:(OI)(CI)F",
                $"{System}:(OI)(CI)F"
            ),
            new("sc.exe", "start", Name),
        ];

    // A closing backslash would take the quotation mark with it.
    private static string Quoted(string word) => word.EndsWith('\\') ? $"\"{word}\\\"" : $"\"{word}\"";
}
