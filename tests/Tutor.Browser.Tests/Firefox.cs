using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tutor.Browser.Tests;

/// <summary>
/// One tab of a stock Firefox that asks for Russian, over WebDriver BiDi: Playwright cannot drive it.
/// </summary>
internal sealed class Firefox : IAsyncDisposable
{
    public const string Enter = "\uE007";
    private const string Announcement = "WebDriver BiDi listening on ";

    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new();
    private readonly Process process = new();

    // Only a broken journey meets it: every wait is for a state, not for a time.
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(4));
    private string tab = "";
    private int lastCommand;

    private Firefox(string executable)
    {
        // With no names to resolve, the browser reaches nothing but the site's loopback address.
        File.WriteAllText(
            Path.Combine(profile.Path, "user.js"),
            """
            user_pref("network.dns.disabled", true);
            user_pref("network.proxy.type", 0);
            user_pref("dom.ipc.processPrelaunch.enabled", false);
            user_pref("intl.accept_languages", "ru");
            user_pref("app.shield.optoutstudies.enabled", false);
            user_pref("nimbus.rollouts.enabled", false);
            """
        );
        process.StartInfo = new(
            executable,
            ["--headless", "--no-remote", "--profile", profile.Path, "--remote-debugging-port=0", "about:blank"]
        )
        {
            RedirectStandardError = true,
            RedirectStandardOutput = true,
            Environment = { ["HOME"] = profile.Path },
        };
        process.Start();
        process.BeginOutputReadLine();
    }

    public static async Task<Firefox> StartAsync()
    {
        var firefox = new Firefox(Prerequisite.Require(Prerequisite.OnPath("firefox-esr", "firefox"), "Firefox"));
        try
        {
            await firefox.ConnectAsync();
            return firefox;
        }
        catch
        {
            await firefox.DisposeAsync();
            throw;
        }
    }

    public Task GoToAsync(string url) =>
        SendAsync(
            "browsingContext.navigate",
            new
            {
                context = tab,
                url,
                wait = "complete",
            }
        );

    /// <summary>Focuses a field and presses real keys.</summary>
    public async Task TypeAsync(string selector, string text)
    {
        await EvaluateAsync($"document.querySelector({JsonSerializer.Serialize(selector)}).focus()");
        var actions = text.SelectMany(key =>
            ((string[])["keyDown", "keyUp"]).Select(type => new { type, value = $"{key}" })
        );
        await SendAsync(
            "input.performActions",
            new
            {
                context = tab,
                actions = new[]
                {
                    new
                    {
                        type = "key",
                        id = "keys",
                        actions,
                    },
                },
            }
        );
    }

    /// <summary>The value of an expression that gives a number, a string or a truth.</summary>
    public async Task<JsonNode?> EvaluateAsync(string expression)
    {
        var reply = await SendAsync(
            "script.evaluate",
            new
            {
                expression,
                target = new { context = tab },
                awaitPromise = true,
            }
        );
        return reply["result"] is { } result
            ? result["value"]
            : throw new InvalidOperationException($"{expression}: {reply}");
    }

    public async Task UntilAsync(string condition)
    {
        while (!await HoldsAsync())
        {
            await Task.Delay(50, patience.Token);
        }

        async Task<bool> HoldsAsync()
        {
            try
            {
                return (bool)(await EvaluateAsync($"Boolean({condition})"))!;
            }
            catch (InvalidOperationException)
            {
                // The page was being replaced.
                return false;
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task ConnectAsync()
    {
        var said = new List<string>();
        while (said is not [.., var last] || !last.StartsWith(Announcement, StringComparison.Ordinal))
        {
            said.Add(
                await process.StandardError.ReadLineAsync(patience.Token)
                    ?? throw new InvalidOperationException($"Firefox did not start: {string.Join('\n', said)}")
            );
        }

        // A full pipe would stall the browser.
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        socket.Options.Proxy = null;
        await socket.ConnectAsync(new Uri($"{said[^1][Announcement.Length..]}/session"), patience.Token);
        await SendAsync("session.new", new { capabilities = new { } });
        tab = (string)(await SendAsync("browsingContext.getTree", new { }))["contexts"]![0]!["context"]!;
    }

    /// <summary>No events are subscribed to, so the next message is the reply.</summary>
    private async Task<JsonNode> SendAsync(string method, object parameters)
    {
        var command = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                id = ++lastCommand,
                method,
                @params = parameters,
            }
        );
        await socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        await using var message = WebSocketStream.CreateReadableMessageStream(socket);
        var reply = await JsonNode.ParseAsync(message, cancellationToken: patience.Token);
        return reply?["result"] ?? throw new InvalidOperationException($"{method}: {reply}");
    }
}
