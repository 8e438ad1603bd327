using Tutor.App.Tests;

namespace Tutor.Browser.Tests;

public sealed class InspectionTests(Chromium chromium)
{
    [Fact]
    public async Task The_accessibility_check_finds_a_field_without_a_label()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site);
        await tab.Page.GotoAsync("/sign-in");
        await tab.Page.EvaluateAsync("document.querySelector('main').append(document.createElement('input'))");

        var fault = await Record.ExceptionAsync(tab.AssertAccessibleAsync);

        Assert.Contains("label: <input>", fault?.Message, StringComparison.Ordinal);
    }
}
