using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class ShellTests(Chromium chromium)
{
    [Fact]
    public async Task The_frame_follows_the_browsers_language_and_the_switch()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site, "ru-RU");

        await tab.Page.GotoAsync("/missing");
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Страница не найдена");
        await tab.InspectAsync("not-found-ru");
        await tab.FollowAsync("English");
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Page not found");
    }
}
