using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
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
        new(
            assignment,
            students,
            await WithBroughtAsync(
                await sheets.FindAsync(StudentSheet.ByAssignment, assignment.Id, cancellation),
                students
            )
        );

    /// <summary>Every assignment of the group, the newest first.</summary>
    public async Task<IReadOnlyList<AssignmentStandings>> OfAsync(Group group, IReadOnlyList<Student> students)
    {
        var assignments = await issuing.OfGroupAsync(group.Id);
        var found = await WithBroughtAsync(await sheets.FindAsync(StudentSheet.ByGroup, group.Id), students);
        return [.. assignments.Select(assignment => new AssignmentStandings(assignment, students, found))];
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

    private async Task<List<StudentSheet>> WithBroughtAsync(
        IEnumerable<StudentSheet> issued,
        IReadOnlyList<Student> students
    )
    {
        List<StudentSheet> all = [.. issued];
        foreach (var mover in students.Where(student => student.Brought is [_, ..]))
        {
            all.AddRange(await sheets.FindAsync(StudentSheet.ByOwner, mover.Id));
        }

        return [.. all.DistinctBy(sheet => sheet.Id)];
    }
}
