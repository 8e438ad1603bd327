using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using Tutor.App.Web;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Formulas;

namespace Tutor.App.Tests;

/// <summary>
/// The real application in this process: on a spare loopback port, with a store of its own and a clock that stands
/// still.
/// </summary>
internal sealed class TestSite : IAsyncDisposable
{
    // Read once for all the sites: these never change, and reading them is the dearest part of most tests.
    private static readonly ContentLibrary Shipped = new(new FolderContent(AppContext.BaseDirectory));
    private static readonly IModelMetadataProvider PageMetadata = new ServiceCollection()
        .AddLogging()
        .AddRazorPages()
        .Services.BuildServiceProvider()
        .GetRequiredService<IModelMetadataProvider>();

    private readonly TempFolder folder = new();
    private readonly Action<WebApplicationBuilder>? adjust;
    private readonly bool isDemo;
    private readonly Language language;
    private Site site = null!;

    private TestSite(Action<WebApplicationBuilder>? adjust, bool isDemo = false, Language language = Language.En) =>
        (this.adjust, this.isDemo, this.language) = (adjust, isDemo, language);

    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2026, 9, 1, 6, 0, 0, TimeSpan.Zero));

    public DataFolder Data => new(folder.Path) { IsDemo = isDemo };

    public string Address => site.Address;

    public IStore Store => Get<IStore>();

    /// <param name="settings">The text of an appsettings.json for the data folder.</param>
    public static async Task<TestSite> StartAsync(string settings = "{}", Action<WebApplicationBuilder>? adjust = null)
    {
        var started = new TestSite(adjust);
        await File.WriteAllTextAsync(started.Data.PathOf("appsettings.json"), settings);
        await started.ListenAsync();
        return started;
    }

    public static async Task<TestSite> StartDemoAsync(Language language = Language.En, string settings = "{}")
    {
        var started = new TestSite(adjust: null, isDemo: true, language);
        await File.WriteAllTextAsync(started.Data.PathOf("appsettings.json"), settings);
        await started.ListenAsync();
        return started;
    }

    public TService Get<TService>()
        where TService : notnull => site.Services.GetRequiredService<TService>();

    /// <summary>Stops, and starts again on the same data. The port changes; cookies do not depend on it.</summary>
    public async Task RestartAsync(Func<Task>? whileStopped = null)
    {
        await site.DisposeAsync();
        await (whileStopped?.Invoke() ?? Task.CompletedTask);
        await ListenAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await site.DisposeAsync();
        folder.Dispose();
    }

    private async Task ListenAsync() =>
        site = await Site.StartAsync(
            new SiteOptions(Data, AppContext.BaseDirectory, "http://127.0.0.1:0", language),
            builder =>
            {
                builder.Services.AddSingleton<TimeProvider>(Clock);
                builder.Services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 1);
                builder.Logging.AddFilter("Tutor", LogLevel.Error);
                builder.Services.AddSingleton(ContentOf).AddSingleton(PageMetadata);
                adjust?.Invoke(builder);
            }
        );

    private static CurrentContent ContentOf(IServiceProvider services)
    {
        var files = services.GetRequiredService<IContentFiles>();
        return new(files is FolderContent ? Shipped : new ContentLibrary(files), services.GetRequiredService<IStore>());
    }
}
