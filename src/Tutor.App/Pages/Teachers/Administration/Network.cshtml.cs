using Microsoft.AspNetCore.Mvc;
using Tutor.App.Operations;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class NetworkModel(LocalNetwork network) : ServerPage
{
    public async Task<IActionResult> OnPostNetworkAsync(bool open)
    {
        await network.SwitchAsync(HttpContext, open);
        await RecordAsync(
            open
                ? new("Сервер открыт для локальной сети.", "The server is opened to the local network.")
                : new("Сервер закрыт для локальной сети.", "The server is closed to the local network.")
        );
        return LocalRedirect("/teacher/network");
    }
}
