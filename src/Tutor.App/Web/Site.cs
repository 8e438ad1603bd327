using System.Net.Sockets;
using Tutor.App.Demo;
using Tutor.App.Operations;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Lti.Marks;

namespace Tutor.App.Web;

/// <param name="Language">For a browser that asks for neither Russian nor English.</param>
internal sealed record SiteOptions(DataFolder Data, string ContentFolder, string? Urls, Language Language)
{
    /// <summary>Is told where the data was backed up, as its upgrade begins.</summary>
    public Action<string>? OnUpgrade { get; init; }
}

/// <summary>The running web application, with the store it holds.</summary>
internal sealed class Site(WebApplication app, IStore store) : IAsyncDisposable
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public IServiceProvider Services => app.Services;

    /// <summary>An address that opens on this machine, without a closing slash.</summary>
    public string Address => Published.OnThisMachine(app.Urls.First());

    /// <summary>The address for the links that a command prints.</summary>
    public string LinkAddress => Published.Whole ?? Address;

    private PublicAddress Published => Services.GetRequiredService<PublicAddress>();

    /// <param name="adjust">Runs after the usual wiring, so that a test can replace the clock or a setting.</param>
    public static async Task<Site> StartAsync(SiteOptions options, Action<WebApplicationBuilder>? adjust = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Site).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder.Configuration.AddConfiguration(options.Data.ReadSettings());
        var urls = options.Urls ?? builder.Configuration["Urls"] ?? DefaultUrl;
        var certificate = Certificate.Of(builder.Configuration, options.Data, urls);
        builder.Services.AddSingleton(PublicAddress.Of(builder.Configuration));
        builder
            .WebHost.UseKestrel(
                (context, kestrel) =>
                {
                    kestrel.Configure(context.Configuration.GetSection("Kestrel"));
                    kestrel.ConfigureHttpsDefaults(https => certificate?.Apply(https));
                    RequestLimits.Apply(kestrel);
                }
            )
            .UseUrls(urls);

        var store = await options.Data.OpenStoreAsync(options.OnUpgrade);
        var watched = new MarkWatch(store);
        WebApplication? app = null;
        try
        {
            builder
                .Services.AddSingleton(options)
                .AddSingleton(options.Data)
                .AddSingleton(store)
                .AddSingleton(watched)
                .AddSingleton<IStore>(options.Data.IsDemo ? new DemoStore(watched) : watched);
            builder.AddShell();
            builder.Services.AddFeatures();
            adjust?.Invoke(builder);
            app = builder.Build();
            app.UseShell();
            if (options.Data.IsDemo)
            {
                await new DemoSchool(app.Services, options.Language).FillAsync();
            }

            await ListenAsync(app, urls);
            await app.Services.GetRequiredService<LocalNetwork>().StartAsync();
            return new Site(app, store);
        }
        catch
        {
            // Otherwise the background services that had started are logged as crashed.
            app?.Lifetime.StopApplication();
            await (app?.DisposeAsync() ?? ValueTask.CompletedTask);
            await store.DisposeAsync();
            throw;
        }
    }

    public Task WaitForShutdownAsync(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        await store.DisposeAsync();
    }

    private static async Task ListenAsync(WebApplication app, string urls)
    {
        try
        {
            await app.StartAsync();
        }
        catch (InvalidOperationException failure)
            when (failure.Message.Contains("No server certificate", StringComparison.Ordinal))
        {
            throw Certificate.HalfSet();
        }
        catch (Exception failure)
            when (failure
                    is IOException
                        or SocketException
                        or FormatException
                        or ArgumentException
                        or InvalidOperationException
            )
        {
            throw new BadInputException(
                $"Не удалось запустить сервер по адресу {urls}: {failure.Message} Другой адрес можно указать в --urls.",
                $"Cannot listen on {urls}: {failure.Message} Name another address with --urls."
            );
        }
    }
}
