using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

/// <summary>Of the students given, one who has left a group gets a row only in the assignments of their time.</summary>
public sealed class StandingsReader(SheetStore sheets, Issuing issuing)
{
    public Task<AssignmentStandings> OfAsync(Assignment assignment, IReadOnlyList<Student> students) =>
        OfAsync(assignment, students, CancellationToken.None);

    public async Task<AssignmentStandings> OfAsync(
        Assignment assignment,
        IReadOnlyList<Student> students,
        CancellationToken cancellation
    ) =>
        Of(
            assignment,
            students,
            await sheets.ListAsync(StudentSheet.ByAssignment, [assignment.Id], cancellation),
            await BroughtAsync(students, cancellation)
        );

    /// <summary>Every assignment of the group, the newest first.</summary>
    public async Task<IReadOnlyList<AssignmentStandings>> OfAsync(Group group, IReadOnlyList<Student> students) =>
        (await OfAsync([group], students.ToLookup(_ => group.Id), CancellationToken.None))[0];

    /// <summary>As for one group, for each of these in order.</summary>
    /// <param name="students">By the group's id.</param>
    public async Task<IReadOnlyList<IReadOnlyList<AssignmentStandings>>> OfAsync(
        IReadOnlyList<Group> groups,
        ILookup<string, Student> students,
        CancellationToken cancellation
    )
    {
        List<string> ids = [.. groups.Select(group => group.Id)];
        var assignments = await issuing.OfGroupsAsync(ids);
        var issued = (await sheets.ListAsync(StudentSheet.ByGroup, ids, cancellation)).ToLookup(sheet =>
            sheet.AssignmentId
        );
        var brought = await BroughtAsync(students.SelectMany(group => group), cancellation);
        return ids.ConvertAll<IReadOnlyList<AssignmentStandings>>(id =>
            [.. assignments[id].Select(assignment => Of(assignment, [.. students[id]], issued[assignment.Id], brought))]
        );
    }

    /// <summary>
    /// Every assignment of the student's group, and those that they were given in former groups, the newest first,
    /// with their row alone.
    /// </summary>
    public async Task<IReadOnlyList<AssignmentStandings>> OfAsync(Student student)
    {
        var found = await sheets.FindAsync(StudentSheet.ByOwner, student.Id);
        var assignments = new List<Assignment>();
        foreach (
            var groupId in found.Select(sheet => sheet.GroupId).OfType<string>().Prepend(student.GroupId).Distinct()
        )
        {
            assignments.AddRange(await issuing.OfGroupAsync(groupId));
        }

        return
        [
            .. assignments
                .OrderByDescending(assignment => assignment.IssuedAt)
                .Select(assignment => new AssignmentStandings(assignment, [student], found))
                .Where(standings => standings.Rows.Count > 0),
        ];
    }

    private static AssignmentStandings Of(
        Assignment assignment,
        IReadOnlyList<Student> students,
        IEnumerable<StudentSheet> issued,
        IEnumerable<StudentSheet> brought
    ) => new(assignment, students, issued.UnionBy(brought, sheet => sheet.Id));

    private async Task<List<StudentSheet>> BroughtAsync(IEnumerable<Student> students, CancellationToken cancellation)
    {
        var ids = students.SelectMany(student => student.Brought ?? [], (_, brought) => brought.SheetId);
        return [.. (await sheets.Store.GetManyAsync(StudentSheet.Set, ids, cancellation)).Select(found => found.Value)];
    }
}
