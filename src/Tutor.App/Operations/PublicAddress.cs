using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.App.Operations;

/// <summary>Where people reach the site, as the settings have it. Neither part has a closing slash.</summary>
/// <param name="Whole">Null where none is set.</param>
/// <param name="SubPath">Empty at the root of a host.</param>
internal sealed partial record PublicAddress(string? Whole, string SubPath)
{
    public static PublicAddress Of(IConfiguration settings)
    {
        if (settings["PublicAddress"] is not { Length: > 0 } text)
        {
            return new(null, "");
        }

        return
            Uri.TryCreate(text, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            && PlainPath().IsMatch(address.AbsolutePath)
            ? new(address.AbsoluteUri.TrimEnd('/'), address.AbsolutePath.TrimEnd('/'))
            : throw new BadInputException(
                "Настройка PublicAddress — адрес вида https://example.edu/tutor; "
                    + "в его пути только латиница, цифры и . _ ~ -",
                "The setting PublicAddress is like https://example.edu/tutor; "
                    + "its path has only Latin letters, digits and . _ ~ -"
            );
    }

    /// <summary>The address for links: the public one, or else the first of those listened on.</summary>
    public string OrFirstOf(string urls) => Whole ?? OnThisMachine(urls.Split(';')[0]);

    /// <summary>An address that is listened on, as a browser on this machine opens it.</summary>
    public string OnThisMachine(string url) => AnyHost().Replace(url.Trim().TrimEnd('/'), "//localhost") + SubPath;

    [GeneratedRegex(@"\A(/[A-Za-z0-9._~-]+)*/?\z")]
    private static partial Regex PlainPath();

    [GeneratedRegex(@"//(0\.0\.0\.0|\[::\]|\*|\+)")]
    private static partial Regex AnyHost();
}
