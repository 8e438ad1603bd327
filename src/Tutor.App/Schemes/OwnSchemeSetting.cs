using Tutor.App.Web;
using Tutor.Classroom.Work;

namespace Tutor.App.Schemes;

/// <summary>Whether students may draw problems of their own. The demo always lets them.</summary>
internal sealed class OwnSchemeSetting(IConfiguration settings, SiteOptions site)
{
    public const string Address = "/tasks/" + OwnSchemes.TaskId;

    public bool IsOn { get; } = site.Data.IsDemo || settings.GetValue<bool>("StudentSchemes");
}
