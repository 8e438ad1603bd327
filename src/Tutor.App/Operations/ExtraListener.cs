using System.Net;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Options;
using Tutor.App.Web;

namespace Tutor.App.Operations;

/// <summary>Serves the site at one more address. The host's own server cannot take one once it has started.</summary>
internal sealed class ExtraListener(IHttpContextFactory contexts, RequestDelegate site) : IHttpApplication<HttpContext>
{
    public static async Task<IServer> StartAsync(IServiceProvider services, RequestDelegate site, IPEndPoint address)
    {
        var logs = services.GetRequiredService<ILoggerFactory>();
        var options = new KestrelServerOptions { ApplicationServices = services };
        RequestLimits.Apply(options);
        options.Listen(address);
        var server = new KestrelServer(
            Options.Create(options),
            new SocketTransportFactory(Options.Create(new SocketTransportOptions()), logs),
            logs
        );

        // A server that fails to start disposes of itself.
        await server.StartAsync(
            new ExtraListener(services.GetRequiredService<IHttpContextFactory>(), site),
            CancellationToken.None
        );
        return server;
    }

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => contexts.Create(contextFeatures);

    public Task ProcessRequestAsync(HttpContext context) => site(context);

    public void DisposeContext(HttpContext context, Exception? exception) => contexts.Dispose(context);
}
