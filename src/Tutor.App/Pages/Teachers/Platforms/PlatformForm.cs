using Tutor.Lti.Platforms;

namespace Tutor.App.Pages.Teachers.Platforms;

internal sealed class PlatformForm
{
    public string? Name { get; set; }

    public string? Issuer { get; set; }

    public string? ClientId { get; set; }

    public string? Deployments { get; set; }

    public string? KeysUrl { get; set; }

    public string? TokenUrl { get; set; }

    public string? LoginUrl { get; set; }

    public string? TokenAudience { get; set; }

    public static PlatformForm Of(Platform platform) =>
        new()
        {
            Name = platform.Name,
            Issuer = platform.Issuer,
            ClientId = platform.ClientId,
            Deployments = string.Join(", ", platform.DeploymentIds),
            KeysUrl = platform.KeysUrl,
            TokenUrl = platform.TokenUrl,
            LoginUrl = platform.LoginUrl,
            TokenAudience = platform.TokenAudience,
        };

    /// <summary>An address that is left empty is where Moodle has it.</summary>
    public Platform Read()
    {
        var moodle = $"{Issuer?.Trim().TrimEnd('/')}/mod/lti";
        return new(
            Name ?? "",
            Issuer ?? "",
            ClientId ?? "",
            (Deployments ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is [_, ..] ids ? ids : [""],
            LoginUrl ?? $"{moodle}/auth.php",
            TokenUrl ?? $"{moodle}/token.php",
            KeysUrl ?? $"{moodle}/certs.php"
        )
        {
            TokenAudience = TokenAudience,
        };
    }
}
