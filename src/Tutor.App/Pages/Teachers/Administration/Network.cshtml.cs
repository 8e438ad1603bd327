using Microsoft.AspNetCore.Mvc;
using Tutor.App.Operations;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class NetworkModel(LocalNetwork network) : TeacherPage
{
    public async Task<IActionResult> OnPostNetworkAsync(bool open)
    {
        await network.SwitchAsync(HttpContext, open);
        return LocalRedirect("/teacher/network");
    }
}
