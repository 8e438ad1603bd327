using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using Tutor.Formulas;

namespace Tutor.App.Operations;

internal static class Proxy
{
    /// <summary>
    /// Takes the visitor's address and scheme from a proxy on this machine, or at an address that the settings trust.
    /// </summary>
    public static void UseProxy(this WebApplication app)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
        };
        foreach (var text in app.Configuration.GetSection("TrustedProxies").Get<string[]>() ?? [])
        {
            options.KnownProxies.Add(
                IPAddress.TryParse(text, out var address)
                    ? address
                    : throw new BadInputException(
                        $"TrustedProxies: «{text}» — не IP-адрес.",
                        $"TrustedProxies: '{text}' is no IP address."
                    )
            );
        }

        app.UseForwardedHeaders(options);
    }
}
