using Microsoft.AspNetCore.Mvc;
using Tutor.App.Lti;
using Tutor.App.Web;
using Tutor.Lti.Platforms;

namespace Tutor.App.Pages.Launching;

internal sealed class RegisterModel(Registration registration) : TutorPage
{
    public Platform? Platform { get; private set; }

    public async Task OnGetAsync(
        string? key,
        [FromQuery(Name = "openid_configuration")] string? configuration,
        [FromQuery(Name = "registration_token")] string? token
    )
    {
        if (configuration is not null)
        {
            HttpContext.Features.Set(
                new Framing(Platform.OriginOf(configuration) is { } origin ? [origin] : [], false)
            );
            Platform = await registration.RegisterAsync(key, configuration, token, new(SiteAddress));
        }
    }
}
