namespace Tutor.App.Tests;

/// <summary>A value for each parameter that any route has.</summary>
internal static class SampleIds
{
    public static List<SiteRoute> Routes(School school) => SiteRoute.All(
        school.Site,
        owned: new Dictionary<string, string>
        {
            ["courseId"] = school.Course.Id,
            ["groupId"] = school.Group.Id,
            ["studentId"] = school.Students[0].Id,
        },
        common: new Dictionary<string, string>
        {
            ["code"] = "en",
            ["token"] = "unknown",
        });
}
