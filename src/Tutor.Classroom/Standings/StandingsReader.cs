using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

public sealed class StandingsReader(SheetStore sheets, Issuing issuing)
{
    public async Task<AssignmentStandings> OfAsync(Assignment assignment, IReadOnlyList<Student> students) =>
        new(assignment, students, await sheets.FindAsync(StudentSheet.ByAssignment, assignment.Id));

    /// <summary>Every assignment of the group, the newest first.</summary>
    public Task<IReadOnlyList<AssignmentStandings>> OfAsync(Group group, IReadOnlyList<Student> students) =>
        ReadAsync(group.Id, students, StudentSheet.ByGroup, group.Id);

    /// <summary>Every assignment of the student's group, the newest first, with their row alone.</summary>
    public Task<IReadOnlyList<AssignmentStandings>> OfAsync(Student student) =>
        ReadAsync(student.GroupId, [student], StudentSheet.ByOwner, student.Id);

    private async Task<IReadOnlyList<AssignmentStandings>> ReadAsync(
        string groupId,
        IReadOnlyList<Student> students,
        string key,
        string value
    )
    {
        var assignments = await issuing.OfGroupAsync(groupId);
        var found = await sheets.FindAsync(key, value);
        return [.. assignments.Select(assignment => new AssignmentStandings(assignment, students, found))];
    }
}
