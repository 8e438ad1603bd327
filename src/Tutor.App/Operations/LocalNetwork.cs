using System.Collections.Immutable;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Tutor.App.Web;
using Tutor.Formulas;

namespace Tutor.App.Operations;

/// <summary>
/// Where students reach the server. One that listens on this machine alone can be opened to the machine's networks
/// while it runs; a file in the data folder remembers that.
/// </summary>
internal sealed class LocalNetwork(
    DataFolder data,
    PublicAddress published,
    MachineAddresses machine,
    IServer server,
    IServiceProvider services,
    ILogger<LocalNetwork> logger
) : IAsyncDisposable
{
    private readonly string mark = data.PathOf("open-to-network");
    private readonly SemaphoreSlim turn = new(1);

    // A laptop's address changes with the room.
    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(15));
    private volatile ImmutableList<(IPAddress Address, IServer Server)> listeners = [];
    private RequestDelegate? site;
    private Task following = Task.CompletedTask;

    public bool IsOpen => File.Exists(mark);

    /// <summary>Whether the settings leave it to a page.</summary>
    public bool IsSwitchable =>
        published.Whole is null && Urls is [{ Scheme: "http" }, ..] && Urls.All(url => url.IsLoopback);

    /// <summary>The likeliest first; none while only this machine can reach the server.</summary>
    public IReadOnlyList<string> Addresses =>
        published.Whole is { } whole
            ? [whole]
            : [.. Urls.SelectMany(AsSeenFromOutside), .. listeners.Select(open => At(Urls[0], open.Address))];

    private List<Uri> Urls =>
        [
            .. server
                .Features.Get<IServerAddressesFeature>()!
                .Addresses.Select(url => Uri.TryCreate(url, UriKind.Absolute, out var known) ? known : null)
                .OfType<Uri>(),
        ];

    /// <summary>The address to print in a link, without a closing slash.</summary>
    public string AddressFor(HttpContext context) =>
        published.Whole
        ?? (
            IsAtThisMachine(context) && Addresses is [var likeliest, ..]
                ? likeliest
                : $"{context.Request.Scheme}://{context.Request.Host}"
        );

    /// <summary>Only whoever sits at the machine decides who else reaches it.</summary>
    public bool MaySwitch(HttpContext context) => IsSwitchable && IsAtThisMachine(context);

    /// <summary>The first middleware: what follows it is the whole site.</summary>
    public RequestDelegate Serve(RequestDelegate rest) => site = rest;

    /// <summary>Once the host listens.</summary>
    public async Task StartAsync()
    {
        await FollowAddressesAsync();
        following = KeepFollowingAsync();
    }

    public async Task SwitchAsync(HttpContext context, bool isOpen)
    {
        if (!MaySwitch(context))
        {
            throw new BadInputException(
                "Доступ из сети меняют на самом компьютере с Tutor или в его настройках.",
                "Access from the network is changed at the computer that runs Tutor, or in its settings."
            );
        }

        try
        {
            File.Delete(mark);
            await (isOpen ? File.WriteAllTextAsync(mark, "") : Task.CompletedTask);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"Не удалось записать {mark}: {failure.Message}",
                $"Cannot write {mark}: {failure.Message}"
            );
        }

        await FollowAddressesAsync();
    }

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await following;
        await StopAllButAsync([]);
        turn.Dispose();
    }

    private static bool IsAtThisMachine(HttpContext context) =>
        context.Connection.RemoteIpAddress is { } visitor
        && IPAddress.IsLoopback(visitor)
        && context.Request.Host.Host is "localhost" or "127.0.0.1" or "[::1]";

    private static string At(Uri url, IPAddress address) =>
        new UriBuilder(url) { Host = address.ToString() }.Uri.GetLeftPart(UriPartial.Authority);

    private IEnumerable<string> AsSeenFromOutside(Uri url) =>
        url switch
        {
            { IsLoopback: true } => [],
            { Host: "0.0.0.0" or "[::]" } => machine().Select(address => At(url, address)),
            _ => [url.GetLeftPart(UriPartial.Authority)],
        };

    private async Task KeepFollowingAsync()
    {
        while (await timer.WaitForNextTickAsync())
        {
            await FollowAddressesAsync();
        }
    }

    private async Task FollowAddressesAsync()
    {
        await turn.WaitAsync();
        try
        {
            var wanted = IsOpen && IsSwitchable ? machine() : [];
            await StopAllButAsync(wanted);
            foreach (var address in wanted.Except(listeners.Select(open => open.Address)))
            {
                await TryListenAsync(new IPEndPoint(address, Urls[0].Port));
            }

            listeners = [.. wanted.SelectMany(address => listeners.Where(open => open.Address.Equals(address)))];
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task TryListenAsync(IPEndPoint address)
    {
        try
        {
            listeners = listeners.Add((address.Address, await ExtraListener.StartAsync(services, site!, address)));
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            Logs.CannotListen(logger, address, failure.Message);
        }
    }

    private async Task StopAllButAsync(IReadOnlyList<IPAddress> wanted)
    {
        foreach (var open in listeners.Where(open => !wanted.Contains(open.Address)))
        {
            listeners = listeners.Remove(open);

            // Answers that are under way get the time to be stored.
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(5));
            await open.Server.StopAsync(patience.Token);
            open.Server.Dispose();
        }
    }
}
