using System.Globalization;

namespace Tutor.Classroom.Store;

public static class Keys
{
    /// <summary>
    /// A new id. Later ones sort later, to the millisecond, which keeps an index compact. It is no secret.
    /// </summary>
    public static string NewId() => Guid.CreateVersion7().ToString("N");

    /// <summary>A moment as a key whose ordinal order is the order of time.</summary>
    public static string Of(DateTimeOffset moment) => moment.UtcDateTime.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>Every moment up to and including this one, such as all that has expired.</summary>
    public static KeyRange Until(string key, DateTimeOffset moment) => new(key, "", Of(moment));
}
