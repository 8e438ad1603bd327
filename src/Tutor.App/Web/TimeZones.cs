using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Tutor.Classroom.People;

namespace Tutor.App.Web;

/// <summary>The time zones that a course can choose from, by their IANA names.</summary>
internal static class TimeZones
{
    public static string OfServer => Zones.OfHost;

    /// <param name="kept">The course's own, which may be an old name that is no longer offered.</param>
    public static IEnumerable<SelectListItem> Choices(DateTimeOffset now, string? kept = null) =>
        Zones
            .Names.Union(kept is null ? [] : [kept])
            .Order(StringComparer.Ordinal)
            .Select(name => new SelectListItem(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{name} (UTC{now.ToOffset(Zones.OffsetOf(name, now)):zzz})"
                ),
                name
            ));
}
