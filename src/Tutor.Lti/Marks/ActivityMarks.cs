using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;

namespace Tutor.Lti.Marks;

/// <summary>A student's row in the assignment that an activity opens for them.</summary>
/// <param name="Person">Null where nobody on the platform is matched with them.</param>
internal sealed record ActivityRow(Assignment Assignment, Standing Standing, PersonLink? Person)
{
    public Student Student => Standing.Student;

    public IEnumerable<StudentSheet> Sheets => Standing.Sheets.OfType<StudentSheet>();

    public PlatformMark MarkAt(DateTimeOffset now) =>
        Standing.Score is { } score
            ? new(Scales.Percent(score), Standing.Sheets.All(sheet => sheet is not null && IsOver(sheet, now)))
            : PlatformMark.None;

    /// <summary>Why the platform is told nothing new of this row; null where it is.</summary>
    public Arrival? ObstacleAt(DateTimeOffset now) =>
        this switch
        {
            { Student.IsRemoved: true } => Arrival.Removed,
            { Person: null } => Arrival.Unmatched,
            { Person.HasLeft: true } => Arrival.NotEnrolled,
            _ when Standing.HoldsMarkBack(now) => Arrival.HeldBack,
            _ => null,
        };

    private static bool IsOver(StudentSheet sheet, DateTimeOffset now) => sheet.IsDone() || sheet.IsClosed(now);
}

/// <summary>Reads from the sheets what an activity's column should hold.</summary>
public sealed class ActivityMarks(IStore store, Enrolment enrolment, StandingsReader standings)
{
    /// <param name="assignments">The activity's, or some of them.</param>
    internal async Task<List<ActivityRow>> RowsAsync(ActivityLink activity, IEnumerable<Assignment> assignments)
    {
        var people = (await store.FindAsync(PersonLink.Set, PersonLink.ByCourse, activity.CourseId))
            .Select(found => found.Value)
            .Where(person => person.CourseLinkId == activity.CourseLinkId)
            .ToLookup(person => person.StudentId);
        var all = new List<ActivityRow>();
        foreach (var assignment in assignments)
        {
            var group = await standings.OfAsync(assignment, await enrolment.EverInAsync(assignment.GroupId));
            all.AddRange(group.Rows.Select(standing => new ActivityRow(assignment, standing, null)));
        }

        // One who has moved has a row in each group, and that of their present one counts once it has a mark.
        return
        [
            .. all.OrderByDescending(row => row.Standing.Score is not null)
                .ThenByDescending(row => row.Student.GroupId == row.Assignment.GroupId)
                .ThenByDescending(row => row.Standing.Score)
                .DistinctBy(row => row.Student.Id)
                .SelectMany(
                    row => people[row.Student.Id].DefaultIfEmpty(),
                    (row, person) => row with { Person = person }
                ),
        ];
    }
}
