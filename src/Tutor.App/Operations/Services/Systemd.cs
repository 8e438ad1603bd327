namespace Tutor.App.Operations.Services;

internal sealed class Systemd : IServiceManager
{
    private const string Name = "tutor";
    private const string UnitFile = $"/etc/systemd/system/{Name}.service";
    private const int UserExists = 9;

    public string DefaultData => "/var/lib/tutor";

    public IReadOnlyList<ServiceStep> Removal =>
        [new("systemctl", "disable", "--now", Name), new("rm", UnitFile), new("systemctl", "daemon-reload")];

    public IReadOnlyList<ServiceStep> Installation(IReadOnlyList<string> command, string data) =>
        [
            new("useradd", "--system", "--user-group", "--home-dir", data, "--shell", "/usr/sbin/nologin", Name)
            {
                AlreadyDone = UserExists,
            },
            new("chown", "-R", $"{Name}:", data),
            new("chmod", "700", data),
            // Fails here, and not in the journal, where the program or the data lies in somebody's private folder.
            new("runuser", "-u", Name, "--", "test", "-x", AppContext.BaseDirectory, "-a", "-w", data)
            {
                Remedy = new(
                    "Пользователю службы недоступна программа или папка данных. Перенесите программу в /opt/tutor.",
                    "The service's user cannot reach the program or the data folder. Move the program to /opt/tutor."
                ),
            },
            new("tee", UnitFile) { Input = Unit(command) },
            new("systemctl", "daemon-reload"),
            new("systemctl", "enable", "--now", Name),
        ];

    private static string Unit(IReadOnlyList<string> command) =>
        $"""
            [Unit]
            Description=Tutor
            Wants=network-online.target
            After=network-online.target postgresql.service

            [Service]
            User={Name}
            ExecStart={string.Join(' ', command.Select(Quoted))}
            Restart=on-failure
            RestartSec=5
            AmbientCapabilities=CAP_NET_BIND_SERVICE
            NoNewPrivileges=yes
            ProtectSystem=full

            [Install]
            WantedBy=multi-user.target

            """;

    private static string Quoted(string word) =>
        $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("%", "%%").Replace("$", "$$")}\"";
}
