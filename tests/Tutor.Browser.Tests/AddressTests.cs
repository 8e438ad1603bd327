using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class AddressTests(Chromium chromium)
{
    [Fact]
    public async Task Under_a_sub_path_a_cards_link_signs_in_and_a_step_is_checked_with_no_request_astray()
    {
        await using var site = await TestSite.StartAsync("""{"PublicAddress": "https://example.edu/a/tutor"}""");
        var code = await (await School.CreateAsync(site)).CodeAsync();
        await using var tab = await chromium.OpenAsync(site);
        var page = tab.Page;
        var asked = new System.Collections.Concurrent.ConcurrentQueue<string>();
        page.Request += (_, request) => asked.Enqueue(request.Url);

        await page.GotoAsync($"{site.Address}/sign-in#code={code.Replace(" ", "")}");
        await Expect(page.Locator("[name=code]")).ToHaveValueAsync(code);
        await page.Keyboard.PressAsync("Enter");
        await page.ArrivedAsync("/a/tutor/student$");
        await page.GotoAsync($"{site.Address}/tasks/column-eccentric");
        await page.Locator("main button.primary").ClickAsync();
        await page.ArrivedAsync("/a/tutor/sheets/");
        await page.Locator("[name^=answer-]").First.FillAsync("-1");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator(".step[data-verdict=wrong]")).ToHaveCountAsync(1);
        Assert.Contains(asked, url => url.EndsWith(".woff2", StringComparison.Ordinal));
        Assert.All(asked, url => Assert.StartsWith(site.Address + "/", url));
    }

    [Theory]
    [InlineData("Europe/Kiev", "Europe/Kyiv")]
    [InlineData("Asia/Calcutta", "Asia/Kolkata")]
    public async Task The_browsers_zone_is_chosen_under_its_old_name_too(string ofBrowser, string chosen)
    {
        await using var site = await TestSite.StartAsync();
        var accounts = site.Get<Classroom.People.Accounts>();
        await accounts.AcceptAsync(
            await accounts.InviteAsync(Classroom.People.InvitationKind.FirstTeacher),
            "Test",
            "teacher",
            School.Password
        );
        await using var tab = await chromium.OpenAsync(site.Address, zone: ofBrowser);
        await tab.SignInAsync("teacher", School.Password);

        await tab.Page.GotoAsync("/teacher/import");

        await Expect(tab.Page.Locator("[name=TimeZone]")).ToHaveValueAsync(chosen);
    }
}
