using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Tutor.Browser.Tests;

/// <summary>
/// Use these instead of Playwright's WaitForLoadStateAsync and WaitForURLAsync. Those read the state and then subscribe
/// to its event,
/// so they time out when the page loads in between.
/// </summary>
internal static class Arrival
{
    public static Task LoadedAsync(this IPage page) => page.MainFrame.LoadedAsync();

    public static Task LoadedAsync(this IFrame frame) =>
        frame
            .EvaluateAsync(
                "new Promise(done => document.readyState === 'complete' ? done() : "
                    + "addEventListener('load', () => done()))"
            )
            .WaitAsync(TimeSpan.FromMinutes(1));

    public static async Task ArrivedAsync(this IPage page, string addressPattern)
    {
        await Assertions.Expect(page).ToHaveURLAsync(new Regex(addressPattern));
        await page.LoadedAsync();
    }
}
