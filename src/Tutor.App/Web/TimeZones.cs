using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace Tutor.App.Web;

/// <summary>The time zones that a course can choose from, by their IANA names.</summary>
internal static class TimeZones
{
    public static string OfServer =>
        IanaName(TimeZoneInfo.Local) is var name && All.Any(zone => IanaName(zone) == name) ? name : "UTC";

    private static IEnumerable<TimeZoneInfo> All =>
        TimeZoneInfo.GetSystemTimeZones(skipSorting: true).Append(TimeZoneInfo.Utc);

    public static IEnumerable<SelectListItem> Choices(DateTimeOffset now) =>
        All.DistinctBy(IanaName)
            .OrderBy(IanaName, StringComparer.Ordinal)
            .Select(zone => new SelectListItem(
                $"{IanaName(zone)} "
                    + $"(UTC{TimeZoneInfo.ConvertTime(now, zone).ToString("zzz", CultureInfo.InvariantCulture)})",
                IanaName(zone)
            ));

    private static string IanaName(TimeZoneInfo zone) =>
        zone.HasIanaId || zone.Id == "UTC" || !TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var name)
            ? zone.Id
            : name;
}
