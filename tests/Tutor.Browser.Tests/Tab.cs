using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Tutor.Browser.Tests;

/// <summary>A page in Chromium, with the checks that every page must pass.</summary>
internal sealed class Tab : IAsyncDisposable
{
    public const int DesktopWidth = 1200;
    public const int PhoneWidth = 375;
    public const int Height = 800;

    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                faults.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Where screenshots go; none are taken unless TUTOR_SCREENSHOTS names a folder.</summary>
    public static string? Screenshots => Environment.GetEnvironmentVariable("TUTOR_SCREENSHOTS");

    public Task PressAsync(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task FollowAsync(string link) =>
        Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    /// <summary>
    /// Fails on a script error, a breach of the content policy, a serious finding of axe, or sideways scrolling on a
    /// phone.
    /// Saves NAME-desktop.png and NAME-phone.png.
    /// </summary>
    public async Task InspectAsync(string name)
    {
        await Page.LoadedAsync();
        await Page.EvaluateAsync("document.fonts.ready.then(() => true)");
        Assert.Empty(faults);
        await ScreenshotAsync($"{name}-desktop");
        await Page.SetViewportSizeAsync(PhoneWidth, Height);
        await ScreenshotAsync($"{name}-phone");
        Assert.True(
            await Page.EvaluateAsync<int>("document.documentElement.scrollWidth") <= PhoneWidth,
            $"{name} is wider than a phone."
        );
        await Page.SetViewportSizeAsync(DesktopWidth, Height);
        await AssertAccessibleAsync();
        // The tools themselves inject styles, which the policy reports.
        faults.Clear();
    }

    public async Task AssertAccessibleAsync()
    {
#pragma warning disable CS0618 // RunAxe opens a second page to join the results of frames. We have none, and it doubles the tests' time.
        var result = await Page.Locator(":root")
            .RunAxeLegacy(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
#pragma warning restore CS0618
        var serious = result
            .Violations.Where(violation => violation.Impact is "serious" or "critical")
            .Select(violation =>
                $"{violation.Id}: {string.Join(" | ", violation.Nodes.Take(3).Select(node => node.Html))}"
            )
            .ToList();
        Assert.True(serious.Count == 0, $"{Page.Url}\n{string.Join('\n', serious)}");
    }

    public async Task ScreenshotAsync(string name)
    {
        if (Screenshots is { Length: > 0 } folder)
        {
            await Page.ScreenshotAsync(
                new()
                {
                    Path = Path.Combine(folder, name + ".png"),
                    FullPage = true,
                    Caret = ScreenshotCaret.Initial,
                }
            );
        }
    }

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
