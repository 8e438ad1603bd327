using Tutor.Lti.Platforms;

namespace Tutor.App.Lti;

internal static class LtiServices
{
    public static void AddLti(this IServiceCollection services)
    {
        services.AddSingleton<ToolKey>().AddSingleton<PlatformClient>();
    }
}
