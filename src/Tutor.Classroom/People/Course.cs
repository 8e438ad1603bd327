using System.Globalization;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.People;

/// <param name="TimeZone">An IANA name. Every time in the course is entered and shown in it.</param>
/// <param name="Scale">What a new assignment starts with.</param>
public sealed record Course(
    string Id,
    string TeacherId,
    string Title,
    string TimeZone,
    Scale Scale = Scale.TenPoint,
    MomentSide MomentSide = MomentSide.Tension
)
{
    internal const string ByTeacher = "teacher";
    private const string FieldFormat = "yyyy-MM-dd'T'HH:mm";

    public static DocumentSet<Course> Set { get; } =
        new("courses", course => course.Id, (ByTeacher, course => course.TeacherId)) { IsKeptParsed = true };

    /// <summary>For the title pages of reports, as are the department and the city.</summary>
    public string? Institution { get; init; }

    public string? Department { get; init; }

    public string? City { get; init; }

    public Planning.MarkingPlan Plan { get; init; } = new();

    /// <summary>An archived course can only be read.</summary>
    public bool IsArchived { get; init; }

    /// <summary>By this a form says which settings it showed.</summary>
    public string SettingsStamp =>
        Stamps.Of(
            new
            {
                Title,
                TimeZone,
                Scale,
                MomentSide,
                Institution,
                Department,
                City,
            }
        );

    public DateTime Local(DateTimeOffset moment) => moment.ToOffset(Zones.OffsetOf(TimeZone, moment)).DateTime;

    /// <summary>The course's wall clock, in a form that reads the same in both languages.</summary>
    public string Show(DateTimeOffset moment) =>
        Local(moment).ToString("dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture);

    public string ShowWithZone(DateTimeOffset moment) => $"{Show(moment)} ({TimeZone})";

    /// <summary>The value of a date-and-time field.</summary>
    public string? Field(DateTimeOffset? moment) =>
        moment is { } set ? Local(set).ToString(FieldFormat, CultureInfo.InvariantCulture) : null;

    /// <summary>
    /// Reads a date-and-time field; null where it is empty. Of an hour that occurs twice, the later one is meant.
    /// </summary>
    public DateTimeOffset? ReadField(string? typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return null;
        }

        string[] formats = [FieldFormat, FieldFormat + ":ss", "yyyy-MM-dd HH:mm", "dd.MM.yyyy HH:mm"];
        if (
            !DateTime.TryParseExact(
                typed.Trim(),
                formats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var local
            ) || local.Year is < 2000 or > 2200
        )
        {
            throw new BadInputException(
                "Укажите дату и время, например 25.12.2026 23:59.",
                "Give a date and a time, such as 25.12.2026 23:59."
            );
        }

        return Zones.MomentOf(TimeZone, local)
            ?? throw new BadInputException(
                $"В поясе {TimeZone} такого времени нет: в этот час переводят часы.",
                $"There is no such time in {TimeZone}: the clocks go forward in that hour."
            );
    }
}
