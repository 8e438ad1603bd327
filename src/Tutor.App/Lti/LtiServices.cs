using Tutor.Lti.Launches;
using Tutor.Lti.Links;
using Tutor.Lti.Platforms;

namespace Tutor.App.Lti;

internal static class LtiServices
{
    public static void MapToolKey(this WebApplication app) =>
        app.MapGet("/lti/jwks", async (ToolKey key) => Results.Text(await key.PublishAsync(), "application/json"));

    public static void AddLti(this IServiceCollection services)
    {
        services.AddSingleton<ToolKey>().AddSingleton<PlatformClient>();
        services.AddSingleton<PlatformRegistry>().AddSingleton<Registration>();
        services.AddSingleton<Handshake>().AddSingleton<Visits>().AddSingleton<Entrance>();
        services
            .AddSingleton<CourseLinking>()
            .AddSingleton<Activities>()
            .AddSingleton<Rolls>()
            .AddSingleton<Matching>();
    }
}
