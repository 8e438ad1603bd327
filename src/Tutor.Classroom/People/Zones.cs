using NodaTime;
using NodaTime.TimeZones;

namespace Tutor.Classroom.People;

/// <summary>
/// Time zones, from the IANA database that comes with the program: a host may have none, or an old one.
/// </summary>
public static class Zones
{
    private const string Utc = "UTC";

    private static TzdbDateTimeZoneSource Source => TzdbDateTimeZoneSource.Default;

    /// <summary>Today's names, one for each place.</summary>
    public static IReadOnlyList<string> Names =>
        field ??= [.. Source.ZoneLocations!.Select(place => place.ZoneId).Append(Utc).Order(StringComparer.Ordinal)];

    /// <summary>One of <see cref="Names"/>.</summary>
    public static string OfHost => Listed(TimeZoneInfo.Local.Id) ?? Utc;

    public static TimeSpan OffsetOf(string name, DateTimeOffset moment) =>
        Require(name).GetUtcOffset(Instant.FromDateTimeOffset(moment)).ToTimeSpan();

    /// <summary>Of an hour that occurs twice, the later; null in an hour that the clocks skip.</summary>
    internal static DateTimeOffset? MomentOf(string name, DateTime local) =>
        Require(name).MapLocal(LocalDateTime.FromDateTime(local)) is { Count: > 0 } moments
            ? moments.Last().ToInstant().ToDateTimeOffset()
            : null;

    /// <summary>Old names and those of Windows are known too, in any case of letters.</summary>
    internal static DateTimeZone? Find(string name) =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(name)
        ?? Source
            .CanonicalIdMap.Concat(Source.WindowsToTzdbIds)
            .Where(known => known.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(known => DateTimeZoneProviders.Tzdb[known.Value])
            .FirstOrDefault();

    private static string? Listed(string name) =>
        Find(name) is { } zone
            ? new[] { zone.Id, Source.CanonicalIdMap[zone.Id] }.FirstOrDefault(Names.Contains)
            : null;

    private static DateTimeZone Require(string name) =>
        Find(name) ?? BclDateTimeZone.FromTimeZoneInfo(TimeZoneInfo.FindSystemTimeZoneById(name));
}
