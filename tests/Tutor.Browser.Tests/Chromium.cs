using Microsoft.Playwright;
using Tutor.App.Tests;
using Tutor.Browser.Tests;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Tutor.Browser.Tests;

/// <summary>The one browser that all tests share; a test class takes it as a constructor parameter.</summary>
public sealed class Chromium : IAsyncDisposable
{
    // The headless shell draws no browser window around each page, which takes a quarter off the tests' time.
    private readonly string? executable = Prerequisite.OnPath(
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe"
    );
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> launched;

    public Chromium() =>
        launched = new(async () =>
        {
            Assertions.SetDefaultExpectTimeout(30_000);
            var driver = await Playwright.CreateAsync();
            return (
                driver,
                await driver.Chromium.LaunchAsync(
                    new() { ExecutablePath = executable, Args = ["--disable-background-networking", "--disable-gpu"] }
                )
            );
        });

    public async ValueTask DisposeAsync()
    {
        if (launched.IsValueCreated)
        {
            var (driver, browser) = await launched.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    /// <summary>A window with cookies of its own, in which addresses are relative to the site.</summary>
    internal Task<Tab> OpenAsync(TestSite site, string locale = "en-GB", bool scripts = true) =>
        OpenAsync(site.Address, locale, scripts);

    internal async Task<Tab> OpenAsync(
        string address,
        string locale = "en-GB",
        bool scripts = true,
        string zone = "Europe/Minsk"
    )
    {
        Prerequisite.Require(executable, "Chromium");
        var context = await (await launched.Value).Browser.NewContextAsync(
            new()
            {
                BaseURL = address,
                Locale = locale,
                TimezoneId = zone,
                JavaScriptEnabled = scripts,
                ViewportSize = new() { Width = Tab.DesktopWidth, Height = Tab.Height },
            }
        );
        return new Tab(await context.NewPageAsync());
    }
}
