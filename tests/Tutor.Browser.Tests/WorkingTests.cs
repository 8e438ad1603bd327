using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.Browser.Tests;

public sealed class WorkingTests(Chromium chromium)
{
    [Fact]
    public async Task A_line_is_typeset_as_it_is_typed_and_again_after_a_reload()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site);
        var page = tab.Page;
        await WorksheetTests.PractiseAsync(site, page, "shaft-bending-torsion");
        var (field, line) = (page.Locator($"{Row("m")} [name^=answer-]"), page.Locator($"{Row("m")} .typeset"));

        await field.PressSequentiallyAsync("m = N/ω = sqrt(64)/30 = 0.27");

        await Expect(line.Locator("mfrac msqrt")).ToHaveTextAsync("64");
        await Expect(field).ToBeFocusedAsync();
        await Expect(page.Locator(Row("m"))).ToHaveAttributeAsync("data-verdict", "blank");
        await page.ReloadAsync();
        await Expect(line.Locator("mfrac msqrt")).ToHaveTextAsync("64");
        await tab.InspectAsync("worksheet-line");
        await field.FillAsync("0.27");
        await Expect(line).ToBeHiddenAsync();
    }
}
