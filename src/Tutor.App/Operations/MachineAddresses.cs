using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Tutor.App.Operations;

/// <summary>This machine's addresses on its networks, the likeliest first.</summary>
internal delegate IReadOnlyList<IPAddress> MachineAddresses();

internal static class NetworkCards
{
    // The cards of virtual machines have no gateway, and a card with no network gives itself 169.254.x.x.
    public static IReadOnlyList<IPAddress> Addresses() =>
        [
            .. Cards()
                .Where(card => card.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown)
                .Select(card => card.GetIPProperties())
                .OrderBy(card => card.GatewayAddresses.Count == 0)
                .SelectMany(card => card.UnicastAddresses, (_, own) => own.Address)
                .Where(address =>
                    address.AddressFamily == AddressFamily.InterNetwork
                    && address.GetAddressBytes() is not ([127, ..] or [169, 254, ..])
                )
                .Distinct(),
        ];

    // Where the system cannot list its cards, the page says that there is no network.
    private static NetworkInterface[] Cards()
    {
        try
        {
            return NetworkInterface.GetAllNetworkInterfaces();
        }
        catch (NetworkInformationException)
        {
            return [];
        }
    }
}
